import { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import { areEqual, areFieldsEqual } from "../../../runtime/support/equality.js";
import type { FocusState } from "../../../ui/focus/focus-state.js";
import type { FocusProperties } from "../../../ui/focus/focus-target.js";
import { Key, type KeyEvent, KeyEventType } from "../../../ui/input/key/key-event.js";
import {
  type PointerEvent,
  PointerEventPass,
  type PointerInputChange,
  PointerType,
} from "../../../ui/input/pointer/pointer-event.js";
import { LocalViewConfiguration } from "../../../ui/input/pointer/view-configuration.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import type {
  Role,
  SemanticsPropertyReceiver,
  ToggleableState,
} from "../../../ui/semantics/semantics-properties.js";
import { FocusableNode } from "../../focus/focusable-modifiers.js";
import { type Indication, LocalIndication } from "../../interaction/indication.js";
import { Hover } from "../../interaction/interaction-modifiers.js";
import { MutableInteractionSource, OpenInteraction } from "../../interaction/interaction-source.js";
import { PressInteraction } from "../../interaction/interactions.js";
import { after } from "../core/recognizer.js";
import { TapRecognizer, type TapTarget } from "../core/tap-recognizer.js";

/** The options that every clickable modifier takes. */
export interface ControlOptions {
  enabled?: boolean;
  role?: Role | null;
  /** Is told of presses, hovering and focus. */
  interactionSource?: MutableInteractionSource | null;
  /** How those are shown; that of `LocalIndication` by default, and null for none. */
  indication?: Indication | null;
}

/** All that describes a clickable, apart from its handlers. */
export interface ClickableConfig extends ControlOptions {
  onClickLabel?: string | null;
  onLongClickLabel?: string | null;
  selected?: boolean;
  toggleableState?: ToggleableState;
}

/** What a clickable calls. */
export interface ClickHandlers {
  onClick(): unknown;
  onLongClick?: (() => unknown) | null;
  onDoubleClick?: (() => unknown) | null;
}

/** In a scroller a touch may be the start of a drag, so its press shows only after this long. */
const PRESS_DELAY_MILLIS = 100;

/** The node of `clickable`, `combinedClickable`, `toggleable` and `selectable`. */
export class ClickableNode extends Modifier.Node implements TapTarget {
  readonly shouldMergeDescendantSemantics = true;
  #config: ClickableConfig;
  #handlers: ClickHandlers;
  readonly #focusable = this.delegate(new FocusableNode());
  readonly #taps = new TapRecognizer(this, this);
  readonly #hover = new Hover();
  readonly #press = new OpenInteraction<PressInteraction.Press>();
  /** Made at the first interaction, with the indication: most clickables in a list never have one. */
  #source: MutableInteractionSource | undefined;
  #indication: { factory: Indication; node: Modifier.Node } | undefined;
  #delayedPress: { job: Job; show(): void } | undefined;
  #heldKey: { key: Key; longPress?: Job } | undefined;

  constructor(config: ClickableConfig, handlers: ClickHandlers) {
    super();
    this.#config = config;
    this.#handlers = handlers;
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  get pointerIcon(): { cursor: string; isFallback: true } | undefined {
    return this.#isEnabled ? { cursor: "pointer", isFallback: true } : undefined;
  }

  get onLongPress(): TapTarget["onLongPress"] {
    return this.#handlers.onLongClick && (() => this.#call("onLongClick"));
  }

  get onDoubleTap(): TapTarget["onDoubleTap"] {
    return this.#handlers.onDoubleClick && (() => this.#call("onDoubleClick"));
  }

  update(config: ClickableConfig, handlers: ClickHandlers): void {
    const old = this.#config;
    const hasSameActions = !handlers.onLongClick === !this.#handlers.onLongClick;
    this.#config = config;
    this.#handlers = handlers;
    if (hasSameActions && areFieldsEqual(old, config)) return;
    this.invalidateSemantics();
    const hasNewSource = old.interactionSource !== config.interactionSource;
    if (hasNewSource || !this.#isEnabled) this.#reset();
    if (hasNewSource) this.#dropSource();
    if (this.isAttached) this.onAttach();
  }

  override onAttach(): void {
    // Others may emit into a source that was handed in, so its indication cannot wait.
    if (
      this.#config.interactionSource ||
      this.#source ||
      this.#focusable.target.focusState.isFocused
    )
      this.onObservedReadsChanged();
  }

  override onDetach(): void {
    this.#reset();
  }

  override onObservedReadsChanged(): void {
    let factory = this.#config.indication;
    if (factory === undefined) {
      this.observeReads(() => {
        factory = this.currentValueOf(LocalIndication);
      });
    }
    this.#source ??= this.#config.interactionSource ?? MutableInteractionSource();
    if (!areEqual(factory ?? undefined, this.#indication?.factory)) {
      if (this.#indication) this.undelegate(this.#indication.node);
      this.#indication = factory
        ? { factory, node: this.delegate(factory.create(this.#source)) }
        : undefined;
    }
    this.#focusable.setInteractionSource(this.#source);
  }

  applyFocusProperties(properties: FocusProperties): void {
    properties.canFocus &&= this.#isEnabled;
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    const { role, selected, toggleableState, onClickLabel, onLongClickLabel } = this.#config;
    if (role) receiver.role = role;
    if (selected !== undefined) receiver.selected = selected;
    if (toggleableState) receiver.toggleableState = toggleableState;
    if (!this.#isEnabled) receiver.disabled();
    const act = (name: keyof ClickHandlers) => () => {
      if (this.#isEnabled) this.#call(name);
      return this.#isEnabled;
    };
    receiver.onClick({ label: onClickLabel }, act("onClick"));
    if (this.#handlers.onLongClick)
      receiver.onLongClick({ label: onLongClickLabel }, act("onLongClick"));
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass, bounds: Size): void {
    if (!this.#isEnabled) return;
    if (pass === PointerEventPass.Main) this.#hover.follow(event, this.#requireSource());
    this.#taps.onPointerEvent(event, pass, bounds);
  }

  /** An async handler's failure goes to the host, and its cancellation nowhere. */
  #call(name: keyof ClickHandlers): void {
    const { coroutineScope } = this;
    const result = this.#handlers[name]?.();
    if (result instanceof Promise) coroutineScope.launch(() => result);
  }

  onCancelPointerInput(): void {
    this.#taps.cancel();
    this.#hover.exit();
  }

  onFocusEvent({ isFocused }: FocusState): void {
    if (isFocused) this.#requireSource();
    else this.#releaseKey(false);
  }

  onKeyEvent({ key, type, isRepeat }: KeyEvent): boolean {
    const isClickKey = key === Key.Enter || key === Key.Spacebar;
    if (!isClickKey || !this.#isEnabled || !this.#focusable.target.focusState.isFocused)
      return false;
    if (type === KeyEventType.KeyDown) {
      if (!this.#heldKey && !isRepeat) this.#holdKey(key);
    } else if (this.#heldKey?.key === key) {
      const wasLong = this.#heldKey.longPress?.isCompleted;
      this.#releaseKey(true);
      if (!wasLong) this.onTap();
    }
    return true;
  }

  onPressStart({ position, type }: PointerInputChange): void {
    const show = () => this.#showPress(position);
    const mayBeDrag =
      type !== PointerType.Mouse && this.findNearestAncestor((node) => "beginGesture" in node);
    if (mayBeDrag) this.#delayedPress = { job: after(this, PRESS_DELAY_MILLIS, show), show };
    else show();
  }

  onPressEnd(isReleased: boolean): void {
    this.#delayedPress?.job.cancel();
    if (isReleased) this.#delayedPress?.show();
    this.#delayedPress = undefined;
    this.#press.end(isReleased ? PressInteraction.Release : PressInteraction.Cancel);
  }

  onTap(): void {
    this.#call("onClick");
  }

  get #isEnabled(): boolean {
    return this.#config.enabled ?? true;
  }

  #requireSource(): MutableInteractionSource {
    if (!this.#source) this.onObservedReadsChanged();
    return this.#source as MutableInteractionSource;
  }

  #dropSource(): void {
    if (this.#indication) this.undelegate(this.#indication.node);
    this.#source = this.#indication = undefined;
    this.#focusable.setInteractionSource(undefined);
  }

  #showPress(position: Offset): void {
    this.#delayedPress = undefined;
    this.#press.end(PressInteraction.Cancel);
    this.#press.start(this.#requireSource(), PressInteraction.Press(position));
  }

  #holdKey(key: Key): void {
    const { width, height } = this.requireLayoutCoordinates().size;
    const timeout = this.currentValueOf(LocalViewConfiguration).longPressTimeoutMillis;
    this.#heldKey = {
      key,
      longPress: this.onLongPress
        ? after(this, timeout, () => this.#call("onLongClick"))
        : undefined,
    };
    this.#showPress(Offset(width / 2, height / 2));
  }

  #releaseKey(isReleased: boolean): void {
    if (!this.#heldKey) return;
    this.#heldKey.longPress?.cancel();
    this.#heldKey = undefined;
    this.onPressEnd(isReleased);
  }

  #reset(): void {
    this.onCancelPointerInput();
    this.#releaseKey(false);
  }
}
