import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, preview } from "vite";
import { launchBrowser } from "../browser/support/find-browser.js";

export const median = (values) => percentile(values, 0.5);

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

/** Builds and serves the scenes, and starts the browser that runs them. */
export async function startBench({ minify = true } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), "compose-bench-"));
  const config = { configFile: "vite.config.ts", root: resolve("test/bench"), logLevel: "error" };
  await build({ ...config, build: { outDir, minify, emptyOutDir: true } });
  const server = await preview({
    ...config,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await launchBrowser();
  const system = await browser.newBrowserCDPSession();

  async function cpuMillis() {
    const { processInfo } = await system.send("SystemInfo.getProcessInfo");
    return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }

  /** Opens a scene in a page of its own, and closes it when `use` is done. */
  async function withScene(query, use, deviceScaleFactor = 1) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor,
    });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    try {
      await page.goto(`${server.resolvedUrls.local[0]}?${new URLSearchParams(query)}`);
      const call = (method, argument) =>
        page.evaluate(async ([name, value]) => (await bench)[name](value), [method, argument]);
      const result = await use(call, page);
      if (errors.length > 0) throw errors[0];
      return result;
    } finally {
      await page.close();
    }
  }

  /** CPU milliseconds a frame over all browser processes, and the times between frames. */
  async function timeFrames(call, count) {
    const before = await cpuMillis();
    const gaps = await call("run", count);
    return { cpu: ((await cpuMillis()) - before) / count, gaps };
  }

  async function close() {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true, force: true });
  }

  return { version: browser.version(), withScene, timeFrames, close };
}

/** The JavaScript heap in use after a full collection, in bytes. */
export async function heapSize(page) {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize;
}
