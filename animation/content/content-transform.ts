import type { Size } from "../../graphics/geometry/rect.js";
import { optionsAt, trailingLambda, type WithOptions } from "../../runtime/support/arguments.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import type { EnterTransition, ExitTransition } from "./enter-exit.js";
import { softSpring } from "./resizing-node.js";

type SizeSpec = (initialSize: Size, targetSize: Size) => FiniteAnimationSpec<Size>;

/** How `AnimatedContent` goes from the old content's size to the new one's. */
export interface SizeTransform {
  /** Whether the contents are clipped to the animated size. */
  readonly clip: boolean;
  createAnimationSpec(initialSize: Size, targetSize: Size): FiniteAnimationSpec<Size>;
}

/** Creates a `SizeTransform`; by default a soft spring, clipped. */
export function SizeTransform(
  ...args:
    | [options?: { clip?: boolean; sizeAnimationSpec?: SizeSpec }]
    | WithOptions<{ clip?: boolean }, SizeSpec>
): SizeTransform {
  const { clip = true, sizeAnimationSpec = () => softSpring(1) } = optionsAt<{
    clip: boolean;
    sizeAnimationSpec: SizeSpec;
  }>(args);
  return { clip, createAnimationSpec: trailingLambda<SizeSpec>(args) ?? sizeAnimationSpec };
}

/** How `AnimatedContent` swaps one content for another. */
export interface ContentTransform {
  readonly targetContentEnter: EnterTransition;
  readonly initialContentExit: ExitTransition;
  /** At equal values, the new content is on top. */
  targetContentZIndex: number;
  readonly sizeTransform: SizeTransform | null;
  /** The same with another size transform. With null, the size is that of the larger content. */
  using(sizeTransform: SizeTransform | null): ContentTransform;
}

/** Creates a `ContentTransform`, as `enter.togetherWith(exit)` does. */
export function ContentTransform(
  targetContentEnter: EnterTransition,
  initialContentExit: ExitTransition,
  {
    targetContentZIndex = 0,
    sizeTransform = SizeTransform(),
  }: { targetContentZIndex?: number; sizeTransform?: SizeTransform | null } = {},
): ContentTransform {
  return {
    targetContentEnter,
    initialContentExit,
    targetContentZIndex,
    sizeTransform,
    using(other) {
      return { ...this, sizeTransform: other };
    },
  };
}
