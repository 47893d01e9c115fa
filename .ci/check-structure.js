// Checks the folder order, import cycles, and that bundlers will keep every modifier that is needed.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";

const FOLDERS = ["runtime", "graphics", "ui", "animation", "foundation"];
const IMPORT = /^(?:import|export)\s+(type\s)?(?:([^;"]*?)\sfrom\s+)?"([^"]+)";/gm;
/** Argument plumbing, which gives foundation no power that users lack. */
const PLUMBING = ["readOptions", "readContent", "isModifier"];
/** Modifiers whose names are also methods of canvases, alignments, elements and the like. */
const NAMESAKES = ["align", "blur", "clip", "paint", "scale"];
const COMMENT_STRING_OR_CAST = /\/\*[\s\S]*?\*\/|\/\/.*|"[^"\n]*"| as [\w.]+\)/g;

const problems = [];
const read = (file) => readFileSync(file, "utf8");
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.includes("node_modules"))
    .map((name) => join(folder, name.replaceAll("\\", "/")));

function importsOf(file) {
  return [...read(file).matchAll(IMPORT)].map(([, typeOnly, clause = "", specifier]) => ({
    specifier,
    typeOnly: Boolean(typeOnly),
    values: clause.replace(/type \w+/g, "").match(/\w+/g) ?? [],
    target: specifier.startsWith(".")
      ? join(dirname(file), specifier).replace(/\.js$/, ".ts")
      : null,
  }));
}

const graph = new Map(FOLDERS.flatMap(sourcesIn).map((file) => [file, importsOf(file)]));
const rankOf = (file) => FOLDERS.indexOf(file.split("/")[0]);

function publicValues(entry) {
  return graph
    .get(entry)
    .flatMap((it) => (it.target.endsWith("index.ts") ? publicValues(it.target) : it.values));
}
const uiApi = new Set([...publicValues("ui/index.ts"), ...PLUMBING]);

for (const [file, imports] of graph) {
  for (const { target, typeOnly, values } of imports) {
    if (!target) continue;
    if (rankOf(target) < 0 || rankOf(target) > rankOf(file))
      problems.push(`${file} imports ${target}, which comes later.`);
    if (file.startsWith("foundation/") && target.startsWith("ui/") && !typeOnly) {
      for (const name of values.filter((value) => !uiApi.has(value))) {
        problems.push(`${file} uses ${name}, which ui/index.ts does not export.`);
      }
    }
  }
}

const homes = new Map();
for (const file of graph.keys()) {
  const calls = [...read(file).matchAll(/(?<!function )registerModifier\(/g)];
  const named = [...read(file).matchAll(/^registerModifier\(\s*"(\w+)"/gm)];
  for (const [, name] of named) homes.set(name, file);
  if (named.length < calls.length)
    problems.push(`${file} must register each modifier at the top level, under a literal name.`);
  if (calls.length > 0 && !file.endsWith("-modifiers.ts")) {
    problems.push(
      `${file} registers a modifier, so its name must end in -modifiers.ts (see sideEffects).`,
    );
  }
}

// trimModifiers sees a call of a modifier from the same top folder only through a direct import.
for (const [file, imports] of graph) {
  if (file.startsWith("foundation/material/")) continue;
  const code = read(file).replace(COMMENT_STRING_OR_CAST, "");
  for (const [, receiver, name] of code.matchAll(/(\w*\)?)\s*\.(\w+)(?=\()/g)) {
    const home = homes.get(name);
    if (!home || home === file || rankOf(home) !== rankOf(file)) continue;
    if (NAMESAKES.includes(name) && !/modifier$|\)$/i.test(receiver)) continue;
    if (!imports.some(({ target, typeOnly }) => target === home && !typeOnly))
      problems.push(`${file} calls Modifier.${name}, so it must import ${home}.`);
  }
}

// Imports of types alone are erased, so they cannot make a cycle at run time.
const finished = new Set();
function findCycles(file, path) {
  if (path.includes(file))
    problems.push(`Import cycle: ${[...path.slice(path.indexOf(file)), file].join(" → ")}`);
  if (path.includes(file) || finished.has(file)) return;
  for (const { target, typeOnly } of graph.get(file) ?? []) {
    if (target && !typeOnly) findCycles(target, [...path, file]);
  }
  finished.add(file);
}
for (const file of graph.keys()) findCycles(file, []);

for (const file of sourcesIn("samples")) {
  for (const { target } of importsOf(file)) {
    if (target && !target.startsWith("samples/"))
      problems.push(`${file} imports ${target}; use a public entry.`);
  }
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exit(1);
console.log(`Structure: ${graph.size} modules in order, with no cycle.`);
