import { Box, Modifier, Offset, ScrollState } from "compose-elements";
import { expect, test } from "vitest";
import { drag, hold, tap } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

/** Runs `start(input, note)` on a box. `note(name)` makes a handler that logs its name. */
async function detect(start, around = Modifier.fillMaxSize()) {
  const log = [];
  const note = (name) => () => log.push(name);
  const ui = await mount(() => Box(around.pointerInput((input) => start(input, note, log))));
  const wait = (millis) => ui.mainClock.advanceTimeBy(millis, { ignoreFrameDuration: true });
  return { ui, log, wait };
}

const allTaps = (input, note) =>
  input.detectTapGestures({
    onTap: note("tap"),
    onDoubleTap: note("double"),
    onLongPress: note("long"),
  });

const dragHandlers = (note) => ({
  onDragStart: note("start"),
  onDragEnd: note("end"),
  onDragCancel: note("cancel"),
});

test("a tap is reported at once, where it was released, if nothing else is waited for", async () => {
  const { ui, log } = await detect((input, _note, log) =>
    input.detectTapGestures((at) => log.push(at)),
  );
  await drag(ui, [3, 4]);
  expect(log).toEqual([Offset(203, 204)]);
});

test.each([
  [39, ["tap"]],
  [40, ["double"]],
  [299, ["double"]],
  [301, ["tap", "tap"]],
])("two taps %d ms apart are %j", async (gap, expected) => {
  const { ui, log, wait } = await detect(allTaps);
  await tap(ui);
  await wait(gap);
  await tap(ui);
  await wait(1000);
  expect(log).toEqual(expected);
});

test("a press is long after 400 ms, and then no tap", async () => {
  const { ui, log, wait } = await detect(allTaps);
  const finger = ui.createPointer();
  await finger.down(Offset(5, 5));
  await wait(399);
  expect(log).toEqual([]);
  await wait(1);
  await finger.up();
  await wait(1000);
  expect(log).toEqual(["long"]);
});

test("onPress learns whether its press was released, and awaitRelease ends it if not", async () => {
  const { ui, log } = await detect(
    (input, _note, log) =>
      input.detectTapGestures({
        async onPress(_position, press) {
          log.push(await press.tryAwaitRelease());
          await press.awaitRelease();
          log.push("released");
        },
      }),
    Modifier.size(300),
  );
  await tap(ui);
  await drag(ui, [150, 0]);
  await (await hold(ui, [1, 0])).cancel();
  await ui.waitForIdle();
  expect(log).toEqual([true, "released", false, false]);
});

test.each([
  ["detectDragGestures", ["start", Offset(0, 22), Offset(20, 0), Offset(1, 2), "end"]],
  ["detectVerticalDragGestures", ["start", 22, 0, 2, "end"]],
  ["detectHorizontalDragGestures", ["start", 12, 1, "end"]],
])("%s reports what lies past the slop", async (name, expected) => {
  const { ui, log } = await detect((input, note, log) =>
    input[name](dragHandlers(note), (_change, amount) => log.push(amount)),
  );
  const finger = await hold(ui, [0, 30]);
  await finger.moveBy(Offset(20, 0));
  await finger.moveBy(Offset(1, 2));
  await finger.up();
  expect(log.splice(0)).toEqual(expected);
  await (await hold(ui, [30, 30])).cancel();
  expect(log.at(-1)).toBe("cancel");
});

test("a mouse drags after a fraction of a pixel", async () => {
  const { ui, log } = await detect((input, _note, log) =>
    input.detectHorizontalDragGestures((_change, amount) => log.push(amount)),
  );
  await drag(ui, [1, 0], { type: "Mouse" });
  expect(log).toEqual([1 - 8 / 144]);
});

test("two detectors in one block share a node, and a drag ends the tap", async () => {
  const { ui, log } = await detect((input, note) =>
    Promise.all([input.detectTapGestures(note("tap")), input.detectDragGestures(note("drag"))]),
  );
  await drag(ui, [30, 0]);
  await tap(ui);
  expect(log).toEqual(["drag", "tap"]);
});

test("a drag after a long press needs no slop and beats a scroller, which wins an early move", async () => {
  const scroll = ScrollState(0);
  const { ui, log, wait } = await detect(
    (input, note, log) =>
      input.detectDragGesturesAfterLongPress(dragHandlers(note), (_change, { y }) => log.push(y)),
    Modifier.fillMaxSize().verticalScroll(scroll).height(900),
  );
  const early = await hold(ui, [0, -18]);
  await wait(500);
  await early.up();
  expect([log, scroll.value]).toEqual([[], 10]);

  const finger = await hold(ui, [1, 0]);
  await wait(400);
  await finger.moveBy(Offset(0, -2));
  await finger.moveBy(Offset(0, -50));
  await finger.up();
  expect([log.splice(0), scroll.value]).toEqual([["start", -2, -50, "end"], 10]);

  const cancelled = await hold(ui, [1, 0]);
  await wait(400);
  await cancelled.cancel();
  await ui.waitForIdle();
  expect(log).toEqual(["start", "cancel"]);
});

test.each([
  [false, 90],
  [true, 0],
])(
  "with panZoomLock %s, a pinch and then a quarter turn rotates by %d",
  async (panZoomLock, degrees) => {
    const total = { pan: Offset.Zero, zoom: 1, rotation: 0 };
    const { ui } = await detect((input) =>
      input.detectTransformGestures({ panZoomLock }, (_centroid, pan, zoom, rotation) => {
        total.pan = total.pan.plus(pan);
        total.zoom *= zoom;
        total.rotation += rotation;
      }),
    );
    await ui.createPointer().down(Offset(100, 100));
    const second = await hold(ui, [100, 0], { from: [200, 100] });
    await second.moveTo(Offset(100, 300));
    expect(total).toEqual({
      pan: Offset(-50, 100),
      zoom: expect.closeTo(2),
      rotation: expect.closeTo(degrees),
    });
  },
);

test("a detector with no lambda is named", async () => {
  const { ui } = await detect((input) => input.detectDragGestures({}));
  await tap(ui);
  expect(String(ui.takeErrors())).toMatch(/detectDragGestures.*last argument/);
});
