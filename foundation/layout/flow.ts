import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import type { Content } from "../../runtime/composition/composable.js";
import { checkRange } from "../../runtime/support/checks.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import { Alignment } from "../../ui/layout/alignment.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import { defineLayout } from "../../ui/layout/layout.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
  type Placeable,
} from "../../ui/layout/measure.js";
import { Orientation } from "../../ui/layout/orientation.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { Arrangement } from "./arrangement.js";
import { LinearPolicy, type LineResult } from "./linear-policy.js";

/** The options that both flows take. */
export interface FlowOptions extends ModifierOptions {
  horizontalArrangement?: Arrangement.Horizontal;
  verticalArrangement?: Arrangement.Vertical;
  /** Children that would start a further line are not shown. */
  maxLines?: number;
}

/** The options of `FlowRow`. */
export interface FlowRowOptions extends FlowOptions {
  /** Aligns each child within its row. */
  itemVerticalAlignment?: Alignment.Vertical;
  maxItemsInEachRow?: number;
}

/** The options of `FlowColumn`. */
export interface FlowColumnOptions extends FlowOptions {
  /** Aligns each child within its column. */
  itemHorizontalAlignment?: Alignment.Horizontal;
  maxItemsInEachColumn?: number;
}

/** A child that was measured while breaking lines, and hands that result to its line's policy. */
function alreadyMeasured(child: Measurable, placeable: Placeable): Measurable {
  return { parentData: child.parentData, measure: () => placeable } as Pick<
    Measurable,
    "parentData"
  > as Measurable;
}

/** Breaks children into lines, and lays out each line as a Row or Column would. */
class FlowPolicy implements MeasurePolicy {
  readonly isRow: boolean;

  constructor(
    readonly line: LinearPolicy,
    readonly crossArrangement: Arrangement,
    readonly maxItems: number,
    readonly maxLines: number,
  ) {
    this.isRow = line.mainAxis === Orientation.Horizontal;
  }

  get mainAxis(): Orientation {
    return this.line.mainAxis;
  }

  measure(
    children: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
  ): MeasureResult {
    const { isRow } = this;
    const loose = constraints.copyMaxDimensions();
    const mainMax = isRow ? constraints.maxWidth : constraints.maxHeight;
    const crossMax = isRow ? constraints.maxHeight : constraints.maxWidth;
    const crossGap = roundToPx(this.crossArrangement.spacing ?? 0);
    const data = this.line.dataOf(children);
    const members = [...children];
    const sizes: number[] = [];

    // A weighted child is measured with its line; until then it counts as its least size.
    const breaks = this.#breakLines(children.length, mainMax, (index) => {
      const child = children[index];
      if (data[index].weight > 0) {
        sizes[index] = isRow
          ? child.minIntrinsicWidth(Infinity)
          : child.minIntrinsicHeight(Infinity);
      } else {
        const placeable = child.measure(loose);
        members[index] = alreadyMeasured(child, placeable);
        sizes[index] = isRow ? placeable.width : placeable.height;
      }
      return sizes[index];
    });

    const isWeighted = data.some(({ weight }) => weight > 0) && mainMax !== Infinity;
    const longest = breaks.reduce((most, { length }) => Math.max(most, length), 0);
    const wanted = isWeighted ? mainMax : longest;
    const mainSize = isRow
      ? constraints.constrainWidth(wanted)
      : constraints.constrainHeight(wanted);
    const lineConstraints = loose.copy(
      isRow
        ? { minWidth: mainSize, maxWidth: mainSize }
        : { minHeight: mainSize, maxHeight: mainSize },
    );

    const lines: LineResult[] = [];
    let used = -crossGap;
    for (const { start, end } of breaks) {
      const line = this.line.measureLine(members.slice(start, end), lineConstraints, scope);
      if (lines.length > 0 && used + crossGap + line.crossSize > crossMax) break;
      used += crossGap + line.crossSize;
      lines.push(line);
    }
    const crossSize = isRow ? constraints.constrainHeight(used) : constraints.constrainWidth(used);

    return layout(isRow ? mainSize : crossSize, isRow ? crossSize : mainSize, () => {
      const positions: number[] = [];
      const direction = isRow ? LayoutDirection.Ltr : scope.layoutDirection;
      this.crossArrangement.arrange(
        crossSize,
        lines.map((line) => line.crossSize),
        direction,
        positions,
      );
      for (const [index, line] of lines.entries()) line.place(positions[index]);
    });
  }

  minIntrinsicWidth(children: readonly IntrinsicMeasurable[], height: number): number {
    return this.isRow ? this.#shortestLine(children, height) : this.#crossSize(children, height);
  }

  maxIntrinsicWidth(children: readonly IntrinsicMeasurable[], height: number): number {
    return this.isRow ? this.#longestLine(children) : this.#crossSize(children, height);
  }

  minIntrinsicHeight(children: readonly IntrinsicMeasurable[], width: number): number {
    return this.isRow ? this.#crossSize(children, width) : this.#shortestLine(children, width);
  }

  maxIntrinsicHeight(children: readonly IntrinsicMeasurable[], width: number): number {
    return this.isRow ? this.#crossSize(children, width) : this.#longestLine(children);
  }

  equals(other: unknown): boolean {
    return other instanceof FlowPolicy && areFieldsEqual(this, other);
  }

  #breakLines(count: number, room: number, sizeOf: (index: number) => number) {
    const gap = roundToPx(this.line.arrangement.spacing ?? 0);
    const lines: { start: number; end: number; length: number }[] = [];
    for (let index = 0; index < count; index++) {
      const size = sizeOf(index);
      const line = lines.at(-1);
      if (
        line &&
        line.end - line.start < this.maxItems &&
        line.length + gap + size <= room + 1e-6
      ) {
        line.end++;
        line.length += gap + size;
      } else if (lines.length < this.maxLines) {
        lines.push({ start: index, end: index + 1, length: size });
      } else {
        break;
      }
    }
    return lines;
  }

  #mainOf(child: IntrinsicMeasurable): number {
    return this.isRow ? child.maxIntrinsicWidth(Infinity) : child.maxIntrinsicHeight(Infinity);
  }

  #longestLine(children: readonly IntrinsicMeasurable[]): number {
    const lines = this.#breakLines(children.length, Infinity, (index) =>
      this.#mainOf(children[index]),
    );
    return lines.reduce((most, { length }) => Math.max(most, length), 0);
  }

  /** The least room along the lines in which all children show within `crossRoom`. */
  #shortestLine(children: readonly IntrinsicMeasurable[], crossRoom: number): number {
    const least = (child: IntrinsicMeasurable) =>
      this.isRow ? child.minIntrinsicWidth(Infinity) : child.minIntrinsicHeight(Infinity);
    const showsAll = (room: number) =>
      this.#breakLines(children.length, room, (index) => this.#mainOf(children[index])).at(-1)
        ?.end === children.length;
    let low = children.reduce((most, child) => Math.max(most, least(child)), 0);
    let high = this.#longestLine(children);
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (middle >= low && showsAll(middle) && this.#crossSize(children, middle) <= crossRoom)
        high = middle;
      else low = middle + 1;
    }
    return high;
  }

  #crossSize(children: readonly IntrinsicMeasurable[], room: number): number {
    const sizes = children.map((child) => Math.min(this.#mainOf(child), room));
    const across = children.map((child, index) =>
      this.isRow ? child.minIntrinsicHeight(sizes[index]) : child.minIntrinsicWidth(sizes[index]),
    );
    const lines = this.#breakLines(children.length, room, (index) => sizes[index]);
    const gaps = roundToPx(this.crossArrangement.spacing ?? 0) * Math.max(0, lines.length - 1);
    return lines.reduce(
      (total, { start, end }) => total + Math.max(...across.slice(start, end)),
      gaps,
    );
  }
}

function limit(call: string, name: string, value = Infinity): number {
  return checkRange(call, name, value, 1, Infinity);
}

const emitFlowRow = defineLayout("FlowRow");
const emitFlowColumn = defineLayout("FlowColumn");

/** A Row that starts a new line when it runs out of width. Weights share out each line. */
export function FlowRow(...args: ContentArgs<FlowRowOptions, Content>): void {
  const call = "FlowRow";
  const options = readOptions<FlowRowOptions>(args);
  const { horizontalArrangement = Arrangement.Start, verticalArrangement = Arrangement.Top } =
    options;
  const line = new LinearPolicy(
    Orientation.Horizontal,
    horizontalArrangement,
    options.itemVerticalAlignment ?? Alignment.Top,
  );
  const maxItems = limit(call, "maxItemsInEachRow", options.maxItemsInEachRow);
  const policy = new FlowPolicy(
    line,
    verticalArrangement,
    maxItems,
    limit(call, "maxLines", options.maxLines),
  );
  emitFlowRow(options.modifier, policy, readContent<Content>(call, args));
}

/** A Column that starts a new line when it runs out of height. Weights share out each line. */
export function FlowColumn(...args: ContentArgs<FlowColumnOptions, Content>): void {
  const call = "FlowColumn";
  const options = readOptions<FlowColumnOptions>(args);
  const { horizontalArrangement = Arrangement.Start, verticalArrangement = Arrangement.Top } =
    options;
  const line = new LinearPolicy(
    Orientation.Vertical,
    verticalArrangement,
    options.itemHorizontalAlignment ?? Alignment.Start,
  );
  const maxItems = limit(call, "maxItemsInEachColumn", options.maxItemsInEachColumn);
  const policy = new FlowPolicy(
    line,
    horizontalArrangement,
    maxItems,
    limit(call, "maxLines", options.maxLines),
  );
  emitFlowColumn(options.modifier, policy, readContent<Content>(call, args));
}
