import type { Rolldown } from "vite";
import { usedNames } from "./used-names.js";

/** The modules of a build that lie outside the library, as far as they have been resolved. */
export class Program {
  readonly #modules = new Map<string, Rolldown.ResolvedId>();
  readonly #entries = new Set<string>();
  readonly #searched = new Set<string>();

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
    const visit = async (id: string): Promise<void> => {
      const resolved = this.#modules.get(id);
      if (!resolved || this.#searched.has(id)) return;
      this.#searched.add(id);
      const module = await context.load({ ...resolved, resolveDependencies: true });
      for (const name of usedNames(module.code ?? "")) names.add(name);
      await Promise.all([...module.importedIds, ...module.dynamicallyImportedIds].map(visit));
    };
    await Promise.all([...this.#entries].map(visit));
    return names;
  }

  /** The modules of the finished build that `findNames` did not reach, because their entry came later. */
  missedModules(context: Rolldown.PluginContext): Rolldown.ModuleInfo[] {
    const missed: Rolldown.ModuleInfo[] = [];
    const ids = new Set(
      [...context.getModuleIds()].filter((id) => context.getModuleInfo(id)?.isEntry),
    );
    for (const id of ids) {
      if (!this.#modules.has(id) || this.#searched.has(id)) continue;
      const module = context.getModuleInfo(id);
      if (!module) continue;
      missed.push(module);
      for (const next of [...module.importedIds, ...module.dynamicallyImportedIds]) ids.add(next);
    }
    return missed;
  }
}
