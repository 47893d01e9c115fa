import { Offset } from "../../graphics/geometry/offset.js";
import { PointerEventType, PointerType } from "../input/pointer/pointer-event.js";
import type { Owner } from "../owner/owner.js";

const POINTER_TYPES: Record<string, PointerType> = {
  touch: PointerType.Touch,
  pen: PointerType.Stylus,
};

/** Turns the browser's pointer events into an owner's input, until the signal aborts. */
export function connectPointers(surface: HTMLElement, owner: Owner, signal: AbortSignal): void {
  const pressed = new Set<number>();
  /** Whether the content has consumed a move of the present gesture. */
  let isClaimed = false;

  const send = (type: PointerEventType, event: PointerEvent) => {
    const toWindow = owner.platform.rootToWindow();
    const at = ({ clientX, clientY, timeStamp }: MouseEvent) => {
      const point = { x: clientX, y: clientY };
      toWindow.unmapPoint(point);
      return { uptimeMillis: timeStamp, position: Offset(point.x, point.y) };
    };
    const sample = {
      ...at(event),
      id: event.pointerId,
      type: POINTER_TYPES[event.pointerType] ?? PointerType.Mouse,
      pressed: pressed.has(event.pointerId),
      pressure: event.pressure,
      historical: event.getCoalescedEvents?.().slice(0, -1).map(at),
    };
    const onDispatched = (consumed: boolean) => {
      isClaimed ||= consumed && type === PointerEventType.Move;
    };
    owner.pointers.dispatch({ type, sample, nativeEvent: event, onDispatched });
  };

  const onSurface = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => surface.addEventListener(type, listener, { signal, passive: false });
  // A pressed pointer is followed on the window. Capturing it would redirect its click.
  const whilePressed = (
    type: "pointermove" | "pointerup" | "pointercancel",
    listener: (event: PointerEvent) => void,
  ) =>
    window.addEventListener(type, (event) => pressed.has(event.pointerId) && listener(event), {
      signal,
      capture: true,
    });

  onSurface("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (pressed.size === 0) isClaimed = false;
    pressed.add(event.pointerId);
    send(PointerEventType.Press, event);
  });
  onSurface("pointermove", (event) => {
    if (!pressed.has(event.pointerId)) send(PointerEventType.Move, event);
  });
  onSurface("pointerleave", (event) => {
    if (!pressed.has(event.pointerId) && event.pointerType !== "touch")
      send(PointerEventType.Exit, event);
  });
  onSurface("touchmove", (event) => {
    if (isClaimed && event.cancelable) event.preventDefault();
  });
  whilePressed("pointermove", (event) => send(PointerEventType.Move, event));
  whilePressed("pointerup", (event) => {
    pressed.delete(event.pointerId);
    send(PointerEventType.Release, event);
  });
  whilePressed("pointercancel", () => {
    pressed.clear();
    owner.pointers.cancel();
  });
}
