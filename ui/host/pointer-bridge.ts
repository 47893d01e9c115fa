import { Offset } from "../../graphics/geometry/offset.js";
import {
  PointerEventType,
  type PointerSample,
  type PointerStep,
  PointerType,
} from "../input/pointer/pointer-event.js";
import type { Owner } from "../owner/owner.js";
import { canBrowserScroll } from "./page-scrolling.js";
import { TouchMoves } from "./touch-moves.js";

const POINTER_TYPES: Record<string, PointerType> = {
  touch: PointerType.Touch,
  pen: PointerType.Stylus,
};
const WHEEL_LINE_PIXELS = 16;
/** No browser starts to scroll, and so cancels the pointer, before a finger has gone this far. */
const BROWSER_SLOP_PIXELS = 6;

/**
 * Turns the browser's pointer and wheel events into an owner's input, until the signal aborts.
 * The browser keeps its own response to a gesture unless the content claims that gesture.
 */
export function connectPointers(surface: HTMLElement, owner: Owner, signal: AbortSignal): void {
  /** The press of each pointer that is down. */
  const presses = new Map<number, PointerEvent>();
  /** Whether the content is following the moves of the present, or else the last, gesture. */
  let isClaimed = false;
  /** Whether the content expects to claim the gesture, going by its last move. */
  let awaitsDrag = false;
  /** Whether the content has its own use for a long press of the present touch. */
  let awaitsLongPress = false;
  let mouseId = 1;

  const send = (
    type: PointerEventType,
    event: MouseEvent & Partial<PointerEvent>,
    onDispatched?: (step: PointerStep) => void,
    wheel?: Offset,
  ) => {
    const toWindow = owner.platform.rootToWindow();
    const at = ({ clientX, clientY, timeStamp }: MouseEvent) => {
      const point = { x: clientX, y: clientY };
      toWindow.unmapPoint(point);
      return { uptimeMillis: timeStamp, position: Offset(point.x, point.y) };
    };
    const id = event.pointerId ?? mouseId;
    const sample: PointerSample = {
      ...at(event),
      id,
      type: POINTER_TYPES[event.pointerType ?? ""] ?? PointerType.Mouse,
      pressed: presses.has(id),
      pressure: event.pressure,
      scrollDelta: wheel,
      historical: event.getCoalescedEvents?.().slice(0, -1).map(at),
    };
    if (sample.type === PointerType.Mouse) mouseId = id;
    owner.pointers.dispatch({ type, sample, nativeEvent: event, onDispatched });
  };

  owner.pointers.showCursor = (cursor) => {
    if (surface.style.cursor !== cursor) surface.style.cursor = cursor;
  };

  const preventWhile = (isOurs: () => boolean) => (event: Event) => {
    if (presses.size > 0 && event.cancelable && isOurs()) event.preventDefault();
  };
  const preventPanning = preventWhile(() => isClaimed || awaitsDrag);
  const touchMoves = new TouchMoves(surface, preventPanning, signal);

  const cancel = () => {
    if (presses.size === 0) return;
    presses.clear();
    touchMoves.stop();
    owner.pointers.cancel();
  };

  const followMove = (event: PointerEvent, press: PointerEvent) =>
    send(PointerEventType.Move, event, ({ consumed, isOfferedToPage, isReserved = false }) => {
      const x = press.clientX - event.clientX;
      const y = press.clientY - event.clientY;
      const isMouse = event.pointerType === "mouse";
      const staysHere = () => isMouse || !isOfferedToPage || !canBrowserScroll(surface, x, y);
      awaitsDrag = isReserved && Math.hypot(x, y) >= BROWSER_SLOP_PIXELS && staysHere();
      if (!consumed) return;
      isClaimed ||= staysHere();
      // The browser may have begun to select before the drag passed its slop.
      if (isMouse && !surface.matches(":has(input:focus, textarea:focus)"))
        getSelection()?.removeAllRanges();
    });

  const onSurface = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => surface.addEventListener(type, listener, { signal, passive: false });
  const onWindow = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => window.addEventListener(type, listener, { signal, capture: true });

  onSurface("pointerdown", (event) => {
    if (event.button !== 0) return;
    // The release of this pointer's last press never arrived.
    if (presses.has(event.pointerId)) cancel();
    presses.set(event.pointerId, event);
    touchMoves.follow(event);
    send(PointerEventType.Press, event, ({ isReserved = false }) => {
      awaitsLongPress = isReserved && event.pointerType !== "mouse";
    });
  });
  onSurface("pointermove", (event) => {
    if (!presses.has(event.pointerId)) send(PointerEventType.Move, event);
  });
  onSurface("pointerleave", (event) => {
    if (!presses.has(event.pointerId) && event.pointerType !== "touch")
      send(PointerEventType.Exit, event);
  });
  const preventSelection = preventWhile(() => isClaimed || awaitsLongPress);
  onSurface("selectstart", preventSelection);
  onSurface("dragstart", preventSelection);
  const preventMenu = preventWhile(() => awaitsLongPress);
  onSurface("contextmenu", preventMenu);
  onSurface("wheel", (event) => {
    const unit = (pageSize: number) => [1, WHEEL_LINE_PIXELS, pageSize][event.deltaMode];
    const isSideways = event.shiftKey && event.deltaX === 0;
    const x = (isSideways ? event.deltaY : event.deltaX) * unit(surface.clientWidth);
    const y = (isSideways ? 0 : event.deltaY) * unit(surface.clientHeight);
    // The rest of a swipe that the page has taken cannot be cancelled, and must not move both.
    if (event.isTrusted && !event.cancelable && canBrowserScroll(surface, x, y)) return;
    // A text area or an embedded element scrolls before the content around it.
    if (
      event.defaultPrevented ||
      canBrowserScroll(event.composedPath()[0] as Element, x, y, surface)
    )
      return;
    send(
      PointerEventType.Scroll,
      event,
      ({ consumed }) => consumed && event.cancelable && event.preventDefault(),
      Offset(x, y),
    );
  });

  // A pressed pointer is followed on the window. Capturing it would redirect its click.
  onWindow("pointerdown", () => {
    if (presses.size === 0) isClaimed = awaitsDrag = false;
  });
  onWindow("pointermove", (event) => {
    const press = presses.get(event.pointerId);
    if (!press) return;
    // The button came up where no event could tell us, such as over a frame or a menu.
    if (
      event.isTrusted &&
      event.pointerType === "mouse" &&
      press.buttons !== 0 &&
      event.buttons === 0
    )
      cancel();
    else followMove(event, press);
  });
  onWindow("pointerup", (event) => {
    if (!presses.delete(event.pointerId)) return;
    if (presses.size === 0) touchMoves.stop();
    send(PointerEventType.Release, event);
    if (event.pointerType !== "touch" && !surface.matches(":hover") && event.isTrusted)
      send(PointerEventType.Exit, event);
  });
  onWindow("pointercancel", (event) => presses.has(event.pointerId) && cancel());
  onWindow("click", (event) => {
    // A click with no count comes from a key or from assistive technology.
    if (!isClaimed || event.detail === 0) return;
    isClaimed = false;
    event.stopImmediatePropagation();
    event.preventDefault();
  });
}
