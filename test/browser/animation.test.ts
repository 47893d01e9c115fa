import { expect, test } from "vitest";
import { capture, openPage } from "./support/browser.js";

/** Replaces the page's frames with `step(millis)`, which runs one frame that much later. */
function installManualFrames() {
  const callbacks = new Map();
  let now = 0;
  let lastId = 0;
  window.requestAnimationFrame = (callback) => {
    callbacks.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => callbacks.delete(id);
  window.step = async (millis, count = 1) => {
    for (let frame = 0; frame < count; frame++) {
      now += millis;
      const due = [...callbacks.values()];
      callbacks.clear();
      for (const callback of due) await callback(now);
      await new Promise((resolve) => setTimeout(resolve));
    }
  };
  window.pendingFrames = () => callbacks.size;
  window.mountStepped = async (content) => {
    let isMounted = false;
    mount(content).then(() => {
      isMounted = true;
    });
    while (!isMounted) await step(0);
  };
}

const openStepped = (options = {}) => openPage({ init: installManualFrames, ...options });

test("after a minute between two frames, values are bounded and end where they should", async () => {
  const page = await openStepped();
  const { midway, after } = await page.evaluate(async () => {
    const { Animatable, Box, Color, Modifier, spring, tween } = ui;
    const isOn = ui.mutableStateOf(false);
    const bouncy = spring({ dampingRatio: 0.2, stiffness: 50 });
    const [sprung, coasting, bounded] = [0, 0, 0].map((start) => Animatable(start));
    const scroll = ui.ScrollState(0);
    let states;
    await mountStepped(() => {
      const target = isOn.value ? 300 : 0;
      states = {
        sprung,
        coasting,
        bounded,
        scroll,
        followed: ui.animateFloatAsState(target, bouncy),
        transition: ui
          .updateTransition(target)
          .animateDp({ transitionSpec: () => bouncy }, (it) => it),
        loop: ui
          .rememberInfiniteTransition()
          .animateFloat(10, 20, ui.infiniteRepeatable(tween(700))),
      };
      Box(Modifier.height(100).verticalScroll(scroll), () => Box(Modifier.size(10, 1000)));
      Box(
        Modifier.offset(() => ui.Offset(sprung.value, 0))
          .size(20)
          .background(Color.Red),
      );
    });
    const read = () =>
      Object.fromEntries(Object.entries(states).map(([name, { value }]) => [name, value]));
    isOn.value = true;
    bounded.updateBounds({ upperBound: 150 });
    sprung.animateTo(300, bouncy);
    coasting.animateDecay(1000, ui.exponentialDecay());
    bounded.animateDecay(1000, ui.exponentialDecay());
    scroll.animateScrollTo(500, tween(2000));
    await step(16, 6);
    const midway = read();
    await step(60_000);
    return { midway, after: read() };
  });
  for (const value of Object.values(midway)) expect(value).toSatisfy((it) => it > 0 && it < 100);
  expect(after).toEqual({
    sprung: 300,
    coasting: expect.closeTo(238.07),
    bounded: 150,
    scroll: 500,
    followed: 300,
    transition: 300,
    loop: expect.toSatisfy((it) => it >= 10 && it <= 20),
  });
  expect((await capture(page)).at(310, 10)).toEqual([255, 0, 0, 255]);
});

test("prefers-reduced-motion ends animations at once, live, unless the host says otherwise", async () => {
  const page = await openStepped({ reducedMotion: "reduce" });
  await page.evaluate(async () => {
    const spec = ui.tween(1000, { easing: ui.LinearEasing });
    const target = ui.mutableStateOf(0);
    let moving;
    await mountStepped(() => {
      moving = ui.animateFloatAsState(target.value, spec);
      window.loop = ui.rememberInfiniteTransition().animateFloat(0, 1, ui.infiniteRepeatable(spec));
    });
    /** How far a move of 100 has come a tenth of the way into its time. */
    window.probe = async () => {
      await step(2000);
      const start = target.value;
      target.value += 100;
      await step(100, 3);
      return Math.round(moving.value - start);
    };
  });
  expect(await page.evaluate(async () => [await probe(), loop.value, pendingFrames()])).toEqual([
    100, 1, 0,
  ]);
  await page.evaluate(() => {
    host.motionDurationScale = 2;
  });
  expect(await page.evaluate(() => probe())).toBe(5);
  await page.evaluate(() => {
    host.motionDurationScale = null;
  });
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect.poll(() => page.evaluate(() => ui.MotionDurationScale.scaleFactor)).toBe(1);
  expect(await page.evaluate(async () => [await probe(), pendingFrames()])).toEqual([10, 1]);
});

test("under reduced motion, a touch still drags a list and flings it", async () => {
  const page = await openPage({ reducedMotion: "reduce", hasTouch: true });
  await page.evaluate(() => {
    const { Box, Modifier } = ui;
    window.position = ui.ScrollState(0);
    window.coasted = new Set();
    window.isReleased = false;
    addEventListener("pointerup", () => (isReleased = true), true);
    ui.snapshotFlow(() => position.value).collect((value) => isReleased && coasted.add(value));
    return mount(() =>
      Box(Modifier.fillMaxSize().verticalScroll(position), () => Box(Modifier.size(400, 50_000))),
    );
  });
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const touch = (type, index, touchPoints = [{ x: 200, y: 380 - 40 * index }]) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints,
      timestamp: start + index * 0.01,
    });
  await touch("touchStart", 0);
  for (let index = 1; index <= 8; index++) await touch("touchMove", index);
  await expect.poll(() => page.evaluate(() => position.value)).toBeGreaterThan(280);
  await touch("touchEnd", 8, []);
  await expect
    .poll(() => page.evaluate(() => !position.isScrollInProgress && position.value))
    .toBeGreaterThan(1500);
  expect(await page.evaluate(() => coasted.size)).toBeGreaterThan(2);
});

test("a cancellation is no unhandled rejection, but any other failure is", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    await mount(() => {});
    const value = ui.Animatable(0);
    const derived = async () => {
      await value.animateTo(5, ui.tween(60_000));
    };
    derived();
    value.animateTo(1).then(() => {});
    value.animateTo(2, () => {
      throw new Error("planned");
    });
  });
  await expect.poll(() => page.errors.length).toBeGreaterThan(0);
  expect(page.errors.splice(0)).toEqual([expect.stringContaining("planned")]);
});
