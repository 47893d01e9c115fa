import fc from "fast-check";
import { expect, test } from "vitest";
import { frames } from "../support/browser.js";
import { inputOf } from "../support/input.js";
import { openGallery, SAMPLES_BY_GROUP, showSample } from "./support.js";

/** `MONKEY_SEED=7 MONKEY_STEPS=200` makes another, longer run. */
const SEED = Number(process.env.MONKEY_SEED ?? 1);
const STEPS = Number(process.env.MONKEY_STEPS ?? 24);
const KEYS =
  "Tab Shift+Tab Enter Space Escape ArrowLeft ArrowRight ArrowUp ArrowDown PageDown Home End a";

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const point = fc.tuple(between(10, 350), between(150, 480));
const pointer = fc.constantFrom("mouse", "finger", "secondFinger");

/** What the monkey can do. A press may stay down through any of the others. */
const ACTIONS = {
  async tap(input, { pointer, point }) {
    if (input[pointer].isDown) await input[pointer].up();
    else await input[pointer].tap(point);
  },
  async drag(input, { pointer, point, target }) {
    if (!input[pointer].isDown) await input[pointer].down(point);
    await input[pointer].moveTo(target, { millis: 32 });
  },
  async fling(input, step) {
    await ACTIONS.drag(input, step);
    await input[step.pointer].up();
  },
  cancel: (input) => (input.finger.isDown || input.secondFinger.isDown) && input.cancelTouch(),
  wheel: (input, { point, delta }) => input.wheel(point, delta),
  key: (_, { key }, page) => page.keyboard.press(key),
  resize: (_, { size }, page) =>
    page.evaluate(
      ([maxWidth, maxHeight]) => void Object.assign(host.style, { maxWidth, maxHeight }),
      size,
    ),
  reattach: (_, { isMove }, page) =>
    page.evaluate(async (isMove) => {
      const { parentNode, nextSibling } = host;
      host.remove();
      if (!isMove) await new Promise(requestAnimationFrame);
      parentNode.insertBefore(host, nextSibling);
    }, isMove),
};

const length = fc.constantFrom("", "0px", "37px", "301px", "420px");
const step = fc.record({
  action: fc.constantFrom("tap", "tap", "drag", "fling", "key", "key", ...Object.keys(ACTIONS)),
  pointer,
  point,
  target: point,
  delta: fc.tuple(between(-300, 300), between(-300, 300)),
  key: fc.constantFrom(...KEYS.split(" ")),
  size: fc.tuple(length, length),
  isMove: fc.boolean(),
});

/** Keeps links, and swipes at the page's edge, from leaving the gallery. */
function stayOnPage() {
  addEventListener(
    "click",
    (event) => event.composedPath().some(({ href }) => href) && event.preventDefault(),
  );
  addEventListener("DOMContentLoaded", () => {
    document.documentElement.style.overscrollBehavior = "none";
  });
}

/** What still believes that a pointer is down or that something is being dragged. */
function findStuck() {
  const { root, pointers } = host.platform.owner;
  const stuck = pointers.isBusy ? ["a pointer"] : [];
  const visit = (layout) => {
    if (layout.chain.nodes.some((node) => node.config?.state?.isScrollInProgress))
      stuck.push(layout.name);
    layout.children.forEach(visit);
  };
  visit(root);
  return stuck;
}

test.each(SAMPLES_BY_GROUP)(
  "random input leaves the %s samples with no error and no stuck gesture",
  async (_, paths) => {
    const page = await openGallery({ hasTouch: true, init: stayOnPage });
    const input = await inputOf(page);
    input.secondFinger = input.createFinger();
    for (const path of paths) {
      await showSample(page, path);
      const seed = [...path].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, SEED);
      for (const next of fc.sample(step, { seed, numRuns: STEPS }))
        await ACTIONS[next.action](input, next, page);
      for (const pointer of [input.mouse, input.finger, input.secondFinger]) {
        if (pointer.isDown) await pointer.up();
      }
      await ACTIONS.resize(input, { size: ["", ""] }, page);
      await frames(page);
      await expect.poll(() => page.evaluate(findStuck), { message: path }).toEqual([]);
      expect.soft(page.errors.splice(0), path).toEqual([]);
    }
  },
  600_000,
);

test("a drag that is never released counts as stuck", async () => {
  const page = await openGallery({ hasTouch: true });
  await showSample(page, "web/article");
  await ACTIONS.drag(await inputOf(page), {
    pointer: "finger",
    point: [200, 400],
    target: [200, 300],
  });
  await expect.poll(() => page.evaluate(findStuck)).toEqual(["a pointer", "Column"]);
});
