import { signal } from "@preact/signals-core";
import {
  Box,
  CompositionLocalProvider,
  composable,
  compositionLocalOf,
  derivedStateOf,
  Modifier,
  mutableIntStateOf,
  mutableStateListOf,
  mutableStateMapOf,
  mutableStateOf,
  neverEqualPolicy,
  Offset,
  referentialEqualityPolicy,
  remember,
  rememberSaveable,
  rememberSaveableStateHolder,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";
import { after, errorsOf } from "./support.js";

/** What a composable that calls `read` sees, after each change in turn. */
async function seenThrough(read, ...changes) {
  const seen = [];
  const rule = await mount(() => void seen.push(read()));
  for (const change of changes) await after(rule, change);
  return seen;
}

test.each([
  ["the default", undefined, 1],
  ["the referential", referentialEqualityPolicy(), 2],
  ["the never-equal", neverEqualPolicy(), 3],
])("%s policy decides which writes are changes", async (_, policy, compositions) => {
  const state = mutableStateOf(Offset(1, 1), { policy });
  const equal = Offset(1, 1);
  const write = () => (state.value = equal);
  expect(await seenThrough(() => state.value, write, write)).toHaveLength(compositions);
});

test("derived state over a plain signal recomposes only when its result changes", async () => {
  const count = signal(0);
  const isMany = derivedStateOf(() => count.value > 1);
  const step = () => count.value++;
  expect(await seenThrough(() => isMany.value, step, step, step)).toEqual([false, true]);
});

test("a state list is observed through array methods and Kotlin's", async () => {
  const list = mutableStateListOf(2, 1);
  const changes = [
    () => list.add(3),
    () => list.sort(),
    () => list.remove(9),
    () => (list[0] = 1),
    () => list.removeAt(0),
    () => list.clear(),
  ];
  expect(await seenThrough(() => list.map(String).join(""), ...changes)).toEqual([
    "21",
    "213",
    "123",
    "23",
    "",
  ]);
  expect(() => list.get(4)).toThrow(/get: index is 4/);
});

test("a state map is observed", async () => {
  const map = mutableStateMapOf(["a", 1]);
  const changes = [() => map.put("b", 2), () => map.set("b", 2), () => map.remove("a")];
  expect(await seenThrough(() => [...map.keys()].join(""), ...changes)).toEqual(["a", "ab", "b"]);
});

test("a scope restarts alone, and is skipped when its options and modifier are equal", async () => {
  const [outer, inner] = [mutableIntStateOf(0), mutableIntStateOf(0)];
  const log = [];
  const Child = composable(() => void log.push(`child ${inner.value}`));
  const rule = await mount(() => {
    log.push(`parent ${outer.value}`);
    Child({ modifier: Modifier.padding(4), at: Offset(1, 2) });
  });
  await after(rule, () => outer.value++);
  await after(rule, () => inner.value++);
  expect(log).toEqual(["parent 0", "child 0", "parent 1", "child 1"]);
  expect(rule.hasPendingFrame).toBe(false);
});

test("a local reaches readers below skipped scopes, and the nearest provider wins", async () => {
  const Local = compositionLocalOf(() => "default");
  const provided = mutableStateOf("a");
  const log = [];
  const Reader = composable((name) => void log.push(`${name} ${Local.current}`));
  const Between = composable(() => {
    Reader("outer");
    CompositionLocalProvider(Local.provides("fixed"), () => Reader("inner"));
  });
  const rule = await mount(() => {
    Reader("none");
    CompositionLocalProvider(Local.provides(provided.value), () => Between());
  });
  await after(rule, () => (provided.value = "b"));
  expect(log).toEqual(["none default", "outer a", "inner fixed", "outer b"]);
});

test("saveable state comes back with its content, and remembered state does not", async () => {
  const page = mutableStateOf("a");
  let serial = 0;
  const seen = await seenThrough(
    () => {
      let values = [];
      rememberSaveableStateHolder().SaveableStateProvider(page.value, () => {
        values = [rememberSaveable(() => serial++), remember(() => serial++)];
      });
      return values;
    },
    () => (page.value = "b"),
    () => (page.value = "a"),
  );
  expect(seen).toEqual([
    [0, 1],
    [2, 3],
    [0, 4],
  ]);
});

test("a composed modifier has its own state on each layout", async () => {
  let serial = 0;
  const sized = Modifier.composed((modifier) => modifier.size(remember(() => ++serial * 10)));
  const rule = await mount(() => {
    Box(sized.testTag("first"));
    Box(sized.testTag("second"));
  });
  expect([rule.boundsOf("first").width, rule.boundsOf("second").width]).toEqual([10, 20]);
});

test("a scope that throws keeps its last layout, and tries again when its state changes", async () => {
  const size = mutableStateOf(10);
  const rule = await mount(() => {
    Box(Modifier.size(size.value).testTag("box"));
    if (size.value === 20) throw new Error("twenty");
  });
  expect(await errorsOf(rule, () => (size.value = 20))).toEqual(["twenty"]);
  expect(rule.boundsOf("box").width).toBe(10);
  await after(rule, () => (size.value = 30));
  expect(rule.boundsOf("box").width).toBe(30);
});

test("misuse gets an error that names the composable and the fix", async () => {
  expect(() => Box()).toThrow(/Box was called outside composition\. Call it from/);
  const count = mutableStateOf(0);
  const Restless = composable({ name: "Restless" }, () => void count.value++);
  await expect(mount(() => Restless())).rejects.toThrow(
    /Restless keeps being invalidated.*Move the write/,
  );
  const Endless = composable({ name: "Endless" }, () => Endless());
  await expect(mount(() => Endless())).rejects.toThrow(/Endless is nested too deeply/);
  await expect(mount(() => Box(async () => {}))).rejects.toThrow(/Box was given an async function/);
});
