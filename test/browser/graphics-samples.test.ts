import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { openPage } from "./support/browser.js";

async function openSample(name, options) {
  const page = await openPage({ path: `/samples/index.html#/graphics/${name}`, ...options });
  return [page, page.locator("compose-view")];
}

test("the mesh editor takes a real drag and keys, and copies its code", async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const [page, host] = await openSample("mesh-editor", { permissions });
  const vertex = (name) => host.getByRole("button", { name: `Vertex ${name}`, exact: true });
  const from = await vertex("0, 1").boundingBox();
  const to = await vertex("0, 2").boundingBox();
  await page.mouse.move(from.x + 16, from.y + 16);
  await page.mouse.down();
  await page.mouse.move((from.x + to.x) / 2 + 16, from.y + 16, { steps: 4 });
  await page.mouse.up();
  await vertex("0, 1").focus();
  await page.keyboard.press("ArrowDown");
  await host.getByRole("button", { name: "Copy code" }).click();
  await host.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'mesh.setVertex(0, 1, Offset(0.75, 0.02), Color("#e0559a"));',
  );
});

test("a layer's snapshot is saved as a PNG", async () => {
  const [page, host] = await openSample("layer-snapshot");
  await host.getByRole("button", { name: "Take snapshot" }).click();
  const download = page.waitForEvent("download");
  await host.getByRole("button", { name: "Save as PNG" }).click();
  const { width, height, data } = PNG.sync.read(readFileSync(await (await download).path()));
  expect([width, height, ...data.subarray(0, 4)]).toEqual([300, 180, 0xb3, 0x26, 0x1e, 255]);
});
