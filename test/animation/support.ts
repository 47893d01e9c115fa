import { AnimationVector2D, LinearEasing, TwoWayConverter, tween } from "compose-elements";
import { mount } from "../support/mount.js";

/** A tween at constant speed, whose values a test can work out in its head. */
export const linear = (millis) => tween(millis, { easing: LinearEasing });

/** A type of the user's own, without `equals`. */
export const POINT = TwoWayConverter(
  ({ x, y }) => AnimationVector2D(x, y),
  ({ v1, v2 }) => ({ x: v1, y: v2 }),
);

/** Shows content on a clock that the test steps, at 10 ms a frame. */
export async function stepped(content = () => {}, options = {}) {
  const rule = await mount(content, { autoAdvance: false, ...options });
  rule.mainClock.frameMillis = 10;
  return rule;
}

/** Makes a change, and runs the frame that composes it and the one whose play time is 0. */
export async function begin(rule, change) {
  change();
  await rule.frame();
  await rule.frame();
}

/** Lets time pass, and throws any error that was reported. */
export async function pass(rule, millis) {
  await rule.mainClock.advanceTimeBy(millis);
  await rule.waitForIdle();
}

/** What `read` gives after each of the next frames. */
export async function record(rule, frames, read) {
  const values = [];
  for (let frame = 0; frame < frames; frame++) {
    await rule.frame();
    values.push(read());
  }
  return values;
}
