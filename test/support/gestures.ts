import { FocusDirection, Offset } from "compose-elements";
import { keyEventOf } from "../../ui/input/key/key-event.js";

/** Puts a pointer down and moves it by `[x, y]` in one step, slop included. It stays down. */
export async function hold(ui, [x, y], { from = [200, 200], type } = {}) {
  const pointer = ui.createPointer(type);
  await pointer.down(Offset(...from));
  await pointer.moveBy(Offset(x, y));
  return pointer;
}

/** Drags by `[x, y]`, slop included, and lets go with no velocity. */
export async function drag(ui, by, options) {
  await (await hold(ui, by, options)).up();
  await ui.waitForIdle();
}

/** Moves for 80 ms at a steady `[x, y]` in pixels per second, and lets go. It does not wait for the fling. */
export async function flick(ui, [x, y], { from = [200, 200], type } = {}) {
  const pointer = ui.createPointer(type);
  await pointer.down(Offset(...from));
  for (let step = 0; step < 5; step++) await pointer.moveBy(Offset(x * 0.016, y * 0.016));
  await pointer.up();
}

/** Presses and releases a finger, with no time in between. */
export async function tap(ui, at = [200, 200], type = undefined) {
  const pointer = ui.createPointer(type);
  await pointer.down(Offset(...at));
  await pointer.up();
}

/** A mouse that hovers at a point. */
export async function hover(ui, at = [200, 200]) {
  const mouse = ui.createPointer("Mouse");
  await mouse.moveTo(Offset(...at));
  return mouse;
}

/** Moves focus on, as Tab does. */
export async function focusNext(ui) {
  ui.owner.focus.moveFocus(FocusDirection.Next);
  await ui.waitForIdle();
}

/** Sends one key event to the focused layout, and says whether it was consumed. */
export async function sendKey(ui, key, type = "keydown") {
  const isConsumed = ui.owner.focus.dispatchKey(keyEventOf({ type, key }, null), false);
  await ui.waitForIdle();
  return isConsumed;
}
