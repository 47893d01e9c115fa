import type { Insertion } from "../insertions.js";
import { LIBRARY_FOLDERS } from "../library.js";
import { REGISTRATION, type Registrations } from "./registrations.js";
import { calledNames } from "./used-names.js";

const registrarOf = (name: string) => `__register_${name}`;

/**
 * The insertions that turn each registration that the program does not keep into an exported
 * function, which the bundler drops unless a module that ships calls it.
 */
export function deferRegistrations(source: string, kept: ReadonlySet<string>): Insertion[] {
  return [...source.matchAll(REGISTRATION)]
    .filter(([, name]) => !kept.has(name))
    .map(({ 1: name, index }) => ({
      at: index,
      text: `export const ${registrarOf(name)} = () => `,
    }));
}

/** The insertions that make a module of the library register the chain methods that it calls. */
export function registerCalled(
  source: string,
  path: string,
  { folder, homes }: Registrations,
  kept: ReadonlySet<string>,
): Insertion[] {
  return [...calledNames(source)].flatMap((name) => {
    const home = homes.get(name);
    if (!home) return [];
    const registrar = registrarOf(name);
    if (home === path) {
      // The source may end in a line comment.
      return kept.has(name) ? [] : { at: source.length, text: `\n${registrar}();` };
    }
    if (!mayDependOn(source, path.slice(folder.length), home.slice(folder.length))) return [];
    const from = JSON.stringify(home);
    if (kept.has(name)) return { at: 0, text: `import ${from};` };
    return { at: 0, text: `import { ${registrar} } from ${from}; ${registrar}();` };
  });
}

/**
 * A canvas has a `clip` and an alignment an `align` too, and importing their namesakes could make a
 * cycle. So a call counts only if its home is in an earlier folder or is imported already, or if it
 * is in Material, which no other part imports. `.ci/check-structure.js` holds the library to this.
 */
function mayDependOn(source: string, path: string, home: string): boolean {
  const rankOf = (file: string) => LIBRARY_FOLDERS.indexOf(file.split("/")[0]);
  if (rankOf(home) < rankOf(path) || path.startsWith("foundation/material/")) return true;
  const fileName = home.slice(home.lastIndexOf("/")).replace(/\.ts$/, ".js");
  return source.includes(`${fileName}";`);
}
