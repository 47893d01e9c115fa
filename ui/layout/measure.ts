import type { Offset } from "../../graphics/geometry/offset.js";
import type { Density, LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import type { WithOptions } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import type { GraphicsLayerScope } from "../draw/graphics-layer-scope.js";
import type { AlignmentLine } from "./alignment-line.js";
import type { Constraints } from "./constraints.js";
import type { LayoutCoordinates } from "./layout-coordinates.js";
import type { Orientation } from "./orientation.js";

/** Something that can say what size it would like, without being measured. */
export interface IntrinsicMeasurable {
  /** What its parent-data modifiers made, or null. */
  readonly parentData: unknown;
  /** The value of its `Modifier.layoutId`, or null. */
  readonly layoutId: unknown;
  minIntrinsicWidth(height: number): number;
  maxIntrinsicWidth(height: number): number;
  minIntrinsicHeight(width: number): number;
  maxIntrinsicHeight(width: number): number;
}

/** A child, to be measured at most once in each of its parent's passes. */
export interface Measurable extends IntrinsicMeasurable {
  measure(constraints: Constraints): Placeable;
}

/** The options of the `place` methods. */
export interface PlaceOptions {
  /** Siblings with a higher value draw later and are hit first. Ties go by placement order. */
  zIndex?: number;
}

/** A position as two numbers or an `Offset`, followed by more arguments. */
export type At<Rest extends unknown[]> =
  [x: number, y: number, ...Rest] | [position: Offset, ...Rest];

/** Sets a layer's properties. State that it reads updates the layer and nothing else. */
export type LayerBlock = (layer: GraphicsLayerScope) => void;

/** A measured child. Its methods are valid only in its parent's placement block. */
export interface Placeable {
  /** The size that the parent must reckon with: the measured one, forced into the constraints. */
  readonly width: number;
  readonly height: number;
  /** The size that the child chose. If it broke its constraints, it is centred on its place. */
  readonly measuredWidth: number;
  readonly measuredHeight: number;
  readonly parentData: unknown;
  /** The line's position from the top left, or `AlignmentLine.Unspecified`. Valid while measuring. */
  get(line: AlignmentLine): number;
  /** Puts the top-left corner at this position, rounded to device pixels. */
  place(...args: At<[options?: PlaceOptions]>): void;
  /** Like `place`, but x counts from the right in right-to-left layouts. */
  placeRelative(...args: At<[options?: PlaceOptions]>): void;
  /** Like `place`, inside a graphics layer. */
  placeWithLayer(
    ...args: At<[options?: PlaceOptions] | WithOptions<PlaceOptions, LayerBlock>>
  ): void;
  /** Like `placeRelative`, inside a graphics layer. */
  placeRelativeWithLayer(
    ...args: At<[options?: PlaceOptions] | WithOptions<PlaceOptions, LayerBlock>>
  ): void;
}

/** The receiver of measuring. */
export interface MeasureScope extends Density {
  readonly layoutDirection: LayoutDirection;
}

/** The receiver of placement. */
export interface PlacementScope {
  /** The coordinates of the layout that is placing. */
  readonly coordinates: LayoutCoordinates;
}

/** A layout's size, and how to place its children. */
export interface MeasureResult {
  readonly width: number;
  readonly height: number;
  readonly alignmentLines: ReadonlyMap<AlignmentLine, number> | undefined;
  /** State that it reads repeats placement, and keeps the measured size. */
  readonly placeChildren: (scope: PlacementScope) => void;
}

/** Optional answers to intrinsic queries. Those left out are worked out by a trial measure. */
export interface IntrinsicsOf<Content> {
  minIntrinsicWidth?(content: Content, height: number, scope: MeasureScope): number;
  maxIntrinsicWidth?(content: Content, height: number, scope: MeasureScope): number;
  minIntrinsicHeight?(content: Content, width: number, scope: MeasureScope): number;
  maxIntrinsicHeight?(content: Content, width: number, scope: MeasureScope): number;
}

/** Measures a layout's children and returns `layout(…)`. State that it reads repeats it. */
export type MeasureFunction = (
  measurables: readonly Measurable[],
  constraints: Constraints,
  scope: MeasureScope,
) => MeasureResult;

/** How a layout measures. If it has `equals`, an equal policy causes no new measure. */
export interface MeasurePolicy extends IntrinsicsOf<readonly IntrinsicMeasurable[]> {
  /** The axis that children follow each other on, if any. `AnimatedVisibility` expands along it. */
  readonly mainAxis?: Orientation;
  /** Set on a mere wrapper, so that its siblings see its children's highest z-index as its own. */
  readonly passesZIndex?: boolean;
  measure(...args: Parameters<MeasureFunction>): MeasureResult;
}

/** The options of `layout`. */
export interface LayoutResultOptions {
  /** The layout's own lines. Lines that it does not give are inherited from its children. */
  alignmentLines?: ReadonlyMap<AlignmentLine, number>;
}

function checkSide(name: string, length: number): number {
  const rounded = roundToPx(length);
  if (rounded >= 0 && rounded < Infinity) return rounded;
  const hint =
    length === Infinity ? "; check hasBoundedWidth or hasBoundedHeight before using a maximum" : "";
  return badArgument("layout", name, length, `a finite length of 0 or more${hint}`);
}

/** The result of a measure policy: its size, and the block that places its children. */
export function layout(
  width: number,
  height: number,
  ...args: WithOptions<LayoutResultOptions, (scope: PlacementScope) => void>
): MeasureResult {
  const hasOptions = args.length === 2;
  return {
    width: checkSide("width", width),
    height: checkSide("height", height),
    alignmentLines: hasOptions ? args[0].alignmentLines : undefined,
    placeChildren: checkFunction("layout", "the placement block", hasOptions ? args[1] : args[0]),
  };
}
