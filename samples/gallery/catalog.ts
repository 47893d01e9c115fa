import type { Sample } from "../sample.js";

/** A sample that has not been loaded yet. */
export interface Entry {
  /** `group/name`, which is both its file and its address. */
  readonly path: string;
  readonly group: string;
  readonly label: string;
  load(): Promise<{ sample: Sample; source: string }>;
}

/** The groups, in the order in which they are listed. */
export const GROUPS = [
  "showcase",
  "graphics",
  "animation",
  "scrolling",
  "layout",
  "material",
  "web",
];

const modules = import.meta.glob<Sample>(["../*/*.ts", "!../gallery/*", "!../support/*"], {
  import: "sample",
});
const sources = import.meta.glob<string>(["../*/*.ts", "!../gallery/*", "!../support/*"], {
  import: "default",
  query: "?raw",
});

/** "mesh-pager" becomes "Mesh pager". */
export function labelOf(name: string): string {
  return (
    name[0].toUpperCase() +
    name
      .slice(1)
      .replaceAll("-", " ")
      .replace(/\b2d\b/, "2D")
  );
}

/** Every sample, by group. The first is the one that the gallery opens on. */
export const ENTRIES: readonly Entry[] = Object.keys(modules)
  .map((file) => {
    const path = file.slice("../".length, -".ts".length);
    const [group, name] = path.split("/");
    const load = async () => {
      const [sample, source] = await Promise.all([modules[file](), sources[file]()]);
      return { sample, source };
    };
    return { path, group, label: labelOf(name), load };
  })
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
