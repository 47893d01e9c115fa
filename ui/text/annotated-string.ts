/** Text with styles and links on ranges of it. */
export interface AnnotatedString {
  readonly text: string;
}
