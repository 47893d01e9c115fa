/** How often a phase may repeat in one frame before it counts as a feedback loop. */
const MAX_PASSES = 100;
/** Further passes in which writes throw, after which the loop is abandoned. */
const GUARDED_PASSES = 8;

/** Work that can cause more of itself by writing state. */
export interface RepeatingWork {
  /** The name of something that is dirty, or undefined when all is clean. */
  firstDirty(): string | undefined;
  runPass(): void;
  /** Drops the remaining work and reports the error. */
  abandon(error: Error): void;
}

let loopingReader: string | undefined;

function feedbackError(reader: string): Error {
  return new Error(
    `${reader} keeps being invalidated by state that is written while it runs ` +
      `(${MAX_PASSES} passes in one frame). Move the write to an event handler or a keyed effect.`,
  );
}

/** Throws while a feedback loop is being broken. Every changing write to state calls it. */
export function checkWriteAllowed(): void {
  if (loopingReader !== undefined) throw feedbackError(loopingReader);
}

/**
 * Repeats the work until it is clean. A feedback loop is broken by making the offending write
 * throw: the writer then fails like any other block, stays subscribed, and is retried when its
 * state changes. Writes to plain Preact signals cannot be stopped, so those loops are abandoned.
 */
export function settle(work: RepeatingWork): void {
  const outer = loopingReader;
  try {
    for (let pass = 0, dirty = work.firstDirty(); dirty !== undefined; pass++) {
      if (pass === MAX_PASSES + GUARDED_PASSES) {
        loopingReader = outer;
        work.abandon(feedbackError(dirty));
        return;
      }
      if (pass >= MAX_PASSES) loopingReader = dirty;
      work.runPass();
      dirty = work.firstDirty();
    }
  } finally {
    loopingReader = outer;
  }
}
