import type { Rolldown } from "vite";
import { LIBRARY_FOLDERS } from "../library.js";

/** The library registers each chain method in a top-level statement, under a literal name. */
export const REGISTRATION = /^registerModifier\(\s*"(\w+)"/gm;

/** Where the library's chain methods are registered. */
export interface Registrations {
  /** The folder that holds the library. */
  readonly folder: string;
  /** The path of the module that registers each name. */
  readonly homes: ReadonlyMap<string, string>;
}

/** Reads the registrations from the library in the given folder. */
export async function readRegistrations(
  fs: Rolldown.PluginContext["fs"],
  libraryFolder: string,
): Promise<Registrations> {
  const homes = new Map<string, string>();

  async function search(folder: string): Promise<void> {
    for (const entry of await fs.readdir(folder, { withFileTypes: true })) {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) await search(path);
      if (!/-modifiers\.[jt]s$/.test(path)) continue;
      const source = await fs.readFile(path, { encoding: "utf8" });
      for (const [, name] of source.matchAll(REGISTRATION)) homes.set(name, path);
    }
  }

  for (const name of LIBRARY_FOLDERS) await search(libraryFolder + name);
  return { folder: libraryFolder, homes };
}
