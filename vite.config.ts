import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const { exports } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));

/** Points each of the package's entries at its source, so that nothing needs building first. */
export const alias = Object.entries<string>(exports).map(([entry, built]) => ({
  find: new RegExp(`^compose-elements${entry.slice(1)}$`),
  replacement: fromRoot(built.replace("dist/", "").replace(/\.js$/, ".ts")),
}));

export default defineConfig({
  root: fromRoot("samples"),
  base: "./",
  resolve: { alias },
  build: { outDir: fromRoot("samples/dist") },
  test: {
    root: fromRoot("."),
    projects: [
      {
        resolve: { alias },
        test: {
          name: "unit",
          environment: "jsdom",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{browser,bench,engines,package}/**"],
          testTimeout: 60_000,
          // Loading jsdom and the library for each file would take most of the run.
          isolate: false,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: "test/browser/support/serve.ts",
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
