/** An axis. */
export const Orientation = { Vertical: "Vertical", Horizontal: "Horizontal" } as const;
/** One of the `Orientation` values. */
export type Orientation = (typeof Orientation)[keyof typeof Orientation];
