import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { trimModifiers } from "../../runtime/vite/index.js";
import { launchBrowser } from "../browser/support/find-browser.js";

const PROGRAM = readFileSync("test/package/first-screen.ts", "utf8");
const scratch = mkdtempSync(join(tmpdir(), "compose-package-"));
const repository = join(scratch, "repository");
const tool = (name) => resolve("node_modules/.bin", name);
let tarball;
let app;
let browser;

function run(command, args, cwd) {
  try {
    // The test runner's NODE_ENV and npm's own settings must not leak into the installs.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(NODE_ENV|npm_(package|lifecycle|config_local))/.test(name),
      ),
    );
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`);
  }
}

function createApp(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name, private: true, type: "module" }),
  );
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder);
  return folder;
}

function typeCheck(folder, files, module = "nodenext") {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module,
    target: "es2022",
    lib: ["es2023", "dom"],
    types: [],
    experimentalDecorators: true,
    useDefineForClassFields: false,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  return run(tool("tsc"), ["-p", "."], folder);
}

/** Opens the folder's index.html, and checks that the pager shows, paints and turns. */
async function checkPager(folder) {
  const server = await preview({
    configFile: false,
    logLevel: "error",
    root: folder,
    build: { outDir: "." },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const page = await browser.newPage({ viewport: { width: 600, height: 400 } });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText("Page 1").waitFor();
    const corner = async () => [...PNG.sync.read(await page.screenshot()).data.subarray(0, 3)];
    expect((await corner())[0]).toBeGreaterThan(245);
    await page.mouse.move(550, 200);
    await page.mouse.down();
    await page.mouse.move(100, 200, { steps: 8 });
    await page.mouse.up();
    await page.getByText("Page 1").waitFor({ state: "detached" });
    expect(await page.getByText("Page 2").count()).toBe(1);
    expect((await corner())[1]).toBeGreaterThan(40);
  } finally {
    await page.close();
    await server.close();
  }
}

const html = (script) =>
  `<!doctype html><body style="margin: 0"><mesh-pager pages="8" style="height: 400px"></mesh-pager><script type="module" src="${script}"></script>`;

async function checkApp(folder) {
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  writeFileSync(join(folder, "index.html"), html("./main.ts"));
  expect(typeCheck(folder, ["main.ts"])).toBe("");
  run(tool("vite"), ["build"], folder);
  await checkPager(join(folder, "dist"));
}

beforeAll(async () => {
  // A repository of the working tree as it is, so that uncommitted changes are tested too.
  for (const file of run("git", ["ls-files", "--cached", "--others", "--exclude-standard"])
    .trim()
    .split("\n")
    .filter(existsSync)) {
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(file, join(repository, file));
  }
  run("git", ["init", "-q"], repository);
  run("git", ["add", "-A"], repository);
  run(
    "git",
    ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Snapshot"],
    repository,
  );
  run("npm", ["pack", "--pack-destination", scratch]);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
  app = createApp("from-tarball", tarball);
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test("installed from the tarball, a pager type-checks, builds and runs", () => checkApp(app));

test("installed from a git URL, a pager type-checks, builds and runs", () =>
  checkApp(createApp("from-git", `git+${pathToFileURL(repository)}`)));

test("built with both Vite plugins, the pager runs without the modifiers it does not use", async () => {
  const folder = join(app, "trimmed");
  mkdirSync(folder);
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  writeFileSync(join(folder, "index.html"), html("./main.ts"));
  writeFileSync(
    join(folder, "vite.config.js"),
    `import { composeElements, trimModifiers } from "compose-elements/vite";
    export default { plugins: [composeElements(), trimModifiers()] };`,
  );
  run(tool("vite"), ["build"], folder);
  const [script] = readdirSync(join(folder, "dist/assets"));
  expect(readFileSync(join(folder, "dist/assets", script), "utf8")).not.toContain("transformable");
  await checkPager(join(folder, "dist"));
});

test("the self-contained module runs from a plain script tag", async () => {
  const folder = join(app, "plain");
  mkdirSync(folder);
  cpSync(
    join(app, "node_modules/compose-elements/dist/compose-elements.min.js"),
    join(folder, "library.js"),
  );
  writeFileSync(
    join(folder, "main.js"),
    PROGRAM.replace(/"compose-elements[^"]*"/g, '"./library.js"'),
  );
  writeFileSync(join(folder, "index.html"), html("./main.js"));
  await checkPager(folder);
});

test("publint and are-the-types-wrong find nothing", () => {
  expect(run(tool("publint"), ["--strict", tarball])).toContain("All good");
  // It exits with an error for any problem in the ways that an ES module can be resolved.
  const report = run(tool("attw"), [tarball, "--profile", "esm-only", "--no-definitely-typed"]);
  const verdicts = report.match(/(?<=^(node16 \(from ESM\)|bundler): )\S+/gm);
  expect(new Set(verdicts)).toEqual(new Set(["🟢"]));
});

test("every entry can be imported in plain Node", () => {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const entry of Object.keys(exports).filter((name) => !name.endsWith(".json"))) {
    const script = `console.log(Object.keys(await import("compose-elements${entry.slice(1)}")).length)`;
    expect(
      Number(run(process.execPath, ["--input-type=module", "-e", script], app)),
      entry,
    ).toBeGreaterThan(0);
  }
});

test("every TypeScript example in the README and the docs type-checks", () => {
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const files = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => {
      const file = `${page.replace(/\W/g, "-")}-${index + 1}.ts`;
      writeFileSync(join(app, file), `${code}\nexport {};\n`);
      return file;
    }),
  );
  expect(files.length).toBeGreaterThan(10);
  expect(typeCheck(app, files, "preserve")).toBe("");
});

const withoutText = PROGRAM.replace(/^import \{ Text.*\n|^ *Text\(.*\n/gm, "");

async function kilobytesOf(source, plugins) {
  const input = join(app, "budget.ts");
  writeFileSync(input, source);
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    root: app,
    plugins,
    // Under the test runner's NODE_ENV, the bundler would pick Lit's development build.
    resolve: { conditions: ["module", "browser", "production"] },
    build: { write: false, modulePreload: false, rolldownOptions: { input } },
  });
  return output.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;
}

// The goals for the two pagers, 60 and 110 kB, are not met: see docs/performance.md. Their limits
// here only keep them from growing.
test.each([
  [
    "Animatable alone",
    'import { Animatable } from "compose-elements/animation"; Animatable(0).animateTo(1);',
    15,
    11,
  ],
  ["the pager without Text", withoutText, 104, 92],
  ["the pager with Text", PROGRAM, 150, 137],
])("%s stays within its limits", async (name, source, plainLimit, trimmedLimit) => {
  const plain = await kilobytesOf(source, []);
  const trimmed = await kilobytesOf(source, [trimModifiers()]);
  console.log(
    `${name}: ${plain.toFixed(1)} kB minified and gzipped, ${trimmed.toFixed(1)} trimmed`,
  );
  expect(plain).toBeLessThanOrEqual(plainLimit);
  expect(trimmed).toBeLessThanOrEqual(trimmedLimit);
});
