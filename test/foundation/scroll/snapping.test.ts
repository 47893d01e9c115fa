import {
  Box,
  LazyListState,
  LazyRow,
  Modifier,
  Offset,
  rememberSnapFlingBehavior,
  SnapPosition,
  snapFlingBehavior,
  splineBasedDecay,
  spring,
  tween,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, focusNext, hover, sendKey } from "../../support/gestures.js";
import { createRule, mount } from "../../support/mount.js";

/** Runs one fling over a line with a wall, and records what happened. */
async function fling(velocity, { approach, snap, spec = spring(), wall = Infinity }) {
  const ui = createRule();
  const run = { position: 0, furthest: 0, remaining: [], asked: null };
  const provider = {
    calculateApproachOffset: approach === undefined ? undefined : () => approach,
    calculateSnapOffset(speed) {
      run.asked = { at: run.position, speed };
      return snap;
    },
  };
  const scrollBy = (pixels) => {
    const consumed = Math.min(pixels, wall - run.position);
    run.position += consumed;
    run.furthest = Math.max(run.furthest, run.position);
    return consumed;
  };
  const left = snapFlingBehavior(provider, splineBasedDecay(), spec).performFling(
    velocity,
    { scrollBy },
    (distance) => run.remaining.push(distance),
  );
  await ui.waitForIdle();
  return { ...run, left: await left };
}

test("with no approach of its own, a fling decays to rest and then snaps", async () => {
  const { asked, position, left } = await fling(1000, { snap: 6 });
  expect([asked.at, asked.speed, position - asked.at, left]).toEqual([
    expect.closeTo(194, 0),
    0,
    expect.closeTo(6),
    0,
  ]);
});

test("a decay is cut at the approach, and the snap starts with the speed that is left", async () => {
  const { asked, position, remaining } = await fling(4000, { approach: 1000, snap: 50 });
  expect([asked.at, position]).toEqual([expect.closeTo(1000), expect.closeTo(1050)]);
  expect(asked.speed).toBeGreaterThan(2000);
  expect(asked.speed).toBeLessThan(4000);
  expect([remaining[0], remaining.at(-1)]).toEqual([1000, 0]);
  expect(remaining).toContain(50);
});

test("the snap spec covers an approach that decay would not, in the velocity's direction", async () => {
  const { asked } = await fling(-100, { approach: 500, snap: 0, spec: tween(200) });
  expect(asked.at).toBeCloseTo(-500);
  expect((await fling(0, { approach: 500, snap: 0 })).position).toBe(0);
});

test("a bouncy spring never overshoots", async () => {
  const spec = spring({ dampingRatio: 0.2 });
  expect((await fling(0, { snap: 100, spec })).furthest).toBeCloseTo(100);
});

test("at a wall it gives back velocity, but no more than it began with", async () => {
  const { position, left } = await fling(300, { approach: 0, snap: 500, wall: 100 });
  expect([position, left]).toEqual([100, 300]);
});

test("snap positions halve each length by itself", () => {
  const positions = ["Start", "Center", "End"].map((name) =>
    SnapPosition[name].position(431, 100, 10, 20, 0, 5),
  );
  expect(positions).toEqual([0, 150, 301]);
});

test("a snapping row rests on an item after a drag, a flick, the wheel and a key", async () => {
  const state = LazyListState();
  const ui = await mount(() => {
    const flingBehavior = rememberSnapFlingBehavior(state, { snapPosition: SnapPosition.Start });
    LazyRow({ state, flingBehavior }, (row) => row.items(50, () => Box(Modifier.size(100, 400))));
  });
  const rest = async () => {
    await ui.mainClock.advanceTimeBy(64);
    await ui.waitForIdle();
    return state.firstVisibleItemIndex + state.firstVisibleItemScrollOffset / 100;
  };
  await drag(ui, [-57, 0]);
  expect(await rest()).toBe(0);
  await drag(ui, [-58, 0]);
  expect(await rest()).toBe(1);
  await flick(ui, [-500, 0]);
  expect(await rest()).toBe(2);
  await (await hover(ui)).scroll(Offset(45, 0));
  expect(await rest()).toBe(3);
  await focusNext(ui);
  await sendKey(ui, "ArrowRight");
  expect(await rest()).toBe(4);
  await sendKey(ui, "ArrowLeft");
  expect(await rest()).toBe(3);

  ui.mainClock.autoAdvance = false;
  for (let press = 0; press < 5; press++) {
    await sendKey(ui, "ArrowRight");
    await ui.mainClock.advanceTimeBy(32);
  }
  ui.mainClock.autoAdvance = true;
  expect(await rest()).toBe(8);
});

test("bad input names the call and the value", async () => {
  const provider = { calculateSnapOffset: () => 0 };
  expect(() => snapFlingBehavior({}, splineBasedDecay(), spring())).toThrow(/calculateSnapOffset/);
  expect(() => snapFlingBehavior(provider, spring(), spring())).toThrow(/decayAnimationSpec/);
  expect(() => snapFlingBehavior(provider, splineBasedDecay(), 300)).toThrow(/snapAnimationSpec/);
  await expect(fling(0, { snap: NaN })).rejects.toThrow(/calculateSnapOffset.*NaN/);
});
