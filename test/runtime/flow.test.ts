import {
  CancellationError,
  delay,
  LaunchedEffect,
  mutableStateOf,
  snapshotFlow,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";
import { after } from "./support.js";

const consumers = {
  collect: (flow, consume) => flow.collect(consume),
  async "for await"(flow, consume) {
    for await (const value of flow) await consume(value);
  },
};

test.each(Object.keys(consumers))(
  "operators apply under %s, which ends with its effect",
  async (name) => {
    const [count, isShown] = [mutableStateOf(0), mutableStateOf(true)];
    const log = [];
    const tens = snapshotFlow(() => count.value)
      .map((it) => Math.floor(it / 10))
      .distinctUntilChanged()
      .filter((it) => it !== 2);
    const consume = (value) => {
      log.push(value);
      // It must inherit the effect's scope, and so be cancelled with it.
      delay(60_000).catch(() => log.push("cancelled"));
    };
    const rule = await mount(
      () => void (isShown.value && LaunchedEffect(() => consumers[name](tens, consume))),
    );
    for (const value of [5, 12, 19, 25, 31]) await after(rule, () => (count.value = value));
    await after(rule, () => (isShown.value = false));
    await after(rule, () => (count.value = 99));
    expect(log).toEqual([0, 1, 3, "cancelled", "cancelled", "cancelled"]);
  },
);

test("first waits for a value that passes, or for its signal", async () => {
  const rule = await mount(() => {});
  const count = mutableStateOf(0);
  const flow = snapshotFlow(() => count.value);
  const controller = new AbortController();
  const [large, never] = [flow.first((it) => it > 5), flow.first(controller, (it) => it < 0)];
  expect(await flow.first()).toBe(0);
  for (const value of [3, 8, 9]) await after(rule, () => (count.value = value));
  controller.abort();
  expect(await large).toBe(8);
  await expect(never).rejects.toBeInstanceOf(CancellationError);
});

test("collectLatest cancels the work on the value before", async () => {
  const query = mutableStateOf("a");
  const searched = [];
  const search = async (text) => {
    await delay(100);
    searched.push(text);
  };
  const rule = await mount(() =>
    LaunchedEffect(() => snapshotFlow(() => query.value).collectLatest(search)),
  );
  await rule.mainClock.advanceTimeBy(50);
  query.value = "ab";
  await rule.mainClock.advanceTimeBy(200);
  expect(searched).toEqual(["ab"]);
});
