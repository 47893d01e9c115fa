import { Offset } from "../../../graphics/geometry/offset.js";
import { Key, type KeyEvent, KeyEventType } from "../../../ui/input/key/key-event.js";

/** How far an arrow key scrolls. */
export const LINE_PIXELS = 40;

/** The way that a pointer would drag to do what each arrow does. */
const ARROWS: Record<Key, [x: number, y: number] | undefined> = {
  [Key.DirectionUp]: [0, 1],
  [Key.DirectionDown]: [0, -1],
  [Key.DirectionLeft]: [1, 0],
  [Key.DirectionRight]: [-1, 0],
};

/** The pointer's delta that an arrow key stands for, or undefined for any other key. */
export function arrowDelta(key: Key): Offset | undefined {
  const arrow = ARROWS[key];
  return arrow && Offset(...arrow).times(LINE_PIXELS);
}

/** Whether a browser's event is aimed at a control that has its own use for drags and arrows. */
export function isForNativeControl(event: Event | null): boolean {
  const target = event?.composedPath()[0] as HTMLElement | undefined;
  return Boolean(target?.isContentEditable || target?.matches?.("input, textarea, select"));
}

/** Whether a scroller may act on the event. Keys with a modifier are the browser's shortcuts. */
export function isPlainKeyDown(event: KeyEvent): boolean {
  const isModified =
    event.isAltPressed || event.isCtrlPressed || event.isMetaPressed || event.isShiftPressed;
  return (
    event.type === KeyEventType.KeyDown && !isModified && !isForNativeControl(event.nativeKeyEvent)
  );
}
