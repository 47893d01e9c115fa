// `npm run bench` runs everything; `npm run bench -- mesh growth` runs the parts named.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { heapSize, median, percentile, startBench } from "./measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const WARM_UP_FRAMES = 60;
const FRAMES = 120;
const PICTURES = join(tmpdir(), "compose-bench-pictures");

const WORKLOADS = {
  floor: [{ scene: "floor" }, "empty", "fill"],
  mesh: [{ scene: "mesh" }, "ours", "canvaskitCpu", "canvaskitWebgl"],
  "squares-all": [{ scene: "squares", moving: "all" }, "ours", "konva", "dom"],
  "squares-one": [{ scene: "squares", moving: "one" }, "ours", "dom", "konva"],
  list: [{ scene: "list" }, "ours", "virtualizer"],
  pager: [{ scene: "pager" }, "ours", "embla"],
  "rows-all": [{ scene: "rows", change: "all" }, "ours", "lit"],
  "rows-tenth": [{ scene: "rows", change: "tenth" }, "ours", "lit"],
  showcase: [{ scene: "own" }, "showcase"],
  "showcase-2x": [{ scene: "own", ratio: 2 }, "showcase"],
  cards: [{ scene: "own" }, "cards"],
};

const bench = await startBench();
const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** The mean difference between two screenshots, out of 255. */
function difference(a, b) {
  const [first, second] = [a, b].map((picture) => PNG.sync.read(picture).data);
  return (
    first.reduce((sum, value, index) => sum + Math.abs(value - second[index]), 0) /
    (0.75 * first.length)
  );
}

async function compare(name, [query, ...contenders]) {
  const results = contenders.map(() => ({ cpu: [], gaps: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, by] of contenders.entries()) {
      const measure = async (call, page) => {
        const result = results[index];
        if (round === 0) {
          // Two physics never agree in mid-turn, so pagers are compared before the first.
          if (name !== "pager") await call("run", 10);
          await call("settle");
          result.picture = await page.screenshot();
          writeFileSync(join(PICTURES, `${name}-${by}.png`), result.picture);
        }
        await call("run", WARM_UP_FRAMES);
        const { cpu, gaps } = await bench.timeFrames(call, FRAMES);
        result.cpu.push(cpu);
        result.gaps.push(...gaps);
      };
      await bench.withScene({ ...query, by }, measure, query.ratio);
    }
  }
  const costs = results.map(({ cpu }) => median(cpu));
  for (const [index, { gaps, picture }] of results.entries()) {
    const fps = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    const isPeer = index > 0 && contenders[0] === "ours";
    const comparison = isPeer
      ? [(costs[0] / costs[index]).toFixed(2), difference(results[0].picture, picture).toFixed(1)]
      : ["", ""];
    print(
      name,
      contenders[index],
      costs[index].toFixed(1),
      fps.toFixed(0),
      percentile(gaps, 0.99).toFixed(0),
      ...comparison,
    );
  }
}

async function growth() {
  print("nodes", "mount ms", "reverse ms", "recolour ms", "bytes a node");
  for (const count of [1000, 10_000, 100_000]) {
    await bench.withScene({ scene: "own", by: "growth", count }, async (call, page) => {
      const repeat = async (operation, times) => {
        const millis = [];
        while (millis.length < times) millis.push(await call("step", operation));
        return median(millis).toFixed(1);
      };
      await call("step", "recolor");
      const empty = await heapSize(page);
      const mount = await repeat("mount", 1);
      const bytes = Math.round(((await heapSize(page)) - empty) / count);
      const recolor = await repeat("recolor", 31);
      print(count, mount, await repeat("reverse", 3), recolor, bytes);
    });
  }
}

async function memory() {
  print("scene", "heap kB after 1,000 frames", "after 6,000", "after 11,000");
  // Only the heap is read, so the two scenes can run side by side.
  const watch = (scene) =>
    bench.withScene({ scene, by: "ours" }, async (call, page) => {
      const sizes = [];
      for (const frames of [1000, 5000, 5000]) {
        await call("run", frames);
        sizes.push(Math.round((await heapSize(page)) / 1000));
      }
      print(scene, ...sizes);
    });
  await Promise.all(["list", "mesh"].map(watch));
}

async function startUp() {
  print("page", "ms from navigation to the first picture");
  for (const query of [
    { scene: "own", by: "showcase" },
    { scene: "mesh", by: "canvaskitCpu" },
  ]) {
    const times = [];
    while (times.length < 5)
      times.push(
        await bench.withScene(query, (_, page) =>
          page.evaluate(async () => (await window.bench).readyAt),
        ),
      );
    print(query.by, median(times).toFixed(0));
  }
}

const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.includes(name);
try {
  mkdirSync(PICTURES, { recursive: true });
  console.log(
    `Chromium ${bench.version} on ${cpus().length} × ${cpus()[0].model}. Screenshots go to ${PICTURES}.`,
  );
  print(
    "workload",
    "by",
    "CPU ms a frame",
    "frames a second",
    "99th percentile ms",
    "ours ÷ this",
    "picture difference",
  );
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    if (isWanted(name)) await compare(name, workload);
  }
  for (const [name, part] of Object.entries({ growth, "start-up": startUp, memory })) {
    if (isWanted(name)) await part();
  }
} finally {
  await bench.close();
}
