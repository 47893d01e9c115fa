/** Text to insert at an offset of the source. Before the end it has no line break, so lines keep their numbers. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** Edited code with its source map. */
export interface EditedCode {
  code: string;
  map: {
    version: 3;
    sources: string[];
    sourcesContent: string[];
    names: string[];
    mappings: string;
  };
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A signed number in the variable-length form of source maps. */
function encode(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  let digits = "";
  do {
    digits += BASE64[(rest & 31) | (rest > 31 ? 32 : 0)];
    rest >>>= 5;
  } while (rest > 0);
  return digits;
}

/** Applies insertions, in the given order where offsets tie, and maps every token back to its place. */
export function applyInsertions(
  source: string,
  file: string,
  insertions: readonly Insertion[],
): EditedCode {
  const textAt = new Map<number, string>();
  for (const { at, text } of insertions) textAt.set(at, (textAt.get(at) ?? "") + text);

  let code = "";
  let mappings = "";
  const origin = { line: 0, lineStart: 0 };
  const last = { line: 0, column: 0, outputColumn: 0 };
  let outputLineStart = 0;
  let isFirstOnLine = true;
  const mapTo = (offset: number) => {
    const column = offset - origin.lineStart;
    const outputColumn = code.length - outputLineStart;
    const deltas = [
      outputColumn - last.outputColumn,
      0,
      origin.line - last.line,
      column - last.column,
    ];
    mappings += (isFirstOnLine ? "" : ",") + deltas.map(encode).join("");
    Object.assign(last, { line: origin.line, column, outputColumn });
    isFirstOnLine = false;
  };

  // Insertions fall between syntax nodes, so never inside a word.
  for (const { 0: token, index } of source.matchAll(/[\w$]+|[^\w$]/g)) {
    const inserted = textAt.get(index);
    if (inserted) {
      mapTo(index);
      code += inserted;
    }
    if (token.trim()) mapTo(index);
    code += token;
    if (token !== "\n") continue;
    mappings += ";";
    origin.line++;
    origin.lineStart = index + 1;
    outputLineStart = code.length;
    last.outputColumn = 0;
    isFirstOnLine = true;
  }
  code += textAt.get(source.length) ?? "";
  return {
    code,
    map: { version: 3, sources: [file], sourcesContent: [source], names: [], mappings },
  };
}
