import { untracked } from "@preact/signals-core";
import { Animatable } from "../../../animation/animatable/animatable.js";
import { Spring, spring } from "../../../animation/specs/spring.js";
import { VectorConverter } from "../../../animation/vectors/converters.js";
import type { ContentDrawScope } from "../../../graphics/draw/draw-scope.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { GraphicsLayer } from "../../../graphics/layer/graphics-layer.js";
import { mutableStateOf } from "../../../runtime/state/state.js";
import { areEqual, isEquatable } from "../../../runtime/support/equality.js";
import "../../../ui/draw/draw-modifiers.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import type { DrawModifierNode } from "../../../ui/modifier/node-kinds.js";
import type { ItemAnimationSpecs } from "./item-modifiers.js";
import type { ItemNode } from "./item-node.js";
import { keyAt, type LazyLayoutItemProvider } from "./item-provider.js";
import type { LazyItems } from "./lazy-layout.js";
import type { LazyItem, LazyPass } from "./lazy-pass.js";
import type { ItemAnimations } from "./lazy-scroller.js";

/** An item that comes from or goes further than this many places is faded rather than moved. */
const NEARBY = 100;
/** The nearby keys are listed again only after scrolling this many items. */
const WINDOW_STEP = 30;

const softFade = () => spring<number>({ stiffness: Spring.StiffnessMediumLow });
const softMove = () =>
  spring({ stiffness: Spring.StiffnessMediumLow, visibilityThreshold: Offset(1, 1) });

/** The indices of the keys around the viewport. An old provider cannot be asked: its data has changed. */
class NearbyKeys {
  readonly #indices = new Map<unknown, number>();

  constructor(
    readonly provider: LazyLayoutItemProvider,
    readonly start: number,
    readonly end: number,
  ) {
    for (let index = start; index < end; index++) this.#indices.set(keyAt(provider, index), index);
  }

  indexOf(key: unknown): number | undefined {
    if (!isEquatable(key)) return this.#indices.get(key);
    return [...this.#indices].find(([other]) => areEqual(key, other))?.[1];
  }
}

/** Draws an item through a layer, which can fade, and can outlive the item. */
class PictureNode extends Modifier.Node implements DrawModifierNode {
  readonly layer = GraphicsLayer();

  draw(scope: ContentDrawScope): void {
    scope.record(this.layer, () => scope.drawContent());
    scope.drawLayer(this.layer);
  }
}

/** The animations of one item. */
class Tracked {
  /** How far the item is drawn from its position. */
  readonly lag = Animatable(Offset.Zero, VectorConverter.Offset);
  readonly alpha = Animatable(1);
  readonly picture = new PictureNode();

  constructor(
    public item: LazyItem,
    readonly node: ItemNode,
    public specs: ItemAnimationSpecs,
  ) {
    node.delegate(this.picture);
  }
}

/** Carries out `Modifier.animateItem` for one list or grid. */
export class ItemAnimator implements ItemAnimations {
  readonly modifier = Modifier.drawWithContent((scope) => {
    for (const { picture } of this.#fadingOut.value) scope.drawLayer(picture.layer);
    scope.drawContent();
  });
  readonly #items: LazyItems;
  readonly #fadingOut = mutableStateOf<readonly Tracked[]>([]);
  /** Changes when a move ends, so that an item that was kept for it is let go. */
  readonly #finishedMoves = mutableStateOf(0);
  #tracked = new Map<unknown, Tracked>();
  #keys: NearbyKeys | null = null;
  #lastKeys: NearbyKeys | null = null;
  #firstIndex = 0;
  /** Whether this pass follows on from the last, so that differences between them are changes. */
  #isContinuous = false;

  constructor(items: LazyItems) {
    this.#items = items;
    // A reused node would show the next item in the layer that is fading out.
    items.canReuse = (id) => !this.#fadingOut.peek().some(({ item }) => areEqual(item.key, id));
  }

  onJump(): void {
    this.#isContinuous = false;
  }

  leaving(pass: LazyPass, shown: readonly LazyItem[]): number[] {
    this.#lastKeys = this.#keys;
    if (this.#tracked.size === 0 && !shown.some((item) => item.node.animationSpecs)) {
      // With nothing shown there are no keys to list, and what comes next is known to be new.
      this.#keys = shown.length === 0 ? new NearbyKeys(pass.provider, 0, 0) : null;
      return [];
    }
    void this.#finishedMoves.value;
    const keys = this.#listKeys(pass, shown);
    if (!this.#isContinuous) return [];
    return [...this.#tracked.values()].flatMap(({ item, lag, specs }) => {
      const index = keys.indexOf(item.key);
      const isMoving =
        lag.isRunning || (keys.provider !== this.#lastKeys?.provider && !item.isExtra);
      return index !== undefined && isMoving && specs.placementSpec !== null ? [index] : [];
    });
  }

  update(pass: LazyPass, items: readonly LazyItem[], consumed: number): void {
    const isContinuous = this.#isContinuous;
    this.#isContinuous = true;
    const { isVertical, isMirrored } = pass.viewport;
    const along = isMirrored ? consumed : -consumed;
    const scrolled = isVertical ? Offset(0, along) : Offset(along, 0);
    for (const { picture } of this.#fadingOut.peek())
      picture.layer.topLeft = picture.layer.topLeft.plus(scrolled);
    if (!this.#keys) return;

    const hasChanged =
      isContinuous && this.#lastKeys !== null && this.#lastKeys.provider !== pass.provider;
    const old = this.#tracked;
    this.#tracked = new Map();
    for (const item of items) {
      const { node } = item;
      if (!node.animationSpecs) continue;
      const id = this.#items.idOf(item.key);
      const known = old.get(id);
      const tracked = known?.node === node ? known : new Tracked(item, node, node.animationSpecs);
      const last = tracked.item;
      tracked.item = item;
      tracked.specs = node.animationSpecs;
      this.#tracked.set(id, tracked);
      if (tracked !== known) {
        if (hasChanged) this.#enter(tracked, pass);
        continue;
      }
      old.delete(id);
      if (isContinuous && (hasChanged || !(last.isExtra || item.isExtra)) && item.zIndex === 0) {
        this.#move(tracked, Offset(last.x - item.x, last.y - item.y).plus(scrolled));
      }
    }
    for (const tracked of old.values()) {
      if (hasChanged && this.#keys.indexOf(tracked.item.key) === undefined) this.#fadeOut(tracked);
      else this.#drop(tracked);
    }
    this.#firstIndex = items.find(({ isExtra, zIndex }) => !isExtra && zIndex === 0)?.index ?? 0;
  }

  place(item: LazyItem): void {
    const tracked =
      this.#tracked.size > 0 ? this.#tracked.get(this.#items.idOf(item.key)) : undefined;
    const lag = tracked?.lag.value ?? Offset.Zero;
    item.placeable.place(item.x + lag.x, item.y + lag.y, item);
  }

  #listKeys({ provider, count }: LazyPass, shown: readonly LazyItem[]): NearbyKeys {
    const step = (index = 0) => index - (index % WINDOW_STEP);
    const start = Math.max(0, step(shown.find(({ zIndex }) => zIndex === 0)?.index) - NEARBY);
    const end = Math.min(count, step(shown.at(-1)?.index) + WINDOW_STEP + NEARBY);
    const keys = this.#keys;
    this.#keys =
      keys?.provider === provider && keys.start === start && keys.end === end
        ? keys
        : new NearbyKeys(provider, start, end);
    return this.#keys;
  }

  /** A new item fades in, and one that was out of view slides in from that side. */
  #enter(tracked: Tracked, { viewport }: LazyPass): void {
    const { item, specs, alpha, picture } = tracked;
    const oldIndex = this.#lastKeys?.indexOf(item.key);
    this.#fadingOut.value = this.#fadingOut
      .peek()
      .filter((gone) => !areEqual(gone.item.key, item.key));
    if (oldIndex !== undefined) {
      const from = oldIndex < this.#firstIndex ? viewport.start - item.size : viewport.end;
      const distance = viewport.toMain(from, item.size) - viewport.toMain(item.offset, item.size);
      if (!item.isExtra)
        this.#move(tracked, viewport.isVertical ? Offset(0, distance) : Offset(distance, 0));
    } else if (specs.fadeInSpec !== null) {
      picture.layer.alpha = 0;
      alpha.snapTo(0);
      this.#fade(tracked, 1, specs.fadeInSpec);
    }
  }

  #move({ lag, specs }: Tracked, behind: Offset): void {
    if (specs.placementSpec === null || behind.getDistance() < 0.01) return;
    this.#items.coroutineScope.launch(async () => {
      const { velocity: initialVelocity } = lag;
      lag.snapTo(lag.value.plus(behind));
      await lag.animateTo(Offset.Zero, {
        animationSpec: specs.placementSpec ?? softMove(),
        initialVelocity,
      });
      this.#finishedMoves.value++;
    });
  }

  #fadeOut(tracked: Tracked): void {
    const { item, specs, picture } = tracked;
    if (specs.fadeOutSpec === null) {
      this.#drop(tracked);
      return;
    }
    this.#fadingOut.value = [...this.#fadingOut.peek(), tracked];
    picture.layer.topLeft = Offset(item.x, item.y).plus(untracked(() => tracked.lag.value));
    this.#fade(tracked, 0, specs.fadeOutSpec, () => {
      this.#fadingOut.value = this.#fadingOut.peek().filter((other) => other !== tracked);
    });
  }

  #fade(
    { alpha, picture }: Tracked,
    target: number,
    spec: ItemAnimationSpecs["fadeInSpec"],
    onEnd?: () => void,
  ): void {
    this.#items.coroutineScope.launch(async () => {
      await alpha.animateTo(target, { animationSpec: spec ?? softFade() }, () => {
        picture.layer.alpha = alpha.value;
      });
      onEnd?.();
    });
  }

  #drop({ node, picture, lag, alpha }: Tracked): void {
    node.undelegate(picture);
    lag.stop();
    alpha.stop();
  }
}
