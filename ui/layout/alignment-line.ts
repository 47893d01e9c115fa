/** A position in a layout, such as a text baseline, that ancestors can read and align by. */
export interface AlignmentLine {
  /** Whether the line runs across, so that its position is a y. */
  readonly isHorizontal: boolean;
  /** Picks one position when several children have the line. */
  merger(first: number, second: number): number;
}

/** The position of a line that a layout does not have. */
export const AlignmentLine = { Unspecified: -(2 ** 31) } as const;

/** Creates a line whose position is a y. */
/* @__NO_SIDE_EFFECTS__ */
export function HorizontalAlignmentLine(merger: AlignmentLine["merger"]): AlignmentLine {
  return { isHorizontal: true, merger };
}

/** Creates a line whose position is an x. */
/* @__NO_SIDE_EFFECTS__ */
export function VerticalAlignmentLine(merger: AlignmentLine["merger"]): AlignmentLine {
  return { isHorizontal: false, merger };
}

/** The baseline of the first line of text. */
export const FirstBaseline = HorizontalAlignmentLine(Math.min);
/** The baseline of the last line of text. */
export const LastBaseline = HorizontalAlignmentLine(Math.max);
