import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { trimModifiers } from "compose-elements/vite";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { alias } from "../../vite.config.js";

const IMPORT = 'import { Modifier, registerModifier } from "compose-elements";\n';

/** Builds a project whose input is main.js. `run()` gives that module's default export, from Node. */
async function bundle(files, { plugins = [trimModifiers()], external } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "compose-trim-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const lib = { entry: "main.js", formats: ["es"], fileName: "main" };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins,
    resolve: { alias: external?.includes("compose-elements") ? [] : alias, conditions: ["node"] },
    build: { lib, minify: false, sourcemap: true, rolldownOptions: { external } },
  });
  const script = 'console.log(JSON.stringify((await import("./dist/main.js")).default))';
  const options = { cwd: root, encoding: "utf8" };
  const code = output.map((chunk) => chunk.code ?? "").join("\n");
  return {
    main: output[0],
    shipped: Array.from(code.matchAll(/registerModifier\("(\w+)"/g), ([, name]) => name).sort(),
    run: () =>
      JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], options)),
  };
}

const chain = (calls) => `${IMPORT}export default Modifier${calls}.toArray().length;`;

test("only the modifiers that a program calls ship, and they work", async () => {
  const files = { "main.js": chain(".size(8).zIndex(1).testTag('a')") };
  const trimmed = await bundle(files);
  expect(trimmed.shipped).toEqual(["size", "testTag", "zIndex"]);
  expect(trimmed.run()).toBe(3);
  expect((await bundle(files, { plugins: [] })).shipped.length).toBeGreaterThan(80);
});

test("a modifier brings those that it calls, from its own module and from others", async () => {
  const { shipped, run } = await bundle({
    "main.js": chain(".paddingFromBaseline({ top: 4 }).selectableGroup()"),
  });
  expect(shipped).toEqual(expect.arrayContaining(["paddingFrom", "semantics"]));
  expect(shipped).not.toContain("clickable");
  // One paddingFrom for each baseline, and the semantics.
  expect(run()).toBe(3);
});

test("a component brings the modifiers that it calls, and one that is unused brings none", async () => {
  const importing = (name) => ({
    "main.js": `export { ${name} } from "compose-elements/material";`,
  });
  const slider = await bundle(importing("Slider"));
  const divider = await bundle(importing("HorizontalDivider"));
  expect(slider.shipped).toEqual(expect.arrayContaining(["onKeyEvent", "pointerInput"]));
  expect(divider.shipped).toContain("background");
  expect(divider.shipped).not.toContain("pointerInput");
});

test("calls count in lazy chunks, packages and CommonJS, and so do keys in quotes", async () => {
  const { shipped, run } = await bundle(
    {
      "main.js": `${IMPORT}
        import { EOL } from "node:os";
        import { card } from "cards";
        import "./outside.js";
        import old from "./old.cjs";
        import "./style.css";
        const { late } = await import("./late.js");
        const side = EOL ? "width" : "height";
        export default late(old(card(Modifier)))[side](4).alpha?.(0.5).toArray().length;`,
      "late.js": "export const late = (it) => it\n  .rotate(9);",
      "old.cjs": "module.exports = (it) => it.zIndex.apply(it, [1]);",
      "public/outside.js": "",
      "style.css": "a { color: red }",
      "node_modules/cards/package.json": '{"type":"module","exports":"./index.js"}',
      "node_modules/cards/index.js": "export const card = (it) => it.aspectRatio(2);",
    },
    { external: ["node:os", "./outside.js"] },
  );
  expect(shipped).not.toContain("draggable");
  expect(run()).toBe(5);
});

test("keep ships a modifier whose name is computed", async () => {
  const files = { "main.js": chain("[atob('ekluZGV4')](1)") };
  expect((await bundle(files)).shipped).toEqual([]);
  expect((await bundle(files, { plugins: [trimModifiers({ keep: ["zIndex"] })] })).run()).toBe(1);
});

test("a program's own version of a built-in survives a component that loads later", async () => {
  const { run } = await bundle({
    "main.js": `${IMPORT}
      registerModifier("drawBehind", () => Modifier);
      export const { Canvas } = await import("./late.js");
      export default Modifier.drawBehind(() => {}).toArray().length;`,
    "late.js": 'export { Canvas } from "compose-elements";',
  });
  expect(run()).toBe(0);
});

test("an entry that another plugin adds late fails the build with the names to keep", async () => {
  const files = { "main.js": chain(".size(8)"), "extra.js": chain(".zIndex(1)") };
  let main;
  const adder = {
    name: "adder",
    enforce: "post",
    transform(_, id) {
      if (id.endsWith("/main.js")) main = id;
      if (id.endsWith("/size-modifiers.ts"))
        this.emitFile({ type: "chunk", id: main.replace("main", "extra") });
    },
  };
  await expect(bundle(files, { plugins: [trimModifiers(), adder] })).rejects.toThrow(
    /extra\.js is not imported from the build's input.*Add \["zIndex"\] to keep/,
  );
  const kept = await bundle(files, { plugins: [trimModifiers({ keep: ["zIndex"] }), adder] });
  expect(kept.shipped).toEqual(["size", "zIndex"]);
});

test("names in the library's own dependencies neither ship a modifier nor fail the build", async () => {
  const namer = {
    name: "namer",
    transform: (code, id) =>
      id.includes("/signals-core/") ? { code: `"zIndex";${code}`, map: null } : null,
  };
  const plugins = [namer, trimModifiers()];
  expect((await bundle({ "main.js": chain(".size(8)") }, { plugins })).shipped).toEqual(["size"]);
});

test("a module that cannot be built fails the build with its own error", async () => {
  const main = `import "./broken.js";\n${chain(".size(8)")}`;
  await expect(bundle({ "main.js": main, "broken.js": "const = ;" })).rejects.toThrow(/broken\.js/);
  await expect(bundle({ "main.js": main })).rejects.toThrow(/resolve '\.\/broken\.js'/);
});

test("a build that leaves the library external is left alone", async () => {
  const { main } = await bundle({ "main.js": chain("") }, { external: ["compose-elements"] });
  expect(main.imports).toEqual(["compose-elements"]);
});

test("trimmed modules map back to their source", async () => {
  const { main } = await bundle({ "main.js": chain(".paddingFromBaseline({ top: 4 })") });
  const lines = main.code.slice(0, main.code.indexOf('"paddingFrom"')).split("\n");
  const map = JSON.parse(JSON.stringify(main.map));
  const origin = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
  const source = map.sourcesContent[map.sources.indexOf(origin.originalSource)];
  const rest = source.split("\n")[origin.originalLine].slice(origin.originalColumn);
  expect(rest).toMatch(/^"paddingFrom"/);
});

test("bad options are refused by name", async () => {
  expect(() => trimModifiers({ keep: "size" })).toThrow('keep is "size". Pass an array of names.');
  expect(() => trimModifiers({ kep: [] })).toThrow('an option is "kep". Pass one of keep.');
  const plugins = [trimModifiers({ keep: ["paddng"] })];
  await expect(bundle({ "main.js": chain("") }, { plugins })).rejects.toThrow(
    'trimModifiers: a name to keep is "paddng". Pass the name of a built-in modifier.',
  );
});
