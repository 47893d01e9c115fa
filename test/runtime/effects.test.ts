import {
  awaitCancellation,
  CancellationError,
  coroutineScope,
  DisposableEffect,
  delay,
  LaunchedEffect,
  MutatePriority,
  MutatorMutex,
  mutableStateOf,
  produceState,
  remember,
  rememberCoroutineScope,
  rememberUpdatedState,
  SideEffect,
  snapshotFlow,
  withFrameNanos,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";
import { after, errorsOf } from "./support.js";

const manual = { autoAdvance: false };

/** Runs the block as a `LaunchedEffect` that `leave` removes. */
async function launch(block) {
  const isShown = mutableStateOf(true);
  const rule = await mount(() => void (isShown.value && LaunchedEffect(block)), manual);
  const leave = () => {
    isShown.value = false;
    return rule.frame();
  };
  return { rule, leave, wait: (millis) => rule.mainClock.advanceTimeBy(millis) };
}

test("effects leave in reverse, enter in order, then side effects run, then coroutines start", async () => {
  const round = mutableStateOf(0);
  const log = [];
  const rule = await mount(() => {
    const now = round.value;
    LaunchedEffect(now, () => log.push(`launch ${now}`));
    SideEffect(() => log.push(`side ${now}`));
    for (const name of "ab") {
      DisposableEffect(now, (scope) => {
        log.push(`enter ${name}${now}`);
        return scope.onDispose(() => log.push(`leave ${name}${now}`));
      });
    }
    log.push(`compose ${now}`);
  });
  log.length = 0;
  await after(rule, () => round.value++);
  expect(log).toEqual([
    "compose 1",
    "leave b0",
    "leave a0",
    "enter a1",
    "enter b1",
    "side 1",
    "launch 1",
  ]);
});

test("a failed composition abandons what it remembered and runs no effect", async () => {
  const fails = mutableStateOf(false);
  const log = [];
  const rule = await mount(() => {
    if (!fails.value) return;
    remember(() => ({
      onRemembered: () => log.push("remembered"),
      onAbandoned: () => log.push("abandoned"),
    }));
    SideEffect(() => log.push("side"));
    throw new Error("failed");
  });
  expect(await errorsOf(rule, () => (fails.value = true))).toEqual(["failed"]);
  expect(log).toEqual(["abandoned"]);
});

test("an effect that throws is reported, and the others still run", async () => {
  const log = [];
  const content = () => {
    SideEffect(() => JSON.parse("{"));
    SideEffect(() => log.push("ran"));
  };
  await expect(mount(content)).rejects.toThrow(SyntaxError);
  expect(log).toEqual(["ran"]);
});

test("a loop of suspending calls ends with its effect, and runs its finally block", async () => {
  const log = [];
  const { wait, leave } = await launch(async () => {
    try {
      for (;;) {
        await delay(96);
        await coroutineScope(() => withFrameNanos());
        log.push("tick");
      }
    } finally {
      log.push("ended");
    }
  });
  await wait(250);
  await leave();
  await wait(500);
  expect(log).toEqual(["tick", "tick", "ended"]);
});

test("after a foreign await, the scope's methods and signal still cancel", async () => {
  const outcomes = [];
  const { wait, leave } = await launch(async (scope) => {
    await Promise.resolve();
    outcomes.push(
      ...(await Promise.allSettled([scope.delay(1000), delay(1000, { signal: scope.signal })])),
    );
  });
  await wait(32);
  await leave();
  expect(outcomes.map(({ reason }) => reason instanceof CancellationError)).toEqual([true, true]);
});

test("two effects that resume in one frame keep their own scopes", async () => {
  const showFirst = mutableStateOf(true);
  const ticks = { first: 0, second: 0 };
  const count = async (name) => {
    for (;;) {
      await withFrameNanos();
      ticks[name]++;
    }
  };
  const rule = await mount(() => {
    if (showFirst.value) LaunchedEffect(() => count("first"));
    LaunchedEffect(() => count("second"));
  }, manual);
  await rule.mainClock.advanceTimeBy(32);
  showFirst.value = false;
  await rule.mainClock.advanceTimeBy(160);
  expect(ticks).toEqual({ first: 3, second: 12 });
});

test("a remembered scope cancels its jobs when it leaves", async () => {
  const isShown = mutableStateOf(true);
  let scope = null;
  const rule = await mount(() => {
    if (isShown.value) scope = rememberCoroutineScope();
  });
  const job = scope.launch(() => awaitCancellation());
  expect(job.isActive).toBe(true);
  await after(rule, () => (isShown.value = false));
  await job.join();
  expect([job.isCancelled, scope.signal.aborted]).toEqual([true, true]);
});

test("snapshotFlow gives each distinct result until its scope ends", async () => {
  const count = mutableStateOf(0);
  const seen = [];
  const { wait, leave } = await launch(async () => {
    for await (const tens of snapshotFlow(() => Math.floor(count.value / 10))) seen.push(tens);
  });
  for (const value of [5, 10, 30]) {
    count.value = value;
    await wait(16);
  }
  await leave();
  count.value = 90;
  await wait(16);
  expect(seen).toEqual([0, 1, 3]);
});

test("produceState restarts on a new key, and sees the newest updated state", async () => {
  const [id, suffix] = [mutableStateOf(1), mutableStateOf("old")];
  let produced = null;
  const rule = await mount(() => {
    const latest = rememberUpdatedState(suffix.value);
    const wanted = id.value;
    produced = produceState("loading", wanted, async (scope) => {
      await delay(100);
      scope.value = `${wanted} ${latest.value}`;
    });
  }, manual);
  id.value = 2;
  await rule.mainClock.advanceTimeBy(48);
  suffix.value = "new";
  await rule.mainClock.advanceTimeBy(64);
  expect(produced.value).toBe("loading");
  await rule.mainClock.advanceTimeBy(32);
  expect(produced.value).toBe("2 new");
});

test("a mutation waits for the clean-up of the one it interrupts, and a lower priority is refused", async () => {
  const { wait } = await launch(() => {});
  const mutex = MutatorMutex();
  const log = [];
  const hold = (name, priority) =>
    mutex
      .mutate(priority, async () => {
        log.push(`start ${name}`);
        try {
          await delay(100);
        } finally {
          log.push(`end ${name}`);
        }
      })
      .catch((error) => log.push(`${error.name} ${name}`));
  hold("a", MutatePriority.Default);
  hold("b", MutatePriority.UserInput);
  hold("c", MutatePriority.Default);
  await wait(160);
  expect(log.filter((line) => !line.startsWith("Cancel"))).toEqual([
    "start a",
    "end a",
    "start b",
    "end b",
  ]);
  expect(log.filter((line) => line.startsWith("Cancel")).sort()).toEqual([
    "CancellationError a",
    "CancellationError c",
  ]);
  expect(await mutex.mutate(() => "free again")).toBe("free again");
});
