import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { Task } from "../../../runtime/coroutines/task.js";
import { type MutableState, mutableStateOf } from "../../../runtime/state/state.js";
import { areEqual, areFieldsEqual, areListsEqual } from "../../../runtime/support/equality.js";
import type { InteractionSource } from "../../interaction/interaction-source.js";
import { MutableInteractionSource } from "../../interaction/interaction-source.js";
import { ScrollableStateBase, type ScrollScope } from "../../scroll/scrollable-state.js";
import { findKey, keyAt, type LazyLayoutItemProvider } from "./item-provider.js";

/** Keeps an infinite delta, which means "to the end", within exact arithmetic. */
const MAX_DELTA = 2 ** 43;

/** What a state can ask of the layout that shows it. */
export interface LazyHost {
  remeasure(): void;
  /** Called before a jump, across which nothing should animate. */
  onJump(): void;
}

/** What a measure pass found out. */
export interface LazyOutcome<Info> {
  readonly info: Info;
  /** How much of the pass's scroll delta was used. */
  readonly consumed: number;
  readonly canScrollForward: boolean;
  readonly canScrollBackward: boolean;
}

/** Equal infos must not count as a change, or a composable that reads one would never settle. */
function isSameInfo<Info extends object>(a: Info, b: Info): boolean {
  const others = b as Record<string, unknown>;
  return Object.entries(a).every(([name, value]) =>
    Array.isArray(value)
      ? areListsEqual(value, others[name] as unknown[], areFieldsEqual as typeof areEqual)
      : areEqual(value, others[name]),
  );
}

/** The scroll state of any lazy layout. Scrolling measures the layout at once, to learn what it consumed. */
export abstract class LazyState<Info extends object> extends ScrollableStateBase {
  /** @internal */
  readonly interactions = MutableInteractionSource();
  /** @internal The index of the item that the position is counted from. */
  anchorIndex: number;
  /** @internal Scrolling that no pass has applied yet: less than a pixel, except during a scroll. */
  pendingScroll = 0;
  /** @internal */
  coveredTop = 0;
  #host: LazyHost | null = null;
  #anchor: { key: unknown; provider: LazyLayoutItemProvider } | null = null;
  #consumed = 0;
  #reachedEnd = false;
  readonly #layoutWaiters = new Set<() => void>();
  readonly #info: MutableState<Info>;
  readonly #canScrollForward = mutableStateOf(false);
  readonly #canScrollBackward = mutableStateOf(false);
  /** Read by the measure pass, so that a requested position repeats it. */
  readonly #requests = mutableStateOf(0);

  /** @internal */
  constructor(anchorIndex: number, emptyInfo: Info) {
    super();
    this.anchorIndex = anchorIndex;
    this.#info = mutableStateOf(emptyInfo, { policy: { equivalent: isSameInfo } });
  }

  /** What the last layout showed. It changes on every scroll, so prefer to read it outside composition. */
  get layoutInfo(): Info {
    return this.#info.value;
  }

  /** Reports the user's drags. */
  get interactionSource(): InteractionSource {
    return this.interactions;
  }

  override get canScrollForward(): boolean {
    return this.#canScrollForward.value;
  }

  override get canScrollBackward(): boolean {
    return this.#canScrollBackward.value;
  }

  /** @internal Starts a pass: moves the anchor to where its key is now, and gives how far that was. */
  beginPass(provider: LazyLayoutItemProvider): number {
    void this.#requests.value;
    const anchor = this.#anchor;
    if (!anchor || anchor.provider === provider) return 0;
    const found = findKey(provider, anchor.key, this.anchorIndex, anchor.provider.itemCount);
    const shift = found < 0 ? 0 : found - this.anchorIndex;
    this.anchorIndex += shift;
    this.#anchor = null;
    return shift;
  }

  /** @internal Ends a pass that applied `delta`. The subclass has set the new anchor. */
  endPass(
    host: LazyHost,
    provider: LazyLayoutItemProvider,
    delta: number,
    outcome: LazyOutcome<Info>,
  ): void {
    const hasAnchor = this.anchorIndex < provider.itemCount;
    this.#anchor = hasAnchor ? { key: keyAt(provider, this.anchorIndex), provider } : null;
    this.#host = host;
    this.pendingScroll -= delta;
    this.#consumed = outcome.consumed;
    this.#reachedEnd = Math.abs(outcome.consumed - delta) > 1e-3;
    this.#info.value = outcome.info;
    this.#canScrollForward.value = outcome.canScrollForward;
    this.#canScrollBackward.value = outcome.canScrollBackward;
    for (const resume of this.#layoutWaiters) resume();
  }

  /** @internal */
  detachFrom(host: LazyHost): void {
    if (this.#host === host) this.#host = null;
  }

  /** @internal */
  protected consumeDelta(delta: number): number {
    const canScroll = delta > 0 ? this.#canScrollForward : this.#canScrollBackward;
    if (delta === 0 || !canScroll.peek() || !this.#host) return 0;
    const finite = Math.sign(delta) * Math.min(Math.abs(delta), MAX_DELTA);
    const credited = this.pendingScroll;
    this.pendingScroll += finite;
    // These stand if the pass fails, or cannot run now.
    this.#consumed = credited;
    this.#reachedEnd = true;
    this.#host.remeasure();
    if (!this.#reachedEnd) return finite;
    this.pendingScroll = 0;
    const consumed = this.#consumed - credited;
    return Math.sign(consumed) === Math.sign(delta) ? consumed : 0;
  }

  /** @internal Makes the next pass start from this index, whatever keys have moved. */
  protected requestIndex(index: number): void {
    this.anchorIndex = index;
    this.pendingScroll = 0;
    this.#anchor = null;
    this.#host?.onJump();
    this.#requests.value = this.#requests.peek() + 1;
  }

  /** @internal */
  protected remeasure(): void {
    this.#host?.remeasure();
  }

  /** @internal Runs the block as a scroll, once there has been a layout. */
  protected scrollAfterLayout(
    options: SuspendOptions,
    block: (scope: ScrollScope) => unknown,
  ): Promise<void> {
    return this.runScroll(options, MutatePriority.Default, async (scope) => {
      if (!this.#host) {
        await Task.forCall().suspend<void>(({ resume }) => {
          this.#layoutWaiters.add(resume);
          return () => this.#layoutWaiters.delete(resume);
        });
      }
      await block(scope);
    });
  }
}
