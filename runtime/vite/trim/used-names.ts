import type { Rolldown } from "vite";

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

/** The modules of a build that lie outside the library, as far as they have been resolved. */
export class Program {
  readonly #modules = new Map<string, Rolldown.ResolvedId>();
  readonly #entries = new Set<string>();

  add(module: Rolldown.ResolvedId, isEntry: boolean): void {
    this.#modules.set(module.id, module);
    if (isEntry) this.#entries.add(module.id);
  }

  /**
   * The names used by the entries and all that they import, statically or not. It loads no module
   * of the library, so their transforms may wait for it.
   */
  async findNames(context: Rolldown.PluginContext): Promise<Set<string>> {
    const names = new Set<string>();
    const visited = new Set<string>();
    const visit = async (id: string): Promise<void> => {
      const resolved = this.#modules.get(id);
      if (!resolved || visited.has(id)) return;
      visited.add(id);
      const module = await context.load({ ...resolved, resolveDependencies: true });
      for (const name of usedNames(module.code ?? "")) names.add(name);
      await Promise.all([...module.importedIds, ...module.dynamicallyImportedIds].map(visit));
    };
    await Promise.all([...this.#entries].map(visit));
    return names;
  }
}
