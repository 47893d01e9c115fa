import { html } from "lit";

const KEYWORDS =
  "as|async|await|break|case|class|const|continue|else|export|extends|false|finally|for|from|function|" +
  "if|implements|import|interface|let|new|null|of|override|readonly|return|this|true|try|type|while";

const TOKENS = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)/.source,
    /(?<string>"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)/.source,
    /(?<number>\b\d[\w.]*)/.source,
    `(?<keyword>\\b(?:${KEYWORDS})\\b)`,
    /(?<type>\b[A-Z]\w*)/.source,
  ].join("|"),
  "g",
);

/** TypeScript as text and spans, each with its kind of token as its class. */
export function highlight(source: string): unknown[] {
  const parts: unknown[] = [];
  let position = 0;
  for (const match of source.matchAll(TOKENS)) {
    const [kind] = Object.entries(match.groups ?? {}).find(([, text]) => text) ?? [];
    parts.push(source.slice(position, match.index), html`<span class=${kind}>${match[0]}</span>`);
    position = match.index + match[0].length;
  }
  return [...parts, source.slice(position)];
}
