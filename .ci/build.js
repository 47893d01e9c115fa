// Builds dist/: one module and declaration for each source file, and one self-contained module.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";

rmSync("dist", { recursive: true, force: true });
execFileSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", "-p", ".ci/tsconfig.build.json"],
  { stdio: "inherit" },
);

const entry = "dist/standalone-entry.js";
writeFileSync(
  entry,
  'export * from "./index.js";\nexport * from "./foundation/material/index.js";\nexport { css, html } from "lit";\n',
);
const notices = `${readFileSync("LICENSE", "utf8")}\n${readFileSync("THIRD-PARTY-NOTICES.md", "utf8")}`;
await build({
  configFile: false,
  logLevel: "error",
  build: {
    outDir: "dist",
    emptyOutDir: false,
    sourcemap: true,
    lib: { entry, formats: ["es"], fileName: () => "compose-elements.min.js" },
    rolldownOptions: {
      output: {
        minify: true,
        comments: false,
        postBanner: `/*!\n${notices.replaceAll("*/", "* /")}*/`,
      },
    },
  },
});
rmSync(entry);
