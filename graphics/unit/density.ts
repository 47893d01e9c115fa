/** The scale between dp, sp and pixels. All three are CSS pixels here, so a host's is always 1. */
export interface Density {
  readonly density: number;
  readonly fontScale: number;
}

/** Creates a `Density`. */
export function Density(density: number, fontScale = 1): Density {
  return { density, fontScale };
}

/** The density of every host. */
export const UNIT_DENSITY: Density = /* @__PURE__ */ Density(1);

/** A length in CSS pixels. */
export type Dp = number;

/** The special values of a length. */
export const Dp = { Hairline: 0, Infinity: Infinity, Unspecified: NaN } as const;

/** Whether "start" is the left or the right. */
export const LayoutDirection = { Ltr: "Ltr", Rtl: "Rtl" } as const;
/** One of the `LayoutDirection` values. */
export type LayoutDirection = (typeof LayoutDirection)[keyof typeof LayoutDirection];
