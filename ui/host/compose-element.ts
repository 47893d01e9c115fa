import {
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyDeclaration,
  ReactiveElement,
} from "@lit/reactive-element";
import { computed } from "@preact/signals-core";
import { createStateHolder } from "../../runtime/composition/saveable.js";
import { type Environment, pageEnvironment } from "../../runtime/frame/environment.js";
import { soon } from "../../runtime/frame/microtasks.js";
import { type MutableState, mutableStateOf } from "../../runtime/state/state.js";
import { checkNonNegative } from "../../runtime/support/checks.js";
import { DomPlatform } from "./dom-platform.js";
import { HOST_STYLES } from "./host-styles.js";

/** The detail of a `compose-error` event. Cancel the event to keep the error out of the console. */
export interface ComposeErrorDetail {
  readonly error: unknown;
  /** The composable that was running, where that is known. */
  readonly source: string | undefined;
}

declare global {
  interface HTMLElementEventMap {
    "compose-error": CustomEvent<ComposeErrorDetail>;
  }
}

const propertyStates = /* @__PURE__ */ new WeakMap<
  object,
  Map<PropertyKey, MutableState<number>>
>();

/** Counts the changes of one reactive property. Lit sets properties before our fields exist. */
function revisionOf(element: object, name: PropertyKey): MutableState<number> {
  const states = propertyStates.get(element) ?? new Map();
  propertyStates.set(element, states);
  if (!states.has(name)) states.set(name, mutableStateOf(0));
  return states.get(name);
}

const observedGetters = /* @__PURE__ */ new WeakSet<object>();

/** Makes reading each reactive property of the class subscribe the phase that reads it. */
function observeProperties(Class: typeof ReactiveElement): void {
  for (const name of Class.elementProperties.keys()) {
    let holder: object | null = Class.prototype;
    while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
    const descriptor = holder && Object.getOwnPropertyDescriptor(holder, name);
    const read = descriptor?.get;
    if (!read || observedGetters.has(read)) continue;
    const get = function (this: object) {
      void revisionOf(this, name).value;
      return read.call(this);
    };
    observedGetters.add(get);
    Object.defineProperty(Class.prototype, name, { ...descriptor, get });
  }
}

/** `addEventListener` or `removeEventListener`, which also knows an element's own events. */
type ListenerMethod<Events> = (<Type extends keyof Events & string>(
  type: Type,
  listener: (event: OwnEvent<Events, Type>) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void) &
  HTMLElement["addEventListener"];

type OwnEvent<Events, Type extends keyof Events> = Type extends keyof HTMLElementEventMap
  ? string extends keyof Events
    ? HTMLElementEventMap[Type]
    : CustomEvent<Events[Type]>
  : CustomEvent<Events[Type]>;

/**
 * A Lit element that shows Compose content. Its reactive properties are state.
 * `Events` maps the names of the events that it emits to their details.
 */
export abstract class ComposeElement<Events = Record<string, unknown>> extends ReactiveElement {
  /** A subclass's `styles` add to the host's own, and reach the HTML that it embeds. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [HOST_STYLES, ...ReactiveElement.finalizeStyles(styles)];
  }

  declare addEventListener: ListenerMethod<Events>;
  declare removeEventListener: ListenerMethod<Events>;
  #platform: DomPlatform | null = null;
  readonly #durationScale = mutableStateOf<number | null>(null);
  readonly #savedState = createStateHolder();

  constructor() {
    super();
    observeProperties(this.constructor as typeof ReactiveElement);
  }

  /** Multiplies the duration of animations. With null, it follows `prefers-reduced-motion`. */
  get motionDurationScale(): number | null {
    return this.#durationScale.value;
  }

  set motionDurationScale(scale: number | null | undefined) {
    this.#durationScale.value =
      scale == null ? null : checkNonNegative(this.localName, "motionDurationScale", scale);
  }

  /** @internal */
  get platform(): DomPlatform | null {
    return this.#platform;
  }

  /** The element's content. It is a composable: it runs again when state that it read changes. */
  protected abstract compose(): void;

  /** Fires an event that bubbles and leaves shadow roots. Says whether nobody cancelled it. */
  emit<Type extends keyof Events & string>(type: Type, detail?: Events[Type]): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#platform) {
      this.#platform.invalidateViewport();
      return;
    }
    this.#platform = new DomPlatform(this, this.renderRoot, this.#createEnvironment());
    this.#platform.owner.setContent(() => this.#savedState.provide(this, () => this.compose()));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move disconnects and connects in one go, and must keep the state.
    soon(() => {
      if (this.isConnected) return;
      this.#platform?.dispose();
      this.#platform = null;
    });
  }

  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: PropertyDeclaration,
    ...rest: [boolean?, unknown?]
  ): void {
    super.requestUpdate(name, oldValue, options, ...rest);
    if (name === undefined) return;
    const hasChanged = options?.hasChanged ?? ((value, old) => !Object.is(value, old));
    const revision = revisionOf(this, name);
    if (hasChanged(this[name as keyof this], oldValue)) revision.value = revision.peek() + 1;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#platform?.whenPainted();
    return isComplete;
  }

  #createEnvironment(): Environment {
    const page = pageEnvironment();
    return {
      clock: page.clock,
      durationScale: computed(() => this.#durationScale.value ?? page.durationScale.value),
      reportError: (error, source) => {
        const init = { detail: { error, source }, bubbles: true, composed: true, cancelable: true };
        if (this.dispatchEvent(new CustomEvent("compose-error", init))) page.reportError(error);
      },
    };
  }
}
