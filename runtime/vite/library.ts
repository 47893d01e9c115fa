/** The entry that marked code takes its hooks from, and by which the plugins find the library. */
export const RUNTIME_ENTRY = "compose-elements/runtime";

/** The library's top folders. */
export const LIBRARY_FOLDERS = ["runtime", "graphics", "ui", "animation", "foundation"];

/** The folder that holds the library, built or as source, given its resolved runtime entry. Ends in a slash. */
export function libraryFolderOf(runtimeEntry: string): string {
  return runtimeEntry.replace(/runtime\/index\.[jt]s(\?.*)?$/, "");
}

/** Whether the module is one of the library's, in the given folder. */
export function isLibraryModule(path: string, folder: string): boolean {
  return LIBRARY_FOLDERS.some((name) => path.startsWith(`${folder}${name}/`));
}
