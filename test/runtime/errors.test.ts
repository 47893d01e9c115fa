import { signal } from "@preact/signals-core";
import {
  Box,
  coroutineScope,
  delay,
  derivedStateOf,
  LaunchedEffect,
  Modifier,
  mutableStateOf,
  remember,
  SideEffect,
  withFrameNanos,
} from "compose-elements";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../support/mount.js";
import { after } from "./support.js";

const fail = () => {
  throw new Error("planned");
};

test.each([
  ["a click handler", Modifier.clickable(fail)],
  ["an async click handler", Modifier.clickable(async () => fail(await null))],
])("an exception in %s goes to the host, which goes on", async (_, modifier) => {
  const rule = await mount(() => Box(Modifier.fillMaxSize().andThen(modifier)));
  await expect(rule.onRoot().performClick()).rejects.toThrow("planned");
  await expect(rule.onRoot().performClick()).rejects.toThrow("planned");
});

test("a coroutine that throws is reported, and its siblings go on", async () => {
  const log = [];
  const rule = await mount(() =>
    LaunchedEffect((scope) => {
      scope.launch(async () => fail(await delay(10)));
      scope.launch(async () => log.push(await delay(50)));
    }),
  );
  await rule.mainClock.advanceTimeBy(100);
  expect([rule.takeErrors().length, log.length]).toEqual([1, 1]);
});

test("a coroutineScope whose block throws cancels what it launched, and rejects", async () => {
  await mount(() => {});
  let job;
  const call = coroutineScope((scope) => {
    job = scope.launch(() => delay(10));
    fail();
  });
  await expect(call).rejects.toThrow("planned");
  expect(job.isCancelled).toBe(true);
});

test("a failure of a call that nobody awaits is not swallowed", async () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason.message);
  process.on("unhandledRejection", note);
  onTestFinished(() => void process.off("unhandledRejection", note));
  const rule = await mount(() => {});
  withFrameNanos(fail);
  await rule.frame();
  await new Promise((resolve) => setTimeout(resolve));
  expect(unhandled).toEqual(["planned"]);
});

const restless = {
  "a plain signal in composition": () => {
    const count = remember(() => signal(0));
    count.value++;
  },
  "a side effect": () => {
    const count = remember(() => mutableStateOf(0));
    const seen = count.value;
    SideEffect(() => (count.value = seen + 1));
  },
  "a size callback": () => {
    const size = remember(() => mutableStateOf(1));
    Box(Modifier.requiredSize(size.value).onSizeChanged(() => size.value++));
  },
  "a draw block": () => {
    const count = remember(() => mutableStateOf(0));
    Box(Modifier.size(5).drawBehind(() => count.value++));
  },
};

test.each(Object.keys(restless))(
  "a feedback loop through %s ends in an error, and asks for no more frames",
  async (name) => {
    const rule = await mount(() => {}, { autoAdvance: false });
    await expect(rule.setContent(restless[name])).rejects.toThrow(
      /keeps being invalidated.*Move the write/,
    );
    await rule.mainClock.advanceTimeBy(50);
    rule.takeErrors();
    expect(rule.hasPendingFrame).toBe(false);
  },
);

test.each([
  [() => remember(1), "remember: the last argument is 1. Pass a function last."],
  [() => LaunchedEffect(1), "LaunchedEffect: the last argument is 1. Pass a function last."],
  [() => remember(() => Box()), /remember: its calculation called a composable/],
  [() => LaunchedEffect(() => Box()), /Box was called outside composition/],
  [() => LaunchedEffect(() => delay(NaN)), "delay: timeMillis is NaN"],
])("misuse is named (%#)", async (content, message) => {
  await expect(mount(content)).rejects.toThrow(message);
});

test("derivedStateOf takes its policy as an option", async () => {
  const count = mutableStateOf(0);
  const policy = { equivalent: (a, b) => Math.abs(a - b) < 10 };
  const coarse = derivedStateOf({ policy }, () => count.value);
  const seen = [];
  const rule = await mount(() => void seen.push(coarse.value));
  for (const value of [5, 12]) await after(rule, () => (count.value = value));
  expect(seen).toEqual([0, 12]);
});
