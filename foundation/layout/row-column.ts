import type { Content } from "../../runtime/composition/composable.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { defineLayout } from "../../ui/layout/layout.js";
import { Orientation } from "../../ui/layout/orientation.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { Arrangement } from "./arrangement.js";
import { LinearPolicy } from "./linear-policy.js";

/** The options of `Row`. */
export interface RowOptions extends ModifierOptions {
  /** `Arrangement.Start` by default. */
  horizontalArrangement?: Arrangement.Horizontal;
  /** `Alignment.Top` by default. */
  verticalAlignment?: Alignment.Vertical;
}

/** The options of `Column`. */
export interface ColumnOptions extends ModifierOptions {
  /** `Arrangement.Top` by default. */
  verticalArrangement?: Arrangement.Vertical;
  /** `Alignment.Start` by default. */
  horizontalAlignment?: Alignment.Horizontal;
}

const emitRow = defineLayout("Row");
const emitColumn = defineLayout("Column");

/** Lays its children out from start to end. */
export function Row(...args: ContentArgs<RowOptions, Content>): void {
  const {
    modifier,
    horizontalArrangement = Arrangement.Start,
    verticalAlignment = Alignment.Top,
  } = readOptions<RowOptions>(args);
  const policy = new LinearPolicy(Orientation.Horizontal, horizontalArrangement, verticalAlignment);
  emitRow(modifier, policy, readContent<Content>("Row", args));
}

/** Lays its children out from top to bottom. */
export function Column(...args: ContentArgs<ColumnOptions, Content>): void {
  const {
    modifier,
    verticalArrangement = Arrangement.Top,
    horizontalAlignment = Alignment.Start,
  } = readOptions<ColumnOptions>(args);
  const policy = new LinearPolicy(Orientation.Vertical, verticalArrangement, horizontalAlignment);
  emitColumn(modifier, policy, readContent<Content>("Column", args));
}
