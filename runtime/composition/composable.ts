import type { Environment } from "../frame/environment.js";
import { trailingLambda } from "../support/arguments.js";
import { checkLambda } from "../support/checks.js";
import { activeCursor, claimGroup, claimScope, runGroup, runScope } from "./composer.js";
import { Group, type Lambda } from "./group.js";

/** Content: a function that calls composables. */
export type Content = () => void;

/** The options of `composable`. */
export interface ComposableOptions {
  /** The name in error messages. The default is the function's own. */
  name?: string;
  /** Set when the last argument is an event handler, so that it is no part of a call's identity. */
  trailingHandler?: boolean;
}

/**
 * Makes a function a scope of its own: it restarts alone when state that it read changes, and is
 * skipped when its caller passes equal arguments. It cannot return a value.
 */
/* @__NO_SIDE_EFFECTS__ */
export function composable<Args extends unknown[]>(
  ...definition:
    | [body: (...args: Args) => void]
    | [options: ComposableOptions, body: (...args: Args) => void]
): (...args: Args) => void {
  const body = checkLambda<Lambda>("composable", "body", definition);
  const options = definition.length === 2 ? definition[0] : {};
  const name = options.name ?? (body.name || "A composable");
  return (...args) => {
    const lambda = options.trailingHandler ? undefined : trailingLambda<Lambda>(args);
    runScope(claimScope(name, body, lambda), body, args);
  };
}

/** Gives the block an identity, so that its state follows the keys when siblings move. */
export function key<Result>(...args: [...keys: unknown[], block: () => Result]): Result {
  const block = checkLambda<() => Result>("key", "the last argument", args);
  return runGroup(claimGroup("key", Group, key, args.slice(0, -1), block), block);
}

/**
 * Runs the body of a value-returning function in a group of its own, so that its slots are never
 * taken for another function's. `lambda` is the caller's trailing lambda, if there is one.
 */
export function group<Result>(
  call: string,
  type: object,
  lambda: Lambda | undefined,
  block: () => Result,
): Result {
  return runGroup(claimGroup(call, Group, type, null, lambda), block);
}

/** Calls a content lambda as a scope of its own, so that it restarts alone. */
export function runContent<Args extends unknown[]>(
  call: string,
  content: (...args: Args) => void,
  ...args: Args
): void {
  runScope(claimScope(call, runContent, undefined), content, args);
}

/** The environment of the composition that is running, or null outside one. */
export function composingEnvironment(): Environment | null {
  return activeCursor()?.scope.composition.recomposer.environment ?? null;
}
