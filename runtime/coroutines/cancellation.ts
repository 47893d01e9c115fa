/** The rejection of suspended work that was aborted or pre-empted. It is never reported. */
export class CancellationError extends Error {
  override name = "CancellationError";

  constructor(message = "The work was cancelled.") {
    super(message);
  }
}

/** The option that every suspending function takes. */
export interface SuspendOptions {
  /** Cancels the call. It replaces the signal that the call would inherit from its scope. */
  signal?: AbortSignal;
}
