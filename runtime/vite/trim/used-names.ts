/** `.name(`, `.name?.(`, and the `.name.call(` and `.name.apply(` that transpilers write. */
const METHOD_CALL = /\.\s*(\w+)(?=\s*(?:\(|\?\.\s*\(|\.(?:call|apply)\())/g;
const QUOTED_WORD = /["'`](\w+)(?=["'`])/g;

/** The names of the methods that the code calls, on any object. */
export function calledNames(code: string): Set<string> {
  return new Set(Array.from(code.matchAll(METHOD_CALL), ([, name]) => name));
}

/** The same, and every word in quotes, which may be a key as in `modifier[wide ? "width" : "height"]`. */
export function usedNames(code: string): string[] {
  return [...calledNames(code), ...Array.from(code.matchAll(QUOTED_WORD), ([, name]) => name)];
}
