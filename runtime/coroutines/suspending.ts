import { optionsAt, trailingLambda, type WithOptions } from "../support/arguments.js";
import { checkLambda } from "../support/checks.js";
import type { SuspendOptions } from "./cancellation.js";
import type { CoroutineScope } from "./coroutine-scope.js";
import { Task } from "./task.js";

/** Waits for a time on the frame clock, which tests can step. */
export function delay(timeMillis: number, options?: SuspendOptions): Promise<void> {
  return Task.forCall(options).awaitDelay(timeMillis);
}

/** Waits until the surrounding scope is cancelled. */
export function awaitCancellation(options?: SuspendOptions): Promise<never> {
  return Task.forCall(options).suspend<never>(() => undefined);
}

/** Waits for the next frame, and gives its time in nanoseconds or what `onFrame` makes of it. */
export function withFrameNanos<Result = number>(
  ...args: [options?: SuspendOptions] | WithOptions<SuspendOptions, (nanos: number) => Result>
): Promise<Result> {
  const onFrame = trailingLambda<(nanos: number) => Result>(args);
  return Task.forCall(optionsAt(args)).awaitFrame(onFrame);
}

/** `withFrameNanos` in whole milliseconds. */
export function withFrameMillis<Result = number>(
  ...args: [options?: SuspendOptions] | WithOptions<SuspendOptions, (millis: number) => Result>
): Promise<Result> {
  const onFrame = trailingLambda<(millis: number) => Result>(args);
  return Task.forCall(optionsAt(args)).awaitFrame((nanos) => {
    const millis = Math.floor(nanos / 1e6);
    return onFrame ? onFrame(millis) : (millis as Result);
  });
}

/**
 * Runs the block in a child scope and waits for it and for everything it launched.
 * A function that returns this call, and is not `async` itself, lets its callers keep their scope.
 */
export function coroutineScope<Result>(
  ...args: WithOptions<SuspendOptions, (scope: CoroutineScope) => Result | Promise<Result>>
): Promise<Result> {
  return Task.forCall(optionsAt(args)).run(
    checkLambda<(scope: CoroutineScope) => Result | Promise<Result>>(
      "coroutineScope",
      "block",
      args,
    ),
  );
}
