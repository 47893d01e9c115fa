import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { alias } from "../../../vite.config.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Bundles the gallery and every page in `test/browser/pages`, and serves them on localhost. */
export async function servePages() {
  const outDir = mkdtempSync(join(tmpdir(), "compose-pages-"));
  const folder = join(root, "test/browser/pages");
  const pages = readdirSync(folder).filter((name) => name.endsWith(".html"));
  const input = [join(root, "samples/index.html"), ...pages.map((name) => join(folder, name))];
  const config = { root, configFile: false, logLevel: "error", resolve: { alias } };
  await build({
    ...config,
    build: { outDir, minify: false, assetsInlineLimit: 0, rollupOptions: { input } },
  });
  const server = await preview({
    ...config,
    appType: "mpa",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return {
    origin: server.resolvedUrls.local[0].replace(/\/$/, ""),
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

export default async function setup(project) {
  const { origin, close } = await servePages();
  project.provide("origin", origin);
  return close;
}
