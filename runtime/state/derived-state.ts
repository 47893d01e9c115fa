import { computed, type ReadonlySignal } from "@preact/signals-core";
import { optionsAt, type WithOptions } from "../support/arguments.js";
import { checkLambda } from "../support/checks.js";
import {
  type SnapshotMutationPolicy,
  type StateOptions,
  structuralEqualityPolicy,
} from "./state.js";

/** State computed from other state. Readers re-run only when the result changes. */
export function derivedStateOf<T>(
  ...args: WithOptions<NoInfer<StateOptions<T> | SnapshotMutationPolicy<T>>, () => T>
): ReadonlySignal<T> {
  const calculate = checkLambda<() => T>("derivedStateOf", "calculation", args);
  const options = optionsAt<StateOptions<T> & SnapshotMutationPolicy<T>>(args);
  const policy = options.equivalent
    ? (options as SnapshotMutationPolicy<T>)
    : (options.policy ?? structuralEqualityPolicy<T>());
  let last: { value: T } | undefined;
  return computed(() => {
    const value = calculate();
    if (last === undefined || !policy.equivalent(last.value, value)) last = { value };
    return last.value;
  });
}
