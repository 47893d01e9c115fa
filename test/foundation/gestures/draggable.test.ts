import {
  Box,
  CancellationError,
  DraggableState,
  Modifier,
  mutableStateOf,
  Offset,
  Orientation,
  rememberDraggableState,
  rememberTransformableState,
  ScrollState,
  TransformableState,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, hold } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const full = Modifier.fillMaxSize();

/** A box that follows its own drags. */
async function showDraggable(options = {}) {
  const x = mutableStateOf(0);
  const log = [];
  let state;
  const ui = await mount(() => {
    state = rememberDraggableState((delta) => (x.value += delta));
    const modifier = full
      .offset(() => Offset(x.value, 0))
      .draggable(state, Orientation.Horizontal, {
        onDragStarted: (position) => log.push(position),
        onDragStopped: (velocity) => log.push(Math.round(velocity)),
        ...options,
      });
    Box(modifier);
  });
  return { ui, x, log, state };
}

test("a layout that moves with the finger still gets the finger's distance and velocity", async () => {
  const { ui, x, log } = await showDraggable();
  await flick(ui, [1000, 300]);
  expect([x.value, log]).toEqual([72, [Offset(208, 204.8), 1000]]);
});

test("its options reverse it, drop the slop and turn it off", async () => {
  const results = [];
  for (const options of [
    { reverseDirection: true },
    { startDragImmediately: true },
    { enabled: false },
  ]) {
    const { ui, x } = await showDraggable(options);
    await drag(ui, [30, 0]);
    results.push(x.value);
  }
  expect(results).toEqual([-22, 30, 0]);
});

test("the user's drag refuses a program's, and a cancelled one stops with no velocity", async () => {
  const { ui, x, log, state } = await showDraggable();
  const finger = await hold(ui, [18, 0]);
  await expect(state.drag((scope) => scope.dragBy(5))).rejects.toThrow(CancellationError);
  await finger.cancel();
  await ui.waitForIdle();
  await state.drag((scope) => scope.dragBy(5));
  state.dispatchRawDelta(NaN);
  expect([x.value, log.at(-1)]).toEqual([15, 0]);
});

async function showTransformable(options, around = full) {
  const total = { zoom: 1, pan: Offset.Zero, rotation: 0 };
  let state;
  const ui = await mount(() => {
    state = rememberTransformableState((zoom, pan, rotation) => {
      total.zoom *= zoom;
      total.pan = total.pan.plus(pan);
      total.rotation += rotation;
    });
    Box(around.transformable(state, options));
  });
  return { ui, total, state };
}

test("a transformable follows two fingers, and is in progress until both lift", async () => {
  const { ui, total, state } = await showTransformable();
  const first = ui.createPointer();
  await first.down(Offset(100, 100));
  const second = await hold(ui, [-100, 200], { from: [200, 100] });
  expect(total).toEqual({
    zoom: expect.closeTo(2),
    pan: Offset(-50, 100),
    rotation: expect.closeTo(90),
  });
  await second.up();
  expect(state.isTransformInProgress).toBe(true);
  await first.up();
  expect(state.isTransformInProgress).toBe(false);
});

test("a pan that canPan refuses goes to the scroller around it", async () => {
  const scroll = ScrollState(0);
  const { ui, total } = await showTransformable(
    { canPan: ({ y }) => y > 0 },
    full.verticalScroll(scroll).height(900),
  );
  await drag(ui, [0, -38]);
  await drag(ui, [0, 20]);
  expect([scroll.value, total.pan]).toEqual([30, Offset(0, 20)]);
});

test("a transformable's state jumps and animates by exact amounts, and NaN changes nothing", async () => {
  const { ui, total, state } = await showTransformable();
  await state.zoomBy(2);
  await state.panBy(Offset(1, 2));
  await state.rotateBy(10);
  await state.zoomBy(NaN);
  await state.panBy(Offset(NaN, 1));
  await state.rotateBy(NaN);
  for (const [name, amount] of [
    ["animateZoomBy", 3],
    ["animatePanBy", Offset(9, 8)],
    ["animateRotateBy", 80],
  ]) {
    state[name](amount);
    await ui.waitForIdle();
  }
  expect([total.zoom, ...total.pan, total.rotation]).toEqual(
    [6, 10, 10, 90].map((it) => expect.closeTo(it)),
  );

  const turning = state.animateRotateBy(90).catch((error) => error);
  await state.stopTransformation();
  expect(await turning).toBeInstanceOf(CancellationError);
});

test("bad input names the call and the value", () => {
  expect(() => DraggableState()).toThrow(/DraggableState.*onDelta/);
  expect(() => Modifier.draggable(DraggableState(() => {}))).toThrow(/draggable.*orientation/);
  expect(() => Modifier.transformable({})).toThrow(/a TransformableState/);
  expect(() => TransformableState(() => {}).animateZoomBy(0)).toThrow(/zoomFactor.*0/);
});
