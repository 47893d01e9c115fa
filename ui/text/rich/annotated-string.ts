import { badArgument, checkFunction, checkInteger } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { areFieldsEqual, areListsEqual } from "../../../runtime/support/equality.js";
import { type SpanStyle, TextStyle } from "../style/text-style.js";
import type { LinkAnnotation } from "./links.js";
import { RICH_TEXT_ENGINE } from "./rich-text-node.js";

/** Something attached to the text from `start` up to `end`. */
export interface AnnotationRange<Item> {
  readonly item: Item;
  readonly start: number;
  readonly end: number;
  readonly tag: string;
}

type Kind = "style" | "link" | "string";
type Marked = AnnotationRange<unknown> & { readonly kind: Kind; end: number };

class AnnotatedValue {
  readonly #ranges: readonly Marked[];

  /** @internal */
  constructor(
    readonly text: string,
    ranges: readonly Marked[],
  ) {
    this.#ranges = ranges;
  }

  get length(): number {
    return this.text.length;
  }

  get spanStyles(): AnnotationRange<SpanStyle>[] {
    return this.#find("style", 0, Infinity);
  }

  /** @internal Reached from here alone, so that a program with plain text does not ship it. */
  get engine(): typeof RICH_TEXT_ENGINE {
    return RICH_TEXT_ENGINE;
  }

  /** @internal */
  rangesFrom(offset: number): Marked[] {
    return this.#ranges.map((range) => ({
      ...range,
      start: range.start + offset,
      end: range.end + offset,
    }));
  }

  getLinkAnnotations(start: number, end: number): AnnotationRange<LinkAnnotation>[] {
    return this.#find("link", start, end);
  }

  getStringAnnotations(
    ...args: [tag: string, start: number, end: number] | [start: number, end: number]
  ): AnnotationRange<string>[] {
    const [start, end] = args.slice(-2) as number[];
    return this.#find<string>("string", start, end).filter(
      ({ tag }) => args.length === 2 || tag === args[0],
    );
  }

  subSequence(startIndex: number, endIndex: number): AnnotatedString {
    checkInteger(
      "subSequence",
      "endIndex",
      endIndex,
      checkInteger("subSequence", "startIndex", startIndex, 0),
      this.length,
    );
    const length = endIndex - startIndex;
    const ranges = this.rangesFrom(-startIndex).map((range) => ({
      ...range,
      start: Math.max(0, range.start),
      end: Math.min(length, range.end),
    }));
    return new AnnotatedValue(
      this.text.slice(startIndex, endIndex),
      ranges.filter(({ start, end }) => start < end),
    );
  }

  plus(other: AnnotatedString): AnnotatedString {
    return new AnnotatedValue(this.text + other.text, [
      ...this.#ranges,
      ...other.rangesFrom(this.length),
    ]);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof AnnotatedValue &&
      other.text === this.text &&
      areListsEqual(this.#ranges, other.#ranges, (a, b) => areFieldsEqual(a as Marked, b as Marked))
    );
  }

  toString(): string {
    return this.text;
  }

  #find<Item>(kind: Kind, start: number, end: number): AnnotationRange<Item>[] {
    const touches = (range: Marked) =>
      range.end > start && (range.start < end || range.start === start);
    return this.#ranges.filter(
      (range) => range.kind === kind && touches(range),
    ) as AnnotationRange<Item>[];
  }
}

/** Immutable text with styles and links on ranges of it. */
export interface AnnotatedString extends AnnotatedValue {}

type Block<Result> = (builder: AnnotatedStringBuilder) => Result;

class Builder {
  #text = "";
  readonly #ranges: Marked[] = [];
  readonly #open: Marked[] = [];

  get length(): number {
    return this.#text.length;
  }

  append(text: string | AnnotatedString): this {
    if (text instanceof AnnotatedValue) this.#ranges.push(...text.rangesFrom(this.length));
    this.#text += text;
    return this;
  }

  appendLine(text: string | AnnotatedString = ""): this {
    return this.append(text).append("\n");
  }

  addStyle(style: SpanStyle, start: number, end: number): void {
    this.#add("style", TextStyle.Default.merge(style), start, end);
  }

  addLink(link: LinkAnnotation, start: number, end: number): void {
    this.#add("link", link, start, end);
  }

  addStringAnnotation(tag: string, annotation: string, start: number, end: number): void {
    this.#add("string", annotation, start, end, tag);
  }

  /** Styles what is appended until `pop`. Returns the index to give to `pop`. */
  pushStyle(style: SpanStyle): number {
    return this.#push("style", TextStyle.Default.merge(style));
  }

  pushLink(link: LinkAnnotation): number {
    return this.#push("link", link);
  }

  pushStringAnnotation(tag: string, annotation: string): number {
    return this.#push("string", annotation, tag);
  }

  /** Ends the last push, or every push from this index on. */
  pop(index = this.#open.length - 1): void {
    if (!this.#open[index])
      badArgument("pop", "index", index, "the result of a push that is still open");
    for (const range of this.#open.splice(index)) range.end = this.length;
  }

  withStyle<Result>(style: SpanStyle, block: Block<Result>): Result {
    return this.#within(this.pushStyle(style), block);
  }

  withLink<Result>(link: LinkAnnotation, block: Block<Result>): Result {
    return this.#within(this.pushLink(link), block);
  }

  withAnnotation<Result>(tag: string, annotation: string, block: Block<Result>): Result {
    return this.#within(this.pushStringAnnotation(tag, annotation), block);
  }

  toAnnotatedString(): AnnotatedString {
    const { length } = this;
    return new AnnotatedValue(
      this.#text,
      this.#ranges.map((range) => ({
        ...range,
        start: Math.min(range.start, length),
        end: Math.min(range.end, length),
      })),
    );
  }

  #add(kind: Kind, item: unknown, start: number, end: number, tag = ""): Marked {
    checkInteger("AnnotatedString", "end", end, checkInteger("AnnotatedString", "start", start, 0));
    const range = { kind, item, start, end, tag };
    this.#ranges.push(range);
    return range;
  }

  #push(kind: Kind, item: unknown, tag?: string): number {
    return this.#open.push(this.#add(kind, item, this.length, Number.MAX_SAFE_INTEGER, tag)) - 1;
  }

  #within<Result>(index: number, block: Block<Result>): Result {
    try {
      return block(this);
    } finally {
      this.pop(index);
    }
  }
}

/** Puts an `AnnotatedString` together. */
export interface AnnotatedStringBuilder extends Builder {}

/** Builds an `AnnotatedString`. */
export function buildAnnotatedString(block: Block<unknown>): AnnotatedString {
  const builder = new Builder();
  checkFunction("buildAnnotatedString", "the block", block)(builder);
  return builder.toAnnotatedString();
}

function createAnnotatedString(
  text: string,
  styles?: SpanStyle | { spanStyles?: readonly AnnotationRange<SpanStyle>[] },
): AnnotatedString {
  return buildAnnotatedString((builder) => {
    builder.append(text);
    if (styles && "merge" in styles) builder.addStyle(styles, 0, builder.length);
    else
      for (const { item, start, end } of styles?.spanStyles ?? [])
        builder.addStyle(item, start, end);
  });
}

/** Creates an `AnnotatedString`, with one style throughout or with `spanStyles`. */
export const AnnotatedString = /* @__PURE__ */ constructorOf(
  AnnotatedValue,
  createAnnotatedString,
  {
    Builder: (): AnnotatedStringBuilder => new Builder(),
    Range: <Item>(item: Item, start: number, end: number): AnnotationRange<Item> => ({
      item,
      start,
      end,
      tag: "",
    }),
  },
);
