import { Offset } from "../../../graphics/geometry/offset.js";
import { FocusDirection, InputMode } from "../../focus/focus-state.js";
import { Key, keyEventOf } from "../../input/key/key-event.js";
import { PointerEventType, PointerType } from "../../input/pointer/pointer-event.js";
import type { Owner } from "../../owner/owner.js";
import { readSemantics } from "../../semantics/semantics-configuration.js";
import type { ManualClock } from "../manual-clock.js";
import { PointerInjector } from "./pointer-injector.js";

/** Where the fingers and the mouse are, in the host's coordinates, and what is held down. */
interface DeviceState {
  readonly fingers: Map<number, Offset>;
  readonly keys: Set<Key>;
  readonly mouse: { position: Offset; isPressed: boolean };
}

/** A list of events in the making, and the state that they will leave the devices in. */
export interface InputScript extends DeviceState {
  readonly eventPeriodMillis: number;
  wait(millis: number): void;
  sendFinger(pointerId: number, type: PointerEventType, position: Offset): void;
  sendMouse(type: PointerEventType, scrollDelta?: Offset): void;
  sendKey(type: "keydown" | "keyup", key: Key): void;
  cancelPointers(): void;
}

/** The touch screen, mouse and keyboard of one rule. */
export class InputDevices {
  readonly #owner: Owner;
  readonly #clock: ManualClock;
  readonly #fingers = new Map<number, PointerInjector>();
  #mouse: PointerInjector | undefined;
  #pointerCount = 0;
  #state: DeviceState = {
    fingers: new Map(),
    keys: new Set(),
    mouse: { position: Offset.Zero, isPressed: false },
  };

  constructor(owner: Owner, clock: ManualClock) {
    this.#owner = owner;
    this.#clock = clock;
  }

  createPointer(type: PointerType): PointerInjector {
    return new PointerInjector(this.#owner, this.#clock, ++this.#pointerCount, type);
  }

  /** Lets `write` list events, and then sends them. If it throws, nothing is sent. */
  async play(write: (script: InputScript) => unknown): Promise<void> {
    const steps: (() => unknown)[] = [];
    const fingers = new Map(this.#state.fingers);
    const keys = new Set(this.#state.keys);
    const mouse = { ...this.#state.mouse };
    const result = write({
      fingers,
      keys,
      mouse,
      eventPeriodMillis: this.#clock.frameMillis,
      wait: (millis) =>
        steps.push(() => this.#clock.advanceTimeBy(millis, { ignoreFrameDuration: true })),
      sendFinger: (pointerId, type, position) =>
        steps.push(() =>
          this.#finger(pointerId).send(type, position, type !== PointerEventType.Release),
        ),
      sendMouse: (type, scrollDelta) => {
        const { position, isPressed } = mouse;
        this.#mouse ??= this.createPointer(PointerType.Mouse);
        steps.push(() => this.#mouse?.send(type, position, isPressed, scrollDelta));
      },
      sendKey: (type, key) => {
        const held = new Set(keys);
        steps.push(() => this.#sendKey(type, key, held));
      },
      cancelPointers: () => steps.push(() => this.#owner.pointers.cancel()),
    });
    // A block that is async by habit must have listed all its events first.
    await result;
    this.#state = { fingers, keys, mouse };
    for (const step of steps) await step();
  }

  #finger(pointerId: number): PointerInjector {
    const finger = this.#fingers.get(pointerId) ?? this.createPointer(PointerType.Touch);
    this.#fingers.set(pointerId, finger);
    return finger;
  }

  /** Does what the DOM mirror does with a key, and what the browser does with an unconsumed Tab. */
  #sendKey(type: string, key: Key, held: ReadonlySet<Key>): Promise<void> {
    const { focus } = this.#owner;
    const shiftKey = held.has(Key.ShiftLeft);
    const event = keyEventOf(
      {
        type,
        key: key.length === 1 && !shiftKey ? key.toLowerCase() : key,
        shiftKey,
        altKey: held.has(Key.AltLeft),
        ctrlKey: held.has(Key.CtrlLeft),
        metaKey: held.has(Key.MetaLeft),
      },
      null,
    );
    const focused = focus.target?.coordinator?.layoutNode;
    const isEditing = focused !== undefined && readSemantics(focused).editableText !== undefined;
    this.#owner.enter();
    if (!isEditing || key === Key.Tab) focus.inputMode = InputMode.Keyboard;
    if (!focus.dispatchKey(event, isEditing) && key === Key.Tab && type === "keydown") {
      if (!focus.moveFocus(shiftKey ? FocusDirection.Previous : FocusDirection.Next))
        focus.clearFocus();
    }
    return this.#clock.advanceTimeBy(0, { ignoreFrameDuration: true });
  }
}
