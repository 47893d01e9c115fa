import { Box, Modifier, Offset, Velocity, VelocityTracker } from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

function velocityOf(samples, maximum) {
  const tracker = VelocityTracker();
  for (const [time, x, y] of samples) tracker.addPosition(time, Offset(x, y));
  const { x, y } = tracker.calculateVelocity(maximum);
  return [Math.round(x) || 0, Math.round(y) || 0];
}

const series = (count, sampleAt) => Array.from({ length: count }, (_, index) => sampleAt(index));

// A swipe that AndroidX recorded for its own tests (Apache 2.0): time, x and y.
// biome-ignore format: a table
const RECORDED = [
  [0, 266, 327.4286], [15, 266, 327.4286], [53, 261.1429, 337.1429], [61, 258.2857, 343.1429],
  [69, 254.5714, 354], [77, 250.2857, 368.2857], [84, 247.4286, 382.8571], [92, 245.1429, 397.4286],
  [100, 243.1429, 411.7143], [107, 242.2857, 426.2857], [115, 241.7143, 440.5714],
  [123, 241.7143, 454.5714], [130, 242.5714, 467.7143], [139, 243.4286, 477.4286],
  [147, 244.8571, 485.7143], [154, 246.2857, 493.1429], [162, 248, 499.7143],
];

test.each([
  ["a recorded swipe", RECORDED, [356, 967]],
  ["two samples", series(2, (i) => [10 * i, 0, 30 * i]), [0, 0]],
  ["samples of one instant", series(4, (i) => [5, i, i]), [0, 0]],
  ["an accelerating pointer", series(9, (i) => [10 * i, 0, i * i]), [0, 1600]],
  [
    "what follows a 50 ms gap",
    [...series(3, (i) => [10 * i, 50 * i, 0]), ...series(3, (i) => [70 + 10 * i, 110 + 5 * i, 0])],
    [500, 0],
  ],
  ["the last 100 ms", series(16, (i) => [10 * i, i < 5 ? -900 : i, 0]), [100, 0]],
  ["the last 20 samples", series(30, (i) => [i, i < 10 ? -900 : i, 0]), [1000, 0]],
])("the velocity of %s", (_name, samples, expected) => {
  expect(velocityOf(samples)).toEqual(expected);
});

test("each axis is clamped by itself, to a maximum that must be positive", () => {
  const samples = series(6, (i) => [8 * i, 96 * i, -24 * i]);
  expect(velocityOf(samples, { maximumVelocity: Velocity(8000, 8000) })).toEqual([8000, -3000]);
  expect(() => velocityOf(samples, Velocity(0, 1))).toThrow(/calculateVelocity.*maximumVelocity/);
});

async function trackPointer() {
  const tracker = VelocityTracker();
  const track = Modifier.fillMaxSize().pointerInput((input) =>
    input.awaitPointerEventScope(async (scope) => {
      for (;;) tracker.addPointerInputChange((await scope.awaitPointerEvent()).changes[0]);
    }),
  );
  const ui = await mount(() => Box(track));
  const finger = ui.createPointer();
  await finger.down(Offset.Zero);
  return { ui, finger, tracker };
}

test.each([
  [40, 2000],
  [41, 0],
])("a release %d ms after the last move has a velocity of %d", async (pause, expected) => {
  const { ui, finger, tracker } = await trackPointer();
  for (let step = 0; step < 3; step++) await finger.moveBy(Offset(0, 32));
  await ui.mainClock.advanceTimeBy(pause, { ignoreFrameDuration: true });
  await finger.up();
  expect(tracker.calculateVelocity().y).toBeCloseTo(expected, 3);
});

test("coalesced positions count as samples", async () => {
  const { ui, finger, tracker } = await trackPointer();
  const at = (millis) => ({
    uptimeMillis: ui.mainClock.currentTime + millis,
    position: Offset(3 * millis, 0),
  });
  const sample = { ...at(12), id: finger.id, type: "Touch", pressed: true };
  await ui.owner.pointers.dispatch({
    type: "Move",
    sample: { ...sample, historical: [at(4), at(8)] },
  });
  expect(tracker.calculateVelocity().x).toBeCloseTo(3000, 3);
});
