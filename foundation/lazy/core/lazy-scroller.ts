import { untracked } from "@preact/signals-core";
import { Size } from "../../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import type { RememberObserver } from "../../../runtime/composition/group.js";
import { remember, rememberUpdatedState } from "../../../runtime/composition/remember.js";
import { derivedStateOf } from "../../../runtime/state/derived-state.js";
import { mutableStateOf, type State } from "../../../runtime/state/state.js";
import { badArgument } from "../../../runtime/support/checks.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import { defineLayout } from "../../../ui/layout/layout.js";
import { layout, type MeasureResult } from "../../../ui/layout/measure.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import {
  SubcomposeLayout,
  type SubcomposeMeasureScope,
} from "../../../ui/layout/subcompose-layout.js";
import { Modifier, type ModifierOptions } from "../../../ui/modifier/modifier.js";
import { CollectionInfo, type Role } from "../../../ui/semantics/semantics-properties.js";
import "../../../ui/semantics/semantics-modifiers.js";
import { PaddingValues } from "../../layout/padding-values.js";
import type { FlingBehavior } from "../../scroll/fling-behavior.js";
import type { OverscrollEffect } from "../../scroll/overscroll/overscroll-effect.js";
import "../../scroll/scrollable-modifiers.js";
import {
  type CrossAlignment,
  type ItemNode,
  type ItemOwner,
  ItemPolicy,
  itemElement,
} from "./item-node.js";
import { findKey, type LazyLayoutItemProvider } from "./item-provider.js";
import { type LazyItems, type PrefetchHandle, rememberLazyItems } from "./lazy-layout.js";
import {
  type LazyArrangement,
  type LazyItem,
  LazyPass,
  type WrappedProvider,
} from "./lazy-pass.js";
import type { LazyHost, LazyState } from "./lazy-state.js";
import { LazyViewport } from "./lazy-viewport.js";

/** The options that lists, grids and pagers share. */
export interface LazyScrollerOptions extends ModifierOptions {
  /** Space around the items, into which they scroll. */
  contentPadding?: PaddingValues;
  /** Puts the first item at the bottom or end. */
  reverseLayout?: boolean;
  flingBehavior?: FlingBehavior;
  /** With false, only the state can scroll it. */
  userScrollEnabled?: boolean;
  /** Null turns overscroll off. */
  overscrollEffect?: OverscrollEffect | null;
  /** Whether a mouse drags it. By default it does, except in vertical lists and grids. */
  dragWithMouse?: boolean;
}

/** Animates items between passes. It is optional, so that a pager does not carry its code. */
export interface ItemAnimations {
  /** Draws what is fading out. */
  readonly modifier: Modifier;
  /** The indices of items that have left the viewport but must be seen to go. */
  leaving(pass: LazyPass, shown: readonly LazyItem[]): number[];
  update(pass: LazyPass, items: readonly LazyItem[], consumed: number): void;
  /** Places the item, as far behind its position as its animation is. */
  place(item: LazyItem): void;
  onJump(): void;
}

/** What makes a lazy scroller a list, a grid or a pager. */
export interface LazyScrollerConfig<Info extends object> {
  readonly name: string;
  readonly state: LazyState<Info>;
  readonly orientation: Orientation;
  readonly options: LazyScrollerOptions;
  /** Builds the items. It runs again when state that it read changes. */
  readonly items: () => LazyLayoutItemProvider;
  readonly arrange: (pass: LazyPass) => LazyArrangement<Info>;
  /** Aligns the items that have no cell. */
  readonly alignment?: CrossAlignment;
  /** Whether an item's layouts lie on top of each other, as in a grid's cell. */
  readonly overlapsContent?: boolean;
  readonly role?: Role;
  /** Jumps to an item, for assistive technology and tests. */
  readonly scrollToIndex: (index: number) => Promise<void>;
  /** Goes inside the scrolling, so that it acts on the items alone. */
  readonly innerModifier?: Modifier;
  readonly createAnimations?: (items: LazyItems) => ItemAnimations;
  /** Whether to prepare the next item only once scrolling has stopped. */
  readonly prefetchesAtRest?: boolean;
}

const emitItem = defineLayout("A lazy item");

/** The retained part of a lazy scroller. */
class LazyScroller<Info extends object> implements LazyHost, ItemOwner, RememberObserver {
  readonly animations: ItemAnimations | undefined;
  readonly provider: State<WrappedProvider>;
  readonly #items: LazyItems;
  readonly #state: LazyState<Info>;
  readonly #availableSize = mutableStateOf(Size.Zero);
  readonly #focusedItem = mutableStateOf<ItemNode | null>(null);
  #lastCount = 0;
  #lastDirection = 0;
  #prefetch: { index: number; handle: PrefetchHandle } | null = null;

  constructor(
    items: LazyItems,
    config: State<LazyScrollerConfig<Info>>,
    readonly isVertical: boolean,
  ) {
    this.#items = items;
    this.#state = config.value.state;
    this.animations = config.value.createAnimations?.(items);
    this.provider = derivedStateOf(() => this.#wrapItems(config.value));
  }

  get availableSize(): Size {
    return this.#availableSize.value;
  }

  get focusedItem(): ItemNode | null {
    return this.#focusedItem.value;
  }

  set focusedItem(item: ItemNode | null) {
    this.#focusedItem.value = item;
  }

  remeasure(): void {
    this.#items.subcompositions.forceRemeasure();
  }

  onJump(): void {
    this.#lastDirection = 0;
    this.animations?.onJump();
  }

  onForgotten(): void {
    this.#state.detachFrom(this);
  }

  measure(
    config: LazyScrollerConfig<Info>,
    constraints: Constraints,
    scope: SubcomposeMeasureScope,
  ): MeasureResult {
    const { name, orientation, options } = config;
    const state = this.#state;
    const padding = PaddingValues(options.contentPadding);
    const viewport = new LazyViewport(
      name,
      constraints,
      orientation,
      options.reverseLayout ?? false,
      padding,
      scope.layoutDirection,
    );
    const along = Math.max(0, viewport.available);
    const across = viewport.crossAvailable;
    this.#availableSize.value = this.isVertical ? Size(across, along) : Size(along, across);

    const provider = this.provider.value;
    this.#items.beginPass(() => this.provider.value, scope);
    const indexShift = state.beginPass(provider);
    const pass = new LazyPass(
      this.#items,
      provider,
      viewport,
      roundToPx(state.pendingScroll),
      indexShift,
    );
    const arranged = config.arrange(pass);
    const items = this.#withExtras(pass, arranged);
    for (const item of items) position(item, viewport, config.alignment);
    this.animations?.update(pass, items, arranged.consumed);
    // A stuck header, the only item that is raised, does not hide itself.
    const header = items.find(({ zIndex }) => zIndex > 0);
    const isCovering = header && this.focusedItem && header.key !== this.focusedItem.key;
    state.coveredTop = isCovering && !viewport.reverseLayout ? header.y + header.size : 0;
    this.#lastCount = pass.count;
    this.#lastDirection = Math.sign(arranged.consumed) || this.#lastDirection;
    state.endPass(this, provider, pass.delta, arranged);
    if (!config.prefetchesAtRest || !state.isScrollInProgress) this.#prefetchNext(pass, arranged);

    const { width, height } = viewport.size;
    return layout(width, height, () => {
      for (const item of items) {
        if (this.animations) this.animations.place(item);
        else item.placeable.place(item.x, item.y, item);
      }
    });
  }

  /** Puts each item's content in a node of its own, which carries its place in the collection. */
  #wrapItems({
    items,
    options,
    overlapsContent = false,
    alignment,
  }: LazyScrollerConfig<Info>): WrappedProvider {
    const source = items();
    const policy = new ItemPolicy(
      this.isVertical,
      options.reverseLayout ?? false,
      overlapsContent,
      alignment,
    );
    return {
      source,
      getKey: source.getKey?.bind(source),
      getContentType: source.getContentType?.bind(source),
      itemCount: source.itemCount,
      Item: (index: number, key: unknown) =>
        emitItem(itemElement(this, index, key), policy, () => source.Item(index, key)),
    };
  }

  /** Adds, just out of view, the focused item with its neighbours for Tab, and items that are leaving. */
  #withExtras(pass: LazyPass, arranged: LazyArrangement<Info>): LazyItem[] {
    const { items } = arranged;
    const wanted = this.animations?.leaving(pass, items) ?? [];
    const focused = this.focusedItem;
    const focusedIndex = focused
      ? findKey(pass.provider, focused.key, focused.index, this.#lastCount)
      : -1;
    if (focusedIndex >= 0) wanted.push(focusedIndex - 1, focusedIndex, focusedIndex + 1);
    if (wanted.length === 0 || items.length === 0) return items;

    const isMissing = (index: number) =>
      index >= 0 && index < pass.count && !items.some((item) => item.index === index);
    const extras = [...new Set(wanted)]
      .filter(isMissing)
      .sort((a, b) => a - b)
      .map((index) => pass.measure(index, arranged.constraintsAt(index)));
    const lastIndex = items[items.length - 1].index;
    let start = Math.min(pass.viewport.start, ...items.map(({ offset }) => offset));
    let end = Math.max(pass.viewport.end, ...items.map(({ offset, size }) => offset + size));
    for (const extra of extras.filter(({ index }) => index < lastIndex).reverse()) {
      start -= extra.size + arranged.spacing;
      extra.offset = start;
    }
    for (const extra of extras.filter(({ index }) => index > lastIndex)) {
      extra.offset = end + arranged.spacing;
      end = extra.offset + extra.size;
    }
    for (const extra of extras) extra.isExtra = true;
    return [...items, ...extras].sort((a, b) => a.index - b.index);
  }

  #prefetchNext({ count }: LazyPass, { items, constraintsAt }: LazyArrangement<Info>): void {
    const direction = this.#lastDirection;
    // A stuck header is not the edge of what is scrolling in.
    const edge = direction > 0 ? items.at(-1) : items.find(({ zIndex }) => zIndex === 0);
    const index = edge && direction !== 0 ? edge.index + direction : -1;
    if (index === this.#prefetch?.index) return;
    this.#prefetch?.handle.cancel();
    const isItem = index >= 0 && index < count;
    this.#prefetch = isItem
      ? { index, handle: this.#items.prefetch(index, constraintsAt(index)) }
      : null;
  }
}

function position(
  item: LazyItem,
  viewport: LazyViewport,
  alignment: CrossAlignment | undefined,
): void {
  const { isVertical, crossSize, layoutDirection } = viewport;
  let cross: number;
  if (item.crossOffset === null && alignment) {
    cross = alignment.align(item.crossSize, crossSize, layoutDirection);
  } else {
    const isMirrored = isVertical && layoutDirection === LayoutDirection.Rtl;
    cross = isMirrored
      ? crossSize - (item.crossOffset ?? 0) - item.crossSize
      : (item.crossOffset ?? 0);
  }
  const main = viewport.toMain(item.offset, item.size);
  item.x = isVertical ? viewport.crossBefore + cross : main;
  item.y = isVertical ? main : viewport.crossBefore + cross;
}

/** Emits a scrolling lazy layout: the one core under lists, grids and pagers. */
export function emitLazyScroller<Info extends object>(config: LazyScrollerConfig<Info>): void {
  const { name, state, orientation, options } = config;
  if ("dispatchRawDelta" in options) badArgument(name, "options", "a state", "it as { state }");
  const isVertical = orientation === Orientation.Vertical;
  const items = rememberLazyItems(name);
  const latest = rememberUpdatedState(config);
  const scroller = remember(state, () =>
    untracked(() => new LazyScroller(items, latest, isVertical)),
  );
  const describeCollection = remember(scroller, () =>
    Modifier.semantics((receiver) => {
      const provider = scroller.provider.value;
      const { itemCount } = provider;
      receiver.indexForKey((key) => findKey(provider, key, 0, itemCount));
      if (latest.value.options.userScrollEnabled !== false)
        receiver.scrollToIndex((index) => latest.value.scrollToIndex(index));
      receiver.role = config.role;
      receiver.collectionInfo = isVertical
        ? CollectionInfo(itemCount, 1)
        : CollectionInfo(1, itemCount);
    }),
  );
  const modifier = (options.modifier ?? Modifier)
    .andThen(describeCollection)
    .scrollableArea(state, orientation, {
      enabled: options.userScrollEnabled,
      reverseScrolling: options.reverseLayout,
      flingBehavior: options.flingBehavior,
      overscrollEffect: options.overscrollEffect,
      interactionSource: state.interactions,
      dragWithMouse: options.dragWithMouse ?? !isVertical,
    })
    .andThen(config.innerModifier ?? scroller.animations?.modifier ?? Modifier);
  SubcomposeLayout({ modifier, name, state: items.subcompositions }, (constraints, scope) =>
    scroller.measure(config, constraints, scope),
  );
}
