import { group } from "../../runtime/composition/composable.js";
import { remember } from "../../runtime/composition/remember.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  SubcomposeLayout,
  type SubcomposeMeasureScope,
} from "../../ui/layout/subcompose-layout.js";
import { type ContentArgs, readContent, readOptions } from "../../ui/modifier/modifier.js";
import { type BoxOptions, BoxPolicy } from "./box.js";

/** The room that a `BoxWithConstraints` has. */
export interface BoxWithConstraintsScope {
  readonly constraints: Constraints;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly minHeight: number;
  readonly maxHeight: number;
}

type ConstrainedContent = (scope: BoxWithConstraintsScope) => void;

/** A Box whose content is composed during measuring, knowing how much room there is. */
export function BoxWithConstraints(...args: ContentArgs<BoxOptions, ConstrainedContent>): void {
  const name = "BoxWithConstraints";
  const { modifier, contentAlignment, propagateMinConstraints } = readOptions<BoxOptions>(args);
  const content = readContent<ConstrainedContent>(name, args);
  const policy = new BoxPolicy(contentAlignment, propagateMinConstraints);
  group(name, BoxWithConstraints, content, () => {
    const measure = remember(policy, content, () => {
      // The same lambda for the same constraints lets the content be skipped.
      let last: { constraints: Constraints; content: () => void } | undefined;
      return (constraints: Constraints, scope: SubcomposeMeasureScope) => {
        if (!last?.constraints.equals(constraints)) {
          last = { constraints, content: () => content({ ...constraints, constraints }) };
        }
        return policy.measure(scope.subcompose(0, last.content), constraints, scope);
      };
    });
    SubcomposeLayout({ modifier, name }, measure);
  });
}
