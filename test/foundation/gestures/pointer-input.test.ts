import {
  Box,
  Modifier,
  mutableStateOf,
  Offset,
  PointerEventPass,
  ScrollState,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, hold, hover, tap } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const full = Modifier.fillMaxSize();

/** Runs `block(scope, log)` for each gesture on a box that fills the host. */
async function eachGesture(block, around = full) {
  const log = [];
  const modifier = around.pointerInput((input) =>
    input.awaitEachGesture((scope) => block(scope, log)),
  );
  return { ui: await mount(() => Box(modifier)), log };
}

test("an event goes down, up and down again, and each handler sees what the last one consumed", async () => {
  const log = [];
  const listen = (name) => (input) =>
    input.awaitPointerEventScope(async (scope) => {
      for (const pass of Object.values(PointerEventPass)) {
        const [change] = (await scope.awaitPointerEvent({ pass })).changes;
        log.push(`${name} ${pass} ${change.position.x} ${change.isConsumed}`);
        if (name === "child" && pass === PointerEventPass.Main) change.consume();
      }
    });
  const ui = await mount(() =>
    Box(full.pointerInput(listen("parent")).padding(50), () =>
      Box(full.pointerInput(listen("child"))),
    ),
  );
  await ui.createPointer().down(Offset(60, 60));
  expect(log).toEqual([
    "parent Initial 60 false",
    "child Initial 10 false",
    "child Main 10 false",
    "parent Main 60 true",
    "parent Final 60 true",
    "child Final 10 true",
  ]);
});

test.each([
  [undefined, []],
  [false, ["down"]],
])(
  "awaitFirstDown with requireUnconsumed %s over a clickable sees %j",
  async (requireUnconsumed, expected) => {
    const log = [];
    const watch = full.pointerInput((input) =>
      input.awaitEachGesture(async (scope) => {
        await scope.awaitFirstDown({ requireUnconsumed });
        log.push("down");
      }),
    );
    await tap(await mount(() => Box(watch.clickable(() => {}))));
    expect(log).toEqual(expected);
  },
);

test("awaitEachGesture starts anew only once every pointer is up", async () => {
  const { ui, log } = await eachGesture(async (scope, log) =>
    log.push((await scope.awaitFirstDown()).position.x),
  );
  const first = ui.createPointer();
  await first.down(Offset(1, 1));
  await tap(ui, [2, 2]);
  await first.up();
  await tap(ui, [3, 3]);
  expect(log).toEqual([1, 3]);
});

test("waitForUpOrCancellation gives the release, or null on leaving, losing to a scroller or a cancel", async () => {
  const { ui, log } = await eachGesture(
    async (scope, log) => {
      await scope.awaitFirstDown();
      log.push((await scope.waitForUpOrCancellation())?.position.x ?? null);
    },
    full.verticalScroll(ScrollState(0)).size(300, 900).padding({ end: 150 }),
  );
  await drag(ui, [3, 0]);
  await drag(ui, [100, 0]);
  await drag(ui, [0, -30]);
  await (await hold(ui, [1, 0])).cancel();
  await ui.waitForIdle();
  await tap(ui);
  expect(log).toEqual([203, null, null, null, 200]);
});

test.each([
  ["awaitTouchSlopOrCancellation", "drag", [Offset(0, 12), 5, 6, true]],
  ["awaitVerticalTouchSlopOrCancellation", "verticalDrag", [12, 6, true]],
  ["awaitHorizontalTouchSlopOrCancellation", "horizontalDrag", [null]],
])("%s and %s build a drag by hand", async (awaitSlop, follow, expected) => {
  const { ui, log } = await eachGesture(async (scope, log) => {
    const { id } = await scope.awaitFirstDown();
    const start = await scope[awaitSlop](id, (change, overSlop) => {
      log.push(overSlop);
      change.consume();
    });
    log.push(
      start && (await scope[follow](id, (it) => log.push(it.positionChange().getDistance()))),
    );
  });
  const finger = await hold(ui, [0, 20]);
  await finger.moveBy(Offset(5, 0));
  await finger.moveBy(Offset(0, 6));
  await finger.up();
  expect(log).toEqual(expected);
});

test("withTimeoutOrNull gives the block's result, or null when the time is up", async () => {
  const { ui, log } = await eachGesture(async (scope, log) => {
    const { id } = await scope.awaitFirstDown();
    const moved = await scope.withTimeoutOrNull(100, () => scope.awaitDragOrCancellation(id));
    log.push(moved?.position.x ?? null);
  });
  await drag(ui, [5, 0]);
  await ui.createPointer().down(Offset(1, 1));
  await ui.mainClock.advanceTimeBy(112);
  expect(log).toEqual([205, null]);
});

test("a new key restarts the block, a new lambda does not, and leaving cancels it", async () => {
  const [key, other] = [mutableStateOf(0), mutableStateOf(0)];
  const signals = [];
  const ui = await mount(() => {
    void other.value;
    if (key.value < 0) return;
    Box(
      full.pointerInput(key.value, (input) => {
        signals.push(input.signal);
        return input.detectTapGestures(() => {});
      }),
    );
  });
  const seen = [];
  for (const [state, value] of [
    [other, 1],
    [other, 2],
    [key, 1],
    [key, -1],
  ]) {
    state.value = value;
    await ui.waitForIdle();
    await tap(ui);
    seen.push(signals.map(({ aborted }) => aborted));
  }
  expect(seen).toEqual([[false], [false], [true, false], [true, true]]);
});

test("a mouse enters, moves, scrolls and leaves", async () => {
  const log = [];
  const watch = Modifier.size(100).pointerInput((input) =>
    input.awaitPointerEventScope(async (scope) => {
      for (;;) log.push((await scope.awaitPointerEvent()).type);
    }),
  );
  const mouse = await hover(await mount(() => Box(watch)), [10, 10]);
  await mouse.moveBy(Offset(1, 1));
  await mouse.scroll(Offset(0, 5));
  await mouse.down(Offset(11, 11));
  await mouse.up();
  await mouse.moveBy(Offset(200, 0));
  expect(log).toEqual(["Enter", "Move", "Scroll", "Press", "Release", "Exit"]);
});

test("only the topmost sibling is hit, through its layer and within its clip", async () => {
  const log = [];
  const named = (name) => Modifier.size(100).clickable(() => log.push(name));
  const ui = await mount(() => {
    Box(named("under"));
    Box(Modifier.graphicsLayer({ translationX: 50, scaleY: 0.5 }).andThen(named("over")));
    Box(Modifier.size(200, 300).clipToBounds(), () =>
      Box(Modifier.offset(150, 200).andThen(named("cut"))),
    );
  });
  for (const point of [
    [60, 50],
    [60, 10],
    [140, 50],
    [190, 250],
    [210, 250],
  ])
    await tap(ui, point);
  expect(log).toEqual(["over", "under", "over", "cut"]);
});

test("a handler that throws is reported, and other handlers go on", async () => {
  let clicks = 0;
  const failing = (input) =>
    input.awaitEachGesture(async (scope) => {
      await scope.awaitFirstDown();
      throw new Error("broken");
    });
  const ui = await mount(() => Box(full.clickable(() => clicks++).pointerInput(failing)));
  await tap(ui);
  expect([ui.takeErrors(), clicks]).toEqual([[new Error("broken")], 1]);
  expect(() => Modifier.pointerInput("key")).toThrow(/pointerInput.*last argument/);
});
