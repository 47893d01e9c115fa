import { Signal } from "@preact/signals-core";
import { badArgument } from "../support/checks.js";
import { areEqual } from "../support/equality.js";
import { checkWriteAllowed } from "./settle.js";

/** A value whose readers re-run when it changes. Any Preact signal is one. */
export interface State<T> {
  readonly value: T;
}

/** A writable `State`, and a Preact signal. */
export type MutableState<T> = Signal<T>;

/** Decides whether a write counts as a change. */
export interface SnapshotMutationPolicy<T> {
  equivalent(a: T, b: T): boolean;
}

/** The options of `mutableStateOf`. */
export interface StateOptions<T> {
  policy?: SnapshotMutationPolicy<T>;
}

const structural = { equivalent: areEqual };
const referential = { equivalent: Object.is };
const neverEqual = { equivalent: () => false };

/** The default policy: values compare with `equals` where they have it. */
export function structuralEqualityPolicy<T>(): SnapshotMutationPolicy<T> {
  return structural;
}

/** A policy under which only the very same object is no change. */
export function referentialEqualityPolicy<T>(): SnapshotMutationPolicy<T> {
  return referential;
}

/** A policy under which every write is a change. */
export function neverEqualPolicy<T>(): SnapshotMutationPolicy<T> {
  return neverEqual;
}

// Preact compares with `!==`, so the underlying signal carries a revision and the value lives here.
class PolicyState<T> extends Signal<unknown> {
  #current: T;
  #revision = 0;
  readonly #policy: SnapshotMutationPolicy<T>;

  constructor(value: T, policy: SnapshotMutationPolicy<T>) {
    super(0);
    this.#current = value;
    this.#policy = policy;
  }

  override get value(): T {
    void super.value;
    return this.#current;
  }

  override set value(next: T) {
    if (this.#policy.equivalent(this.#current, next)) return;
    checkWriteAllowed();
    this.#current = next;
    super.value = ++this.#revision;
  }

  override peek(): T {
    return this.#current;
  }

  restore(value: T): void {
    this.#current = value;
  }
}

/**
 * Takes back a write without telling anyone. Earlier readers have been told of the write itself,
 * and the failed scopes that read it since must keep their subscriptions.
 */
export function restoreSilently<T>(state: MutableState<T>, value: T): void {
  (state as PolicyState<T>).restore(value);
}

/** Creates state. A write that the policy finds equivalent notifies nobody. */
export function mutableStateOf<T>(value: T, options?: StateOptions<T>): MutableState<T> {
  if (options && "equivalent" in options) {
    badArgument("mutableStateOf", "options", options, "the policy as { policy }");
  }
  return new PolicyState(value, options?.policy ?? structural) as MutableState<T>;
}

/** State that holds a number; Kotlin's `Float` form. */
export const mutableFloatStateOf: (value: number) => MutableState<number> = mutableStateOf;
/** State that holds a number; Kotlin's `Double` form. */
export const mutableDoubleStateOf: (value: number) => MutableState<number> = mutableStateOf;
/** State that holds a number; Kotlin's `Int` form. Nothing is truncated. */
export const mutableIntStateOf: (value: number) => MutableState<number> = mutableStateOf;
/** State that holds a number; Kotlin's `Long` form. Nothing is truncated. */
export const mutableLongStateOf: (value: number) => MutableState<number> = mutableStateOf;
