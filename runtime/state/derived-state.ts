import { computed, type ReadonlySignal } from "@preact/signals-core";
import { trailingLambda } from "../support/arguments.js";
import { checkFunction } from "../support/checks.js";
import { type SnapshotMutationPolicy, structuralEqualityPolicy } from "./state.js";

/** State computed from other state. Readers re-run only when the result changes. */
export function derivedStateOf<T>(
  ...args: [calculation: () => T] | [policy: SnapshotMutationPolicy<T>, calculation: () => T]
): ReadonlySignal<T> {
  const calculate = checkFunction("derivedStateOf", "calculation", trailingLambda<() => T>(args));
  const policy = args.length === 2 ? args[0] : structuralEqualityPolicy<T>();
  let last: { value: T } | undefined;
  return computed(() => {
    const value = calculate();
    if (last === undefined || !policy.equivalent(last.value, value)) last = { value };
    return last.value;
  });
}
