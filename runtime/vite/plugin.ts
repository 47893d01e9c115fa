import type { Plugin } from "vite";
import { badArgument } from "../support/checks.js";
import { applyInsertions } from "./insertions.js";
import { isLibraryModule, libraryFolderOf, RUNTIME_ENTRY } from "./library.js";
import { markCallSites, type SyntaxNode } from "./mark-call-sites.js";

/** The options of the Vite plugin. Both are tested against a module's path. */
export interface ComposePluginOptions {
  /** JavaScript and TypeScript modules by default. */
  include?: RegExp;
  /** `node_modules` by default. */
  exclude?: RegExp;
}

/** A Vite plugin that gives every call site its own identity in composition, as Compose's compiler does. */
export function composeElements({
  include = /\.(m?[jt]s|[jt]sx)$/,
  exclude = /\/node_modules\//,
}: ComposePluginOptions = {}): Plugin {
  for (const [name, pattern] of Object.entries({ include, exclude })) {
    if (!(pattern instanceof RegExp)) badArgument("composeElements", name, pattern, "a RegExp");
  }
  let root = "";
  return {
    name: "compose-elements",
    // By then types and JSX are gone, and Vite has seen the calls that it rewrites itself.
    enforce: "post",
    configResolved(config) {
      root = config.root;
    },
    async transform(source, id) {
      const [path] = id.split("?");
      if (id.startsWith("\0") || path.search(include) < 0 || path.search(exclude) >= 0) return null;
      const runtime = await this.resolve(RUNTIME_ENTRY, id);
      // A linked copy of the library must not call its own hooks.
      if (!runtime || isLibraryModule(path, libraryFolderOf(runtime.id))) return null;
      // Ids come from the path within the project, so that a build is the same on every machine.
      const name = path.startsWith(root)
        ? path.slice(root.length)
        : path.split("/").slice(-3).join("/");
      const insertions = markCallSites(this.parse(source) as unknown as SyntaxNode, source, name);
      return insertions.length > 0 ? applyInsertions(source, path, insertions) : null;
    },
  };
}
