import { checkNumber, checkOptions } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import type { PathEffect } from "../path/path-effect.js";

/** How the open ends of a stroke look. */
export const StrokeCap = { Butt: "butt", Round: "round", Square: "square" } as const;
/** One of the `StrokeCap` values. */
export type StrokeCap = (typeof StrokeCap)[keyof typeof StrokeCap];

/** How the corners of a stroke look. */
export const StrokeJoin = { Miter: "miter", Round: "round", Bevel: "bevel" } as const;
/** One of the `StrokeJoin` values. */
export type StrokeJoin = (typeof StrokeJoin)[keyof typeof StrokeJoin];

/** The options of `Stroke`. */
export interface StrokeOptions {
  /** 0, the default, is a hairline: one device pixel at any scale. */
  width?: number;
  /** How many half-widths a mitred corner may reach before it is bevelled; 4 by default. */
  miter?: number;
  cap?: StrokeCap;
  join?: StrokeJoin;
  pathEffect?: PathEffect | null;
}

class StrokeStyle {
  readonly width: number;
  readonly miter: number;
  readonly cap: StrokeCap;
  readonly join: StrokeJoin;
  readonly pathEffect: PathEffect | null;

  constructor(options: StrokeOptions) {
    this.width = options.width ?? 0;
    this.miter = checkNumber("Stroke", "miter", options.miter ?? 4);
    this.cap = options.cap ?? StrokeCap.Butt;
    this.join = options.join ?? StrokeJoin.Miter;
    this.pathEffect = options.pathEffect ?? null;
  }

  equals(other: unknown): boolean {
    return other instanceof StrokeStyle && areFieldsEqual(this, other);
  }
}

/** The style that draws a shape's edge, centred on it. */
export interface Stroke extends StrokeStyle {}

/** Creates a `Stroke`. */
export const Stroke = constructorOf(
  StrokeStyle,
  (options: StrokeOptions = {}): Stroke => new StrokeStyle(checkOptions("Stroke", options)),
  {
    HairlineWidth: 0,
    DefaultMiter: 4,
    DefaultCap: StrokeCap.Butt,
    DefaultJoin: StrokeJoin.Miter,
  },
);

/** The style that draws a shape's inside. */
export const Fill = { isFill: true } as const;

/** `Fill` or a `Stroke`. */
export type DrawStyle = typeof Fill | Stroke;
