import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

function mountCounter() {
  const { Color, DisposableEffect, Modifier, mutableStateOf, remember, Text } = ui;
  window.log = [];
  return mount(() => {
    const count = remember(() => mutableStateOf(0));
    DisposableEffect((effect) => {
      log.push("start");
      return effect.onDispose(() => log.push("end"));
    });
    const button = Modifier.size(100).background(Color.Red);
    Text(
      `Count ${count.value}`,
      button.clickable({ indication: null }, () => count.value++),
    );
  });
}

test("a moved element keeps its state, and its handlers run once", async () => {
  const page = await openPage();
  await page.evaluate(mountCounter);
  await page.getByText("Count 0").click();
  await page.evaluate(() => document.body.appendChild(document.createElement("main")).append(host));
  await page.getByText("Count 1").click();
  await page.getByText("Count 2").waitFor();
  expect(await page.evaluate(() => log)).toEqual(["start"]);
  expect((await capture(page)).at(90, 90)).toEqual([255, 0, 0, 255]);
});

test("a removed element ends its effects and frees its canvas, and works when attached again", async () => {
  const page = await openPage();
  await page.evaluate(mountCounter);
  const removed = await page.evaluate(async () => {
    const canvas = host.shadowRoot.querySelector("canvas");
    host.remove();
    await new Promise(requestAnimationFrame);
    return [canvas.width * canvas.height, ...log];
  });
  expect(removed).toEqual([0, "start", "end"]);
  await page.evaluate(() => document.body.append(host));
  await page.getByText("Count 0").click();
  await page.getByText("Count 1").waitFor();
  expect((await capture(page)).at(90, 90)).toEqual([255, 0, 0, 255]);
});

test("200 removed hosts, some in mid-animation, leave nothing behind", async () => {
  const page = await openPage();
  const session = await page.context().newCDPSession(page);
  const mountAndRemove = (rounds) =>
    page.evaluate(async (rounds) => {
      const { BasicTextField, Column, HtmlView, LaunchedEffect, LazyColumn, Modifier, Text } = ui;
      window.shared ??= ui.mutableStateOf(0);
      window.references = [];
      const createContent = (isMoving) => {
        const state = ui.LazyListState();
        references.push(new WeakRef(state));
        return () =>
          Column(
            Modifier.graphicsLayer((layer) => Object.assign(layer, { translationX: shared.value })),
            () => {
              Text(
                `Shared ${shared.value}`,
                Modifier.clickable(() => {}),
              );
              BasicTextField("", () => {});
              HtmlView(lit.html`<b>HTML</b>`);
              LazyColumn({ state }, (list) => list.items(9999, (index) => Text(index)));
              if (isMoving) LaunchedEffect(() => ui.animateScrollBy(state, 9000, ui.tween(60_000)));
            },
          );
      };
      for (let round = 0; round < rounds; round++) {
        const hosts = await Promise.all(
          Array.from({ length: 10 }, (_, index) => mount(createContent(index % 2), "height: 90px")),
        );
        await new Promise(requestAnimationFrame);
        for (const host of hosts) {
          references.push(new WeakRef(host));
          host.remove();
        }
      }
      window.host = null;
    }, rounds);
  const collect = async () => {
    await frames(page);
    await session.send("HeapProfiler.collectGarbage");
    const { jsEventListeners, nodes } = await session.send("Memory.getDOMCounters");
    const alive = await page.evaluate(() => references.filter((it) => it.deref()).length);
    return { alive, jsEventListeners, nodes };
  };
  await mountAndRemove(1);
  await expect.poll(async () => (await collect()).alive).toBe(0);
  const baseline = await collect();
  await mountAndRemove(20);
  await expect.poll(collect).toEqual(baseline);

  const requests = await page.evaluate(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => ++count && request(callback);
    shared.value++;
    for (let frame = 0; frame < 5; frame++) await new Promise(request);
    return count;
  });
  expect(requests).toBe(0);
});

test("a host out of view paints nothing, and is up to date when it comes back", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    document.body.style.height = "5000px";
    window.color = ui.mutableStateOf(ui.Color.Red);
    await mount(() => ui.Canvas(ui.Modifier.size(50), (d) => d.drawRect(color.value)));
    scrollTo(0, 3000);
    await new Promise((resolve) =>
      new IntersectionObserver((all) => all.at(-1).isIntersecting || resolve()).observe(host),
    );
  });
  await frames(page);
  const pixel = await page.evaluate(async () => {
    color.value = ui.Color.Blue;
    await host.updateComplete;
    return [
      ...host.shadowRoot.querySelector("canvas").getContext("2d").getImageData(9, 9, 1, 1).data,
    ];
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(async () => (await capture(page)).at(9, 9)).toEqual([0, 0, 255, 255]);
});
