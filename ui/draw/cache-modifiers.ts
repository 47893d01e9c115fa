import type { ContentDrawScope, DrawScope } from "../../graphics/draw/draw-scope.js";
import type { Size } from "../../graphics/geometry/rect.js";
import type { Density, LayoutDirection } from "../../graphics/unit/density.js";
import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { DrawModifierNode } from "../modifier/node-kinds.js";

/** What a `drawWithCache` block returns: the drawing that uses what it built. */
export interface DrawResult {
  /** @internal */
  draw(scope: ContentDrawScope): void;
}

/** The receiver of a `drawWithCache` block, which ends in one of the two methods. */
export interface CacheDrawScope extends Density {
  readonly size: Size;
  readonly layoutDirection: LayoutDirection;
  onDrawBehind(block: (scope: DrawScope) => void): DrawResult;
  onDrawWithContent(block: (scope: ContentDrawScope) => void): DrawResult;
}

type Build = (cache: CacheDrawScope) => DrawResult;

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Builds what drawing needs, and again only when the size or state that it read changes. */
    drawWithCache(onBuildDrawCache: Build): Modifier;
  }
}

class CacheNode extends Modifier.Node implements DrawModifierNode {
  #built: { result: DrawResult; size: Size; layoutDirection: LayoutDirection } | null = null;

  constructor(readonly build: Build) {
    super();
  }

  override onObservedReadsChanged(): void {
    this.#built = null;
    this.invalidateDraw();
  }

  override onDetach(): void {
    this.#built = null;
  }

  draw(scope: ContentDrawScope): void {
    const { size, layoutDirection } = scope;
    if (!size.equals(this.#built?.size) || layoutDirection !== this.#built?.layoutDirection) {
      this.observeReads(() => this.#rebuild(size, layoutDirection));
    }
    this.#built?.result.draw(scope);
  }

  #rebuild(size: Size, layoutDirection: LayoutDirection): void {
    let last: DrawResult | undefined;
    const onDrawWithContent = (draw: DrawResult["draw"]) => {
      last = { draw };
      return last;
    };
    const onDrawBehind = (block: (scope: DrawScope) => void) =>
      onDrawWithContent((scope) => {
        block(scope);
        scope.drawContent();
      });
    const returned = this.build({
      size,
      layoutDirection,
      density: 1,
      fontScale: 1,
      onDrawBehind,
      onDrawWithContent,
    });
    const result =
      returned ??
      last ??
      badArgument(
        "Modifier.drawWithCache",
        "the block's result",
        returned,
        "the result of onDrawBehind or onDrawWithContent",
      );
    this.#built = { result, size, layoutDirection };
  }
}

const cache = ModifierNodeElement({ create: (build: Build) => new CacheNode(build) });

registerModifier("drawWithCache", (build) =>
  cache(checkFunction("Modifier.drawWithCache", "onBuildDrawCache", build)),
);
