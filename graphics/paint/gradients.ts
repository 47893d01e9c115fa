import { badArgument } from "../../runtime/support/checks.js";
import { areListsEqual, isPlainObject } from "../../runtime/support/equality.js";
import { Color } from "../color/color.js";
import { Offset } from "../geometry/offset.js";
import { Size } from "../geometry/rect.js";
import type { Interpolatable } from "../interpolation/interpolatable.js";
import { lerp } from "../interpolation/lerp.js";
import { type BrushBase, type Shader, ShaderBrushBase, SolidColor, TileMode } from "./brush.js";
import {
  LinearGradientShader,
  RadialGradientShader,
  SweepGradientShader,
} from "./gradient-shaders.js";

/** A colour and where it lies, from 0 to 1. */
export type ColorStop = readonly [position: number, color: Color];

/** Evenly spaced colours, or colour stops as an array or one by one, and then the options. */
export type GradientArgs<Options> =
  | [colors: readonly Color[] | readonly ColorStop[], options?: Options]
  | [...colorStops: ColorStop[]]
  | [...colorStops: ColorStop[], options: Options];

/** What a gradient brush is made of. A linear one uses both points; the others only the first. */
interface GradientSpec {
  readonly colors: readonly Color[];
  readonly colorStops: readonly number[] | null;
  readonly tileMode: TileMode;
  readonly from: Offset;
  readonly to: Offset;
  readonly radius: number;
}

/** Pairs two lists by index. The shorter one repeats its last entry. */
function pairUp<T>(from: readonly T[], to: readonly T[], combine: (a: T, b: T) => T): T[] {
  const at = (list: readonly T[], index: number) => list[Math.min(index, list.length - 1)];
  return Array.from({ length: Math.max(from.length, to.length) }, (_, index) =>
    combine(at(from, index), at(to, index)),
  );
}

/** An infinite coordinate stands for the far edge. */
function within({ x, y }: Offset, size: Size): Offset {
  return Offset(x === Infinity ? size.width : x, y === Infinity ? size.height : y);
}

function centerWithin(center: Offset, size: Size): Offset {
  return center.isSpecified ? within(center, size) : size.center;
}

abstract class Gradient extends ShaderBrushBase implements Interpolatable {
  /** @internal */
  readonly spec: GradientSpec;

  /** @internal */
  constructor(spec: GradientSpec) {
    super();
    this.spec = spec;
  }

  /** Mixes with a gradient of its own kind, a solid colour, or null as transparent. */
  lerp(other: unknown, t: number): this | null {
    const ours = this.spec;
    const Kind = this.constructor as new (spec: GradientSpec) => this;
    const target = other ?? SolidColor(Color.Transparent);
    let theirs: GradientSpec;
    if (target instanceof Kind) theirs = target.spec;
    else if (target instanceof SolidColor)
      theirs = { ...ours, colors: [(target as SolidColor).value] };
    else return null;

    const nearer = t < 0.5 ? ours : theirs;
    const isLinear = this instanceof LinearGradient;
    const point = (name: "from" | "to") => {
      const mixed = lerp(ours[name], theirs[name], t);
      const canMix = isLinear
        ? mixed.isFinite
        : mixed.isValid() || ours[name].isUnspecified || theirs[name].isUnspecified;
      return canMix ? mixed : nearer[name];
    };
    const radius = lerp(ours.radius, theirs.radius, t);
    return new Kind({
      colors: pairUp(ours.colors, theirs.colors, (a, b) => lerp(a, b, t)),
      colorStops:
        ours.colorStops &&
        theirs.colorStops &&
        pairUp(ours.colorStops, theirs.colorStops, (a, b) => lerp(a, b, t)),
      tileMode: nearer.tileMode,
      from: point("from"),
      to: point("to"),
      radius: radius > -Infinity ? radius : nearer.radius,
    });
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Gradient) || other.constructor !== this.constructor) return false;
    const parts = ({ spec }: Gradient) => [
      spec.tileMode,
      spec.from,
      spec.to,
      spec.radius,
      ...spec.colors,
      ...(spec.colorStops ?? []),
    ];
    return areListsEqual(parts(this), parts(other));
  }
}

/** The brush that `Brush.linearGradient` and its horizontal and vertical forms make. */
export class LinearGradient extends Gradient {
  override get intrinsicSize(): Size {
    const { x, y } = this.spec.to.minus(this.spec.from);
    return Size(Number.isFinite(x) ? Math.abs(x) : NaN, Number.isFinite(y) ? Math.abs(y) : NaN);
  }

  createShader(size: Size): Shader {
    const { spec } = this;
    return LinearGradientShader(within(spec.from, size), within(spec.to, size), spec.colors, spec);
  }
}

/** The brush that `Brush.radialGradient` makes. */
export class RadialGradient extends Gradient {
  override get intrinsicSize(): Size {
    const { radius } = this.spec;
    return Number.isFinite(radius) ? Size(2 * radius, 2 * radius) : Size.Unspecified;
  }

  createShader(size: Size): Shader {
    const { spec } = this;
    const radius = spec.radius === Infinity ? size.minDimension / 2 : spec.radius;
    return RadialGradientShader(centerWithin(spec.from, size), radius, spec.colors, spec);
  }
}

/** The brush that `Brush.sweepGradient` makes. */
export class SweepGradient extends Gradient {
  createShader(size: Size): Shader {
    return SweepGradientShader(centerWithin(this.spec.from, size), this.spec.colors, this.spec);
  }
}

/** A gradient's factory, given how its options become geometry. */
/* @__NO_SIDE_EFFECTS__ */
function factory<Options, Kind>(
  name: string,
  Class: new (spec: GradientSpec) => Kind,
  place: (options: Options) => Partial<GradientSpec>,
): (...args: GradientArgs<Options>) => Kind {
  return (...args: unknown[]) => {
    const options =
      (args.length > 1 && (isPlainObject(args.at(-1)) || args.at(-1) === undefined)
        ? args.pop()
        : undefined) ?? {};
    const [first] = args;
    if (!Array.isArray(first))
      badArgument(
        `Brush.${name}`,
        "colors",
        first,
        "an array of Colors, or [position, color] pairs",
      );
    const entries = typeof first[0] === "number" ? args : first;
    const stops = Array.isArray(entries[0]) ? (entries as ColorStop[]) : null;
    return new Class({
      colors: stops?.map(([, color]) => color) ?? [...entries],
      colorStops: stops?.map(([position]) => position) ?? null,
      tileMode: (options as Tiling).tileMode ?? TileMode.Clamp,
      from: Offset.Zero,
      to: Offset.Zero,
      radius: 0,
      ...place(options as Options),
    });
  };
}

interface Tiling {
  tileMode?: TileMode;
}

/** What fills or strokes a shape: a `SolidColor`, a gradient, or a `ShaderBrush` of your own. */
export type Brush = BrushBase;

/** The gradient brushes. An infinite coordinate stands for the far edge of the area drawn. */
export const Brush = {
  /** From the top left to the bottom right by default. */
  linearGradient: factory(
    "linearGradient",
    LinearGradient,
    ({
      start = Offset.Zero,
      end = Offset.Infinite,
    }: { start?: Offset; end?: Offset } & Tiling) => ({ from: start, to: end }),
  ),
  horizontalGradient: factory(
    "horizontalGradient",
    LinearGradient,
    ({ startX = 0, endX = Infinity }: { startX?: number; endX?: number } & Tiling) => ({
      from: Offset(startX, 0),
      to: Offset(endX, 0),
    }),
  ),
  verticalGradient: factory(
    "verticalGradient",
    LinearGradient,
    ({ startY = 0, endY = Infinity }: { startY?: number; endY?: number } & Tiling) => ({
      from: Offset(0, startY),
      to: Offset(0, endY),
    }),
  ),
  /** By default it fills the largest circle that fits. */
  radialGradient: factory(
    "radialGradient",
    RadialGradient,
    ({
      center = Offset.Unspecified,
      radius = Infinity,
    }: { center?: Offset; radius?: number } & Tiling) => ({ from: center, radius }),
  ),
  /** Clockwise from 3 o'clock, by default around the middle. */
  sweepGradient: factory(
    "sweepGradient",
    SweepGradient,
    ({ center = Offset.Unspecified }: { center?: Offset }) => ({ from: center }),
  ),
};
