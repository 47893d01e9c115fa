import { SourceMap } from "node:module";
import { resolve } from "node:path";
import * as runtime from "compose-elements/runtime";
import { composeElements } from "compose-elements/vite";
import { build, parseAst } from "vite";
import { describe, expect, test } from "vitest";
import { mount } from "../support/mount.js";
import { createPrograms } from "./identity-programs.js";
import { after } from "./support.js";

const entry = resolve("test/runtime/identity-programs.ts");

async function bundle({ plugin, minify }) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    plugins: plugin ? [composeElements()] : [],
    build: {
      write: false,
      minify,
      lib: { entry, formats: ["cjs"] },
      rolldownOptions: { external: ["compose-elements/runtime"] },
    },
  });
  const exports = {};
  new Function("exports", "require", output[0].code)(exports, () => runtime);
  return exports.createPrograms;
}

/** Whether the call named "kept" has the same state after the flag went off and on again. */
async function keepsState(create, kind, name) {
  const log = [];
  const programs = create(log);
  const rule = await mount(programs[kind][name]);
  await after(rule, () => (programs.flag.value = false));
  await after(rule, () => (programs.flag.value = true));
  const kept = log.filter((line) => line.startsWith("kept"));
  expect(kept).toHaveLength(3);
  return new Set(kept).size === 1;
}

const { distinct, identical } = createPrograms([]);

describe.each([
  { plugin: false, minify: false },
  { plugin: false, minify: true },
  { plugin: true, minify: false },
  { plugin: true, minify: true },
])("with plugin $plugin and minify $minify", async (options) => {
  const create = await bundle(options);

  test.each(Object.keys(distinct))(
    "calls that differ in their %s keep their own state",
    async (name) => {
      expect(await keepsState(create, "distinct", name)).toBe(true);
    },
  );

  test.each(Object.keys(identical))(
    "identical calls around %s are told apart by the plugin alone",
    async (name) => {
      expect(await keepsState(create, "identical", name)).toBe(options.plugin);
    },
  );
});

describe("the plugin's output", () => {
  const context = { parse: parseAst, resolve: async () => ({ id: "/lib/runtime/index.js" }) };
  const transform = (source, id = "/app/main.js") =>
    composeElements().transform.call(context, source, id);

  async function run(body) {
    const { code } = await transform(`async function main() { ${body} }`);
    const script = code.replace(/import \{.*?\} from ".*?";/, "");
    return new Function("__composeEnter", "__composeExit", `${script}; return main();`)(
      runtime.enterCallSite,
      runtime.exitCallSite,
    );
  }

  test.each([
    [
      "this",
      "const o = { n: 1, f() { return this.n; } }; return [o.f(), o?.f(), (o?.f)(), o.f?.()];",
    ],
    [
      "short circuits",
      "const o = null; return [o?.f().g().h, o?.f(Math.abs(1)).g(), String(delete o?.f().x)];",
    ],
    [
      "the order of evaluation",
      "const l = []; const f = (n) => (l.push(n), f); f(1)(f(2), f(3)); return l.map((it) => (it === f ? 0 : it));",
    ],
    [
      "await and yield",
      "function* g() { return String(yield 1); } const i = g(); i.next(); return [i.next(2), String(await 3)];",
    ],
    [
      "classes",
      "class A { constructor(n) { this.n = n; } } class B extends A { m = Number('2'); constructor() { super(Number('1')); } } return { ...new B() };",
    ],
    [
      "try blocks",
      "const l = []; out: try { try { JSON.parse('{'); } finally { l.push(1); } } catch { l.push(2); break out; } finally {l.push(3)} return l;",
    ],
    [
      "tight spacing and emoji",
      `const s = '😀é';return(String)(s)+typeof(Number)(1)+\`\${String(2)}\``,
    ],
  ])("leaves %s unchanged outside composition", async (_, body) => {
    expect(await run(body)).toEqual(await new Function(`return (async () => { ${body} })()`)());
  });

  test("maps each token back to its line and column", async () => {
    const { code, map } = await transform(
      '"use client";\nfunction f() {\n  first(second(), third);\n}',
    );
    const column = code.split("\n")[2].indexOf("third");
    expect(new SourceMap(map).findEntry(2, column)).toMatchObject({
      originalLine: 2,
      originalColumn: 18,
    });
    expect(code.startsWith('"use client";')).toBe(true);
  });

  test("skips top-level calls, pure calls, dependencies and the library itself", async () => {
    expect(await transform("f(); const g = () => /* @__PURE__ */ f();")).toBeNull();
    expect(await transform("() => f()", "/app/node_modules/x/index.js")).toBeNull();
    expect(await transform("() => f()", "/lib/ui/layout.js")).toBeNull();
    expect(await transform("() => f()", "/lib/samples/a.js")).not.toBeNull();
    expect(() => composeElements({ include: "*.ts" })).toThrow(
      /include is "\*\.ts"\. Pass a RegExp/,
    );
  });
});
