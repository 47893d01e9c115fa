import type { AnimationSpec } from "../../animation/specs/animation-spec.js";
import { Spring, spring } from "../../animation/specs/spring.js";

/** How far a drag must go before the pager takes it to be heading for another page. */
export function positionalThreshold(pageSize: number): number {
  return Math.min(56, pageSize / 2);
}

/** The spring that settles a pager on a page. */
export function settlingSpring(): AnimationSpec<number> {
  return spring({ stiffness: Spring.StiffnessMediumLow, visibilityThreshold: 1 });
}
