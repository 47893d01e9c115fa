/** One page of the gallery. A module in a group's folder exports it as `sample`. */
export interface Sample {
  readonly title: string;
  /** One sentence on what it shows. */
  readonly description: string;
  /** Composed in a bounded host, inside a `MaterialTheme` and a `Surface` that fills it. */
  content(): void;
}
