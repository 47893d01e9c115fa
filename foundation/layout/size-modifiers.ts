import { Size } from "../../graphics/geometry/rect.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import { badArgument, checkFinite, checkNonNegative } from "../../runtime/support/checks.js";
import { clamp } from "../../runtime/support/math.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { Constraints, type ConstraintsOptions } from "../../ui/layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import { type Modifier, registerModifier } from "../../ui/modifier/modifier.js";
import { type FillArgs, readFraction, type Side } from "./fill-fraction.js";
import {
  measuringElement,
  SettingsNode,
  TransparentSettingsNode,
  wrapMeasured,
} from "./measuring-element.js";

/** A size that the content chooses: the least it can work with, or the most it can use. */
export const IntrinsicSize = { Min: "Min", Max: "Max" } as const;
/** One of the `IntrinsicSize` values. */
export type IntrinsicSize = (typeof IntrinsicSize)[keyof typeof IntrinsicSize];

type SizeArgs = [size: number | Size] | [width: number, height: number];
type Range = { min?: number; max?: number };
type WrapArgs<Align> = ShortForm<{ align?: Align; unbounded?: boolean }, "align">;

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** A preferred size. The incoming constraints win over it, so the outermost size counts. */
    size(...args: SizeArgs): Modifier;
    width(width: number | IntrinsicSize): Modifier;
    height(height: number | IntrinsicSize): Modifier;
    sizeIn(limits: ConstraintsOptions): Modifier;
    widthIn(limits: Range): Modifier;
    heightIn(limits: Range): Modifier;
    /** A size that wins over the incoming constraints. Content that breaks them is centred. */
    requiredSize(...args: SizeArgs): Modifier;
    requiredWidth(width: number | IntrinsicSize): Modifier;
    requiredHeight(height: number | IntrinsicSize): Modifier;
    requiredSizeIn(limits: ConstraintsOptions): Modifier;
    requiredWidthIn(limits: Range): Modifier;
    requiredHeightIn(limits: Range): Modifier;
    /** Minimums that apply only where the incoming minimum is 0. */
    defaultMinSize(limits: { minWidth?: number; minHeight?: number }): Modifier;
    /** Takes a fraction, 1 by default, of the largest size allowed. An unbounded axis is left alone. */
    fillMaxSize(...args: FillArgs): Modifier;
    fillMaxWidth(...args: FillArgs): Modifier;
    fillMaxHeight(...args: FillArgs): Modifier;
    /** Frees the content from the minimums, and aligns it in the space left; centred by default. */
    wrapContentSize(...args: WrapArgs<Alignment>): Modifier;
    wrapContentWidth(...args: WrapArgs<Alignment.Horizontal>): Modifier;
    wrapContentHeight(...args: WrapArgs<Alignment.Vertical>): Modifier;
    /** Takes the largest size with this ratio of width to height that the constraints allow. */
    aspectRatio(ratio: number, options?: { matchHeightConstraintsFirst?: boolean }): Modifier;
  }
}

interface Limits extends ConstraintsOptions {
  mode: "preferred" | "required" | "default";
}

function limitAxis(
  mode: Limits["mode"],
  min: number | undefined,
  max: number | undefined,
  outerMin: number,
  outerMax: number,
) {
  const ownMax = max ?? Infinity;
  const ownMin = Math.min(min ?? 0, ownMax);
  if (mode === "preferred")
    return [clamp(ownMin, outerMin, outerMax), clamp(ownMax, outerMin, outerMax)];
  if (mode === "default") return [outerMin === 0 ? Math.min(ownMin, outerMax) : outerMin, outerMax];
  return [
    min === undefined ? Math.min(outerMin, ownMax) : ownMin,
    max ?? Math.max(outerMax, ownMin),
  ];
}

class SizeNode extends SettingsNode<Limits> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const own = this.settings;
    const [minWidth, maxWidth] = limitAxis(
      own.mode,
      own.minWidth,
      own.maxWidth,
      outer.minWidth,
      outer.maxWidth,
    );
    const [minHeight, maxHeight] = limitAxis(
      own.mode,
      own.minHeight,
      own.maxHeight,
      outer.minHeight,
      outer.maxHeight,
    );
    return wrapMeasured(measurable, Constraints({ minWidth, maxWidth, minHeight, maxHeight }));
  }

  minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return this.#width(() => content.minIntrinsicWidth(this.#height(() => height)));
  }

  maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return this.#width(() => content.maxIntrinsicWidth(this.#height(() => height)));
  }

  minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return this.#height(() => content.minIntrinsicHeight(this.#width(() => width)));
  }

  maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return this.#height(() => content.maxIntrinsicHeight(this.#width(() => width)));
  }

  #width(wanted: () => number): number {
    return limit(this.settings.minWidth, this.settings.maxWidth, wanted);
  }

  #height(wanted: () => number): number {
    return limit(this.settings.minHeight, this.settings.maxHeight, wanted);
  }
}

/** A fixed axis does not ask the content, which may have no intrinsic size. */
function limit(min: number | undefined, max: number | undefined, wanted: () => number): number {
  if (min === max && min !== undefined && min !== Infinity) return roundToPx(min);
  return roundToPx(
    Math.min(Math.max(wanted(), min === Infinity ? 0 : (min ?? 0)), max ?? Infinity),
  );
}

class IntrinsicSizeNode extends TransparentSettingsNode<{
  isWidth: boolean;
  size: IntrinsicSize;
  isRequired: boolean;
}> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const { isWidth, isRequired } = this.settings;
    const own = isWidth
      ? Constraints.fixedWidth(this.minIntrinsicWidth(measurable, outer.maxHeight))
      : Constraints.fixedHeight(this.minIntrinsicHeight(measurable, outer.maxWidth));
    return wrapMeasured(measurable, isRequired ? own : outer.constrain(own));
  }

  override minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return this.#is(true, IntrinsicSize.Max)
      ? content.maxIntrinsicWidth(height)
      : content.minIntrinsicWidth(height);
  }

  override maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return this.#is(true, IntrinsicSize.Min)
      ? content.minIntrinsicWidth(height)
      : content.maxIntrinsicWidth(height);
  }

  override minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return this.#is(false, IntrinsicSize.Max)
      ? content.maxIntrinsicHeight(width)
      : content.minIntrinsicHeight(width);
  }

  override maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return this.#is(false, IntrinsicSize.Min)
      ? content.minIntrinsicHeight(width)
      : content.maxIntrinsicHeight(width);
  }

  #is(isWidth: boolean, size: IntrinsicSize): boolean {
    return this.settings.isWidth === isWidth && this.settings.size === size;
  }
}

interface Axes {
  horizontal: boolean;
  vertical: boolean;
}

class FillNode extends SettingsNode<Axes & { fraction: number }> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const { horizontal, vertical, fraction } = this.settings;
    const width =
      horizontal && outer.hasBoundedWidth
        ? outer.constrainWidth(outer.maxWidth * fraction)
        : undefined;
    const height =
      vertical && outer.hasBoundedHeight
        ? outer.constrainHeight(outer.maxHeight * fraction)
        : undefined;
    return wrapMeasured(
      measurable,
      outer.copy({ minWidth: width, maxWidth: width, minHeight: height, maxHeight: height }),
    );
  }
}

class WrapNode extends SettingsNode<Axes & { align: unknown; unbounded: boolean }> {
  measure(measurable: Measurable, outer: Constraints, scope: MeasureScope): MeasureResult {
    const { horizontal, vertical, align, unbounded } = this.settings;
    const max = unbounded ? Infinity : undefined;
    const freed = {
      ...(horizontal && { minWidth: 0, maxWidth: max }),
      ...(vertical && { minHeight: 0, maxHeight: max }),
    };
    const placeable = measurable.measure(outer.copy(freed));
    const size = Size(placeable.width, placeable.height);
    const space = outer.constrain(size);
    return layout(space.width, space.height, () => {
      const direction = scope.layoutDirection;
      if (horizontal && vertical)
        placeable.place((align as Alignment).align(size, space, direction));
      else if (horizontal)
        placeable.place(
          (align as Alignment.Horizontal).align(size.width, space.width, direction),
          0,
        );
      else placeable.place(0, (align as Alignment.Vertical).align(size.height, space.height));
    });
  }
}

class AspectRatioNode extends SettingsNode<{ ratio: number; heightFirst: boolean }> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const { ratio, heightFirst } = this.settings;
    const pair = (width: number, height: number) => {
      const sizes = [
        Size(width, roundToPx(width / ratio)),
        Size(roundToPx(height * ratio), height),
      ];
      return heightFirst ? sizes.reverse() : sizes;
    };
    const candidates = [
      ...pair(outer.maxWidth, outer.maxHeight),
      ...pair(outer.minWidth, outer.minHeight),
    ].filter((size) => !size.isEmpty() && size.maxDimension !== Infinity);
    const size = candidates.find((candidate) => outer.isSatisfiedBy(candidate)) ?? candidates[0];
    return wrapMeasured(measurable, size ? Constraints.fixed(size.width, size.height) : outer);
  }

  minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return height === Infinity
      ? content.minIntrinsicWidth(height)
      : roundToPx(height * this.settings.ratio);
  }

  maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return height === Infinity
      ? content.maxIntrinsicWidth(height)
      : roundToPx(height * this.settings.ratio);
  }

  minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return width === Infinity
      ? content.minIntrinsicHeight(width)
      : roundToPx(width / this.settings.ratio);
  }

  maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return width === Infinity
      ? content.maxIntrinsicHeight(width)
      : roundToPx(width / this.settings.ratio);
  }
}

const sized = measuringElement(SizeNode);
const intrinsicallySized = measuringElement(IntrinsicSizeNode);
const filling = measuringElement(FillNode);
const wrapping = measuringElement(WrapNode);
const withRatio = measuringElement(AspectRatioNode);

type Mode = Limits["mode"];

function exactSize(call: string, mode: Mode, first: number | Size, second?: number): Modifier {
  const size = first instanceof Size ? (first as Size) : null;
  const width = checkNonNegative(call, "width", size ? size.width : first);
  const height = checkNonNegative(call, "height", size ? size.height : (second ?? first));
  return sized({ mode, minWidth: width, maxWidth: width, minHeight: height, maxHeight: height });
}

function exactWidth(call: string, mode: Mode, size: number | IntrinsicSize): Modifier {
  if (isIntrinsic(size))
    return intrinsicallySized({ isWidth: true, size, isRequired: mode === "required" });
  return sized({ mode, minWidth: checkNonNegative(call, "width", size), maxWidth: size });
}

function exactHeight(call: string, mode: Mode, size: number | IntrinsicSize): Modifier {
  if (isIntrinsic(size))
    return intrinsicallySized({ isWidth: false, size, isRequired: mode === "required" });
  return sized({ mode, minHeight: checkNonNegative(call, "height", size), maxHeight: size });
}

function isIntrinsic(size: unknown): size is IntrinsicSize {
  return size === IntrinsicSize.Min || size === IntrinsicSize.Max;
}

function within(call: string, mode: Mode, limits: ConstraintsOptions): Modifier {
  for (const [name, length] of Object.entries(limits)) {
    if (length !== undefined) checkNonNegative(call, name, length);
  }
  return sized({ ...limits, mode });
}

function fillMax(side: Side, args: FillArgs): Modifier {
  const fraction = readFraction(`Modifier.fillMax${side}`, args);
  return filling({ horizontal: side !== "Height", vertical: side !== "Width", fraction });
}

function wrapContent<Align>(side: Side, defaultAlign: Align, args: WrapArgs<Align>): Modifier {
  const isAlignment = (value: unknown) => typeof (value as Alignment).align === "function";
  const options = readShortForm<{ align: unknown; unbounded: boolean }>(args, "align", isAlignment);
  return wrapping({
    horizontal: side !== "Height",
    vertical: side !== "Width",
    align: options.align ?? defaultAlign,
    unbounded: options.unbounded ?? false,
  });
}

registerModifier("size", (first, second?) =>
  exactSize("Modifier.size", "preferred", first, second),
);
registerModifier("width", (size) => exactWidth("Modifier.width", "preferred", size));
registerModifier("height", (size) => exactHeight("Modifier.height", "preferred", size));
registerModifier("sizeIn", (limits) => within("Modifier.sizeIn", "preferred", limits));
registerModifier("widthIn", ({ min, max }) =>
  within("Modifier.widthIn", "preferred", { minWidth: min, maxWidth: max }),
);
registerModifier("heightIn", ({ min, max }) =>
  within("Modifier.heightIn", "preferred", { minHeight: min, maxHeight: max }),
);

registerModifier("requiredSize", (first, second?) =>
  exactSize("Modifier.requiredSize", "required", first, second),
);
registerModifier("requiredWidth", (size) => exactWidth("Modifier.requiredWidth", "required", size));
registerModifier("requiredHeight", (size) =>
  exactHeight("Modifier.requiredHeight", "required", size),
);
registerModifier("requiredSizeIn", (limits) =>
  within("Modifier.requiredSizeIn", "required", limits),
);
registerModifier("requiredWidthIn", ({ min, max }) =>
  within("Modifier.requiredWidthIn", "required", { minWidth: min, maxWidth: max }),
);
registerModifier("requiredHeightIn", ({ min, max }) =>
  within("Modifier.requiredHeightIn", "required", { minHeight: min, maxHeight: max }),
);

registerModifier("fillMaxSize", (...args) => fillMax("Size", args));
registerModifier("fillMaxWidth", (...args) => fillMax("Width", args));
registerModifier("fillMaxHeight", (...args) => fillMax("Height", args));
registerModifier("wrapContentSize", (...args) => wrapContent("Size", Alignment.Center, args));
registerModifier("wrapContentWidth", (...args) =>
  wrapContent("Width", Alignment.CenterHorizontally, args),
);
registerModifier("wrapContentHeight", (...args) =>
  wrapContent("Height", Alignment.CenterVertically, args),
);

registerModifier("defaultMinSize", (limits) =>
  within("Modifier.defaultMinSize", "default", limits),
);
registerModifier("aspectRatio", (ratio, options) => {
  const call = "Modifier.aspectRatio";
  if (checkFinite(call, "ratio", ratio) <= 0) badArgument(call, "ratio", ratio, "a number above 0");
  return withRatio({ ratio, heightFirst: options?.matchHeightConstraintsFirst ?? false });
});
