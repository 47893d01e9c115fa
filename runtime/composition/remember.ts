import { type MutableState, mutableStateOf, restoreSilently, type State } from "../state/state.js";
import { checkLambda } from "../support/checks.js";
import { areListsEqual } from "../support/equality.js";
import { endMemory } from "./change-log.js";
import { claimGroup, logChange, requireCursor, runGroup } from "./composer.js";
import { type Lambda, type Memory, NO_GROUPS, Slot } from "./group.js";

/** A key that never changes. Giving no keys means the same. */
export const Unit: unique symbol = /* @__PURE__ */ Symbol("Unit");

function isRememberObserver(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return "onRemembered" in value || "onForgotten" in value || "onAbandoned" in value;
}

/** `remember` for library functions, which give the call its identity themselves. */
export function rememberAs<T>(
  call: string,
  type: object,
  lambda: Lambda | undefined,
  inputs: readonly unknown[],
  calculation: () => T,
): T {
  const slot = claimGroup(call, Slot, type, null, lambda);
  const old = slot.memory;
  if (old && areListsEqual(old.inputs, inputs)) return old.value as T;

  const value = runGroup(slot, calculation);
  if (slot.children.length > 0) {
    throw new Error(
      `${call}: its calculation called a composable or remembered something. ` +
        `Make that call before ${call}, and use its result inside.`,
    );
  }
  const memory: Memory = { value, inputs, stage: isRememberObserver(value) ? "pending" : "plain" };
  slot.memory = memory;
  if (memory.stage === "pending" || !requireCursor(call).scope.isNew) {
    logChange({
      commit(batch) {
        if (old) batch.leaving.push(old);
        batch.entering.push(memory);
      },
      revert() {
        slot.memory = old;
        endMemory(memory);
      },
    });
  }
  return value;
}

/** Calculates a value once, and again whenever a key changes. Keys compare with `equals`. */
export function remember<T>(...args: [...keys: unknown[], calculation: () => T]): T {
  const calculation = checkLambda<() => T>("remember", "the last argument", args);
  const keys = args.length === 1 ? NO_GROUPS : args.slice(0, -1);
  return rememberAs("remember", remember, calculation, keys, calculation);
}

/** State that always holds the newest value passed, for long-lived lambdas to read. */
export function rememberUpdatedState<T>(newValue: T): State<T> {
  const create = () => mutableStateOf(newValue);
  const state = rememberAs(
    "rememberUpdatedState",
    rememberUpdatedState,
    undefined,
    NO_GROUPS,
    create,
  );
  writeWhileComposing(state, newValue);
  return state;
}

/** Writes state from a composable, and takes the write back if the scope fails. */
export function writeWhileComposing<T>(state: MutableState<T>, value: T): void {
  const old = state.peek();
  if (old === value) return;
  state.value = value;
  logChange({ revert: () => restoreSilently(state, old) });
}
