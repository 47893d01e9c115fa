import { Modifier } from "compose-elements";
import { Surface } from "compose-elements/material";
import { expect, test } from "vitest";
import { sample as ring } from "../../samples/layout/custom-layout.js";
import { sample as showcase } from "../../samples/showcase/mesh-pager.js";
import { mount } from "../support/mount.js";

test("the ring makes room for a new child by placement alone", async () => {
  const rule = await mount(() => Surface(Modifier.fillMaxSize(), ring.content));
  const before = rule.onNodeWithText("2").getBoundsInRoot();
  rule.mainClock.autoAdvance = false;
  await rule
    .onNodeWithContentDescription("Children")
    .performSemanticsAction("setProgress", (set) => set(12));
  await rule.mainClock.advanceTimeBy(100);
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0, placed: 1 });
  expect(rule.onNodeWithText("2").getBoundsInRoot().left).toBeLessThan(before.left);
});

test("the showcase drifts without composing or measuring", async () => {
  const rule = await mount(showcase.content, { autoAdvance: false, width: 300, height: 500 });
  await rule.mainClock.advanceTimeBy(200);
  const color = rule.pixelAt(150, 30);
  expect(await rule.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded: 1 });
  await rule.mainClock.advanceTimeBy(800);
  expect(rule.pixelAt(150, 30)).not.toEqual(color);
});
