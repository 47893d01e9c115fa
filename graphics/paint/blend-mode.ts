/**
 * How what is drawn, the source, combines with what is there, the destination.
 * A mode changes only the pixels that the draw call covers.
 */
export const BlendMode = {
  Clear: "clear",
  Src: "copy",
  Dst: "destination",
  SrcOver: "source-over",
  DstOver: "destination-over",
  SrcIn: "source-in",
  DstIn: "destination-in",
  SrcOut: "source-out",
  DstOut: "destination-out",
  SrcAtop: "source-atop",
  DstAtop: "destination-atop",
  Xor: "xor",
  Plus: "lighter",
  Modulate: "modulate",
  Screen: "screen",
  Overlay: "overlay",
  Darken: "darken",
  Lighten: "lighten",
  ColorDodge: "color-dodge",
  ColorBurn: "color-burn",
  Hardlight: "hard-light",
  Softlight: "soft-light",
  Difference: "difference",
  Exclusion: "exclusion",
  Multiply: "multiply",
  Hue: "hue",
  Saturation: "saturation",
  Color: "color",
  Luminosity: "luminosity",
} as const;
/** One of the `BlendMode` values. */
export type BlendMode = (typeof BlendMode)[keyof typeof BlendMode];
