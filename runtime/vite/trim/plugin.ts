import type { Plugin } from "vite";
import { badArgument, checkNames } from "../../support/checks.js";
import { applyInsertions } from "../insertions.js";
import { isLibraryModule, libraryFolderOf, RUNTIME_ENTRY } from "../library.js";
import { deferRegistrations, registerCalled } from "./defer-registrations.js";
import { Program } from "./program.js";
import { type Registrations, readRegistrations } from "./registrations.js";
import { usedNames } from "./used-names.js";

/** The options of `trimModifiers`. */
export interface TrimModifiersOptions {
  /** Modifiers to ship although the build never names them: their names are computed, or other scripts call them. */
  keep?: readonly string[];
}

interface Build extends Registrations {
  readonly program: Program;
  /** The names that the program uses, once the first library module has asked. */
  kept?: Promise<ReadonlySet<string>>;
}

/** A Vite plugin that leaves out of a build the built-in modifiers that nothing in it calls. */
export function trimModifiers(options: TrimModifiersOptions = {}): Plugin {
  const { keep = [] } = checkNames("trimModifiers", options, ["keep"]);
  if (!Array.isArray(keep)) badArgument("trimModifiers", "keep", keep, "an array of names");
  let build: Build | null = null;

  return {
    name: "compose-elements:trim-modifiers",
    apply: "build",
    enforce: "post",

    async buildStart() {
      build = null;
      const runtime = await this.resolve(RUNTIME_ENTRY);
      if (!runtime)
        this.warn("compose-elements is not found from Vite's root. Nothing is trimmed.");
      if (!runtime || runtime.external) return;
      const { folder, homes } = await readRegistrations(this.fs, libraryFolderOf(runtime.id));
      for (const name of keep) {
        if (!homes.has(name))
          badArgument("trimModifiers", "a name to keep", name, "the name of a built-in modifier");
      }
      build = { folder, homes, program: new Program() };
    },

    // Only a resolution tells whether an import is external, and so must not be loaded.
    resolveId: {
      order: "pre",
      async handler(source, importer, options) {
        if (!build) return null;
        const { folder, program } = build;
        const resolved = await this.resolve(source, importer, options);
        if (resolved && !resolved.external && !isLibraryModule(resolved.id, folder))
          program.add(resolved, options.isEntry);
        return resolved;
      },
    },

    async transform(source, id) {
      if (!build || !isLibraryModule(id, build.folder)) return null;
      const { homes } = build;
      build.kept ??= build.program.findNames(this).then((names) => new Set([...names, ...keep]));
      const kept = await build.kept;
      const insertions = [
        ...registerCalled(source, id, build, kept),
        ...deferRegistrations(source, kept),
      ];
      if (insertions.length === 0) return null;
      // With none of its registrations kept, a module ships only for its exports.
      const own = [...homes.keys()].filter((name) => homes.get(name) === id);
      const isOptional = own.length > 0 && !own.some((name) => kept.has(name));
      return {
        ...applyInsertions(source, id, insertions),
        moduleSideEffects: isOptional ? false : null,
      };
    },

    // Another plugin can add an entry of its own, which the search for names never reached.
    async buildEnd(error) {
      if (error || !build?.kept) return;
      const { homes, program } = build;
      const kept = await build.kept;
      for (const { id, code } of program.missedModules(this)) {
        const names = usedNames(code ?? "");
        const missed = new Set(names.filter((name) => homes.has(name) && !kept.has(name)));
        if (missed.size === 0) continue;
        this.error(
          `trimModifiers: ${id} is not imported from the build's input, and uses modifiers that were left out. Add ${JSON.stringify([...missed])} to keep.`,
        );
      }
    },
  };
}
