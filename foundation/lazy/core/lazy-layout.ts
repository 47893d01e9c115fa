import { type Content, group } from "../../../runtime/composition/composable.js";
import { rememberCoroutineScope } from "../../../runtime/composition/effects.js";
import { remember } from "../../../runtime/composition/remember.js";
import {
  createStateHolder,
  type ReusableStateHolder,
  rememberSaveable,
} from "../../../runtime/composition/saveable.js";
import type { CoroutineScope } from "../../../runtime/coroutines/coroutine-scope.js";
import { checkFunction, checkInteger } from "../../../runtime/support/checks.js";
import { areEqual, isEquatable } from "../../../runtime/support/equality.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import type {
  Measurable,
  MeasureResult,
  MeasureScope,
  Placeable,
} from "../../../ui/layout/measure.js";
import {
  SubcomposeLayout,
  SubcomposeLayoutState,
  type SubcomposeMeasureScope,
} from "../../../ui/layout/subcompose-layout.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import { keyAt, type LazyLayoutItemProvider } from "./item-provider.js";

/** How many unused items of each content type keep their nodes, as in Compose. */
const REUSABLE_ITEMS = 7;
/** The most items that one measure may compose. */
const MAX_ITEMS_PER_PASS = 10_000;

/** The receiver of a lazy layout's measuring. Items that it does not ask for are disposed. */
export interface LazyLayoutMeasureScope extends MeasureScope {
  /** Composes an item, and gives its layouts. */
  compose(index: number): readonly Measurable[];
  /** Composes and measures an item. Asking again in the same pass gives the same result. */
  measure(index: number, constraints: Constraints): readonly Placeable[];
}

/** A request to prepare an item. */
export interface PrefetchHandle {
  /** Drops the request, and the item unless it has come into use. */
  cancel(): void;
}

/** Prepares the items of a `LazyLayout` between frames. */
export interface LazyLayoutPrefetchState {
  /** Composes the item after this frame, and measures it too if given constraints. */
  schedulePrefetch(index: number, constraints?: Constraints): PrefetchHandle;
}

class PrefetchState implements LazyLayoutPrefetchState {
  items: LazyItems | null = null;

  schedulePrefetch(index: number, constraints?: Constraints): PrefetchHandle {
    checkInteger("schedulePrefetch", "index", index, 0);
    return this.items?.prefetch(index, constraints) ?? { cancel() {} };
  }
}

/** Creates a `LazyLayoutPrefetchState`. */
export function LazyLayoutPrefetchState(): LazyLayoutPrefetchState {
  return new PrefetchState();
}

/** An item's content lambda, which stays the same, and so is skipped, while the item does. */
interface ItemSlot {
  readonly id: unknown;
  readonly index: number;
  readonly provider: LazyLayoutItemProvider;
  readonly options: { contentType: unknown; canReuse?: () => boolean };
  readonly content: Content;
}

/** Composes the items of one lazy layout. */
export class LazyItems implements LazyLayoutMeasureScope {
  readonly density = 1;
  readonly fontScale = 1;
  readonly subcompositions = SubcomposeLayoutState({ maxSlotsToRetainForReuse: REUSABLE_ITEMS });
  /** Says whether the nodes of an item that has left may show another. */
  canReuse: ((id: unknown) => boolean) | undefined;
  #provider: LazyLayoutItemProvider | null = null;
  #getProvider: (() => LazyLayoutItemProvider) | null = null;
  #scope!: SubcomposeMeasureScope;
  #slots = new Map<unknown, ItemSlot>();
  #lastSlots = new Map<unknown, ItemSlot>();
  readonly #composed = new Map<number, readonly Measurable[]>();
  readonly #measured = new Map<number, readonly Placeable[]>();
  readonly #prefetches = new Set<PrefetchHandle>();
  readonly #name: string;
  readonly #savedState: ReusableStateHolder;

  constructor(
    name: string,
    savedState: ReusableStateHolder,
    readonly coroutineScope: CoroutineScope,
  ) {
    this.#name = name;
    this.#savedState = savedState;
  }

  get layoutDirection() {
    return this.#scope.layoutDirection;
  }

  beginPass(getProvider: () => LazyLayoutItemProvider, scope: SubcomposeMeasureScope): void {
    const provider = getProvider();
    this.#getProvider = getProvider;
    checkInteger(this.#name, "the item count", provider?.itemCount, 0);
    if (provider !== this.#provider) {
      // What they composed may be out of range now.
      for (const prefetch of this.#prefetches) prefetch.cancel();
    }
    this.#provider = provider;
    this.#scope = scope;
    [this.#slots, this.#lastSlots] = [this.#lastSlots, this.#slots];
    this.#slots.clear();
    this.#composed.clear();
    this.#measured.clear();
  }

  /** The key as a `Map` must see it: equal keys become the same object. */
  idOf(key: unknown): unknown {
    if (!isEquatable(key)) return key;
    return (
      [...this.#slots.keys(), ...this.#lastSlots.keys()].find((id) => areEqual(key, id)) ?? key
    );
  }

  compose(index: number): readonly Measurable[] {
    let measurables = this.#composed.get(index);
    if (measurables) return measurables;
    if (this.#composed.size === MAX_ITEMS_PER_PASS) {
      throw new Error(
        `${this.#name} needs more than ${MAX_ITEMS_PER_PASS} items to fill its viewport. Give the items a size.`,
      );
    }
    const { id, options, content } = this.#slotAt(index, this.#provider as LazyLayoutItemProvider);
    measurables = this.#scope.subcompose(id, options, content);
    this.#composed.set(index, measurables);
    return measurables;
  }

  measure(index: number, constraints: Constraints): readonly Placeable[] {
    const placeables =
      this.#measured.get(index) ?? this.compose(index).map((child) => child.measure(constraints));
    this.#measured.set(index, placeables);
    return placeables;
  }

  prefetch(index: number, constraints?: Constraints): PrefetchHandle {
    let prepared: { dispose(): void } | undefined;
    const job = this.coroutineScope.launch(async (scope) => {
      await scope.delay(0);
      // The items may have changed since the last pass.
      const provider = this.#getProvider?.();
      if (!provider || index >= provider.itemCount) return;
      const { id, options, content } = this.#slotAt(index, provider);
      const slot = this.subcompositions.precompose(id, options, content);
      prepared = slot;
      if (constraints) slot.premeasure(constraints);
    });
    const handle = {
      cancel: () => {
        this.#prefetches.delete(handle);
        job.cancel();
        prepared?.dispose();
      },
    };
    this.#prefetches.add(handle);
    return handle;
  }

  #slotAt(index: number, provider: LazyLayoutItemProvider): ItemSlot {
    checkInteger(this.#name, "the item index", index, 0, provider.itemCount - 1);
    const key = keyAt(provider, index);
    const id = this.idOf(key);
    let slot = this.#slots.get(id) ?? this.#lastSlots.get(id);
    if (slot?.index !== index || slot.provider !== provider) {
      const item = () => provider.Item(index, key);
      const options = {
        contentType: provider.getContentType?.(index),
        canReuse: () => this.canReuse?.(id) ?? true,
      };
      slot = { id, index, provider, options, content: () => this.#savedState.provide(id, item) };
    }
    this.#slots.set(id, slot);
    return slot;
  }
}

/** Remembers the `LazyItems` of the layout being composed. */
export function rememberLazyItems(name: string): LazyItems {
  const savedState = rememberSaveable(createStateHolder);
  const coroutineScope = rememberCoroutineScope();
  return remember(() => new LazyItems(name, savedState, coroutineScope));
}

/** The options of `LazyLayout`. */
export interface LazyLayoutOptions extends ModifierOptions {
  prefetchState?: LazyLayoutPrefetchState;
}

/** The policy of a `LazyLayout`. */
export type LazyLayoutMeasurePolicy = (
  constraints: Constraints,
  scope: LazyLayoutMeasureScope,
) => MeasureResult;

/**
 * A layout that composes only the items that its policy asks for. Their nodes are reused by
 * content type, and their `rememberSaveable` state outlives them.
 */
export function LazyLayout(
  itemProvider: () => LazyLayoutItemProvider,
  ...args: ContentArgs<LazyLayoutOptions, LazyLayoutMeasurePolicy>
): void {
  const name = "LazyLayout";
  const { modifier, prefetchState } = readOptions<LazyLayoutOptions>(args);
  const measure = readContent<LazyLayoutMeasurePolicy>(name, args);
  checkFunction(name, "itemProvider", itemProvider);
  group(name, LazyLayout, measure, () => {
    const items = rememberLazyItems(name);
    if (prefetchState) (prefetchState as PrefetchState).items = items;
    SubcomposeLayout({ modifier, name, state: items.subcompositions }, (constraints, scope) => {
      items.beginPass(itemProvider, scope);
      return measure(constraints, items);
    });
  });
}
