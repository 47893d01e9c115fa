import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { composeElements } from "compose-elements/vite";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { alias } from "../../vite.config.js";

const PROGRAM = `import { remember } from "compose-elements/runtime";

interface Typed {
  count: number;
}

export function Counter(isShown: boolean): Typed {
  if (isShown) remember((): number => 1);
  return { count: remember(() => atob("landmark").length) };
}
`;
const LANDMARK = { originalLine: 8, originalColumn: PROGRAM.split("\n")[8].indexOf('"landmark"') };

/** The configuration of a project that holds the program. */
function project() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "compose-vite-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, "main.ts"), PROGRAM);
  return {
    root,
    configFile: false,
    logLevel: "silent",
    resolve: { alias },
    plugins: [composeElements()],
  };
}

function originOfLandmark({ code, map }) {
  const lines = code.slice(0, code.indexOf("landmark") - 1).split("\n");
  return new SourceMap(JSON.parse(JSON.stringify(map))).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  );
}

async function bundle(minify) {
  const lib = { entry: "main.ts", formats: ["es"] };
  const [{ output }] = await build({
    ...project(),
    build: { write: false, sourcemap: true, minify, lib },
  });
  return output[0];
}

test.each([false, true])(
  "a build maps back to the TypeScript source (minify: %s)",
  async (minify) => {
    const chunk = await bundle(minify);
    expect(chunk.moduleIds.some((id) => id.endsWith("call-site.ts"))).toBe(true);
    expect(originOfLandmark(chunk)).toMatchObject({
      ...LANDMARK,
      originalSource: expect.stringMatching(/main\.ts$/),
    });
    expect(chunk.map.sourcesContent).toContain(PROGRAM);
  },
);

test("call sites get the same ids wherever the project lies", async () => {
  const idsOf = ({ code }) => code.slice(code.indexOf("isShown")).match(/(?<=enterCallSite\()\w+/g);
  const ids = idsOf(await bundle(false));
  expect(new Set(ids).size).toBe(3);
  expect(idsOf(await bundle(false))).toEqual(ids);
});

test("the development server marks calls, resolves the hooks and maps back too", async () => {
  const server = await createServer({
    ...project(),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  const result = await server.transformRequest("/main.ts");
  expect(result.code).toMatch(/exitCallSite as \w+ \} from "\/.*runtime\/index\.ts"/);
  expect(originOfLandmark(result)).toMatchObject(LANDMARK);
});
