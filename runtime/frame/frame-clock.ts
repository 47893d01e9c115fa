import { drainMicrotasks, resumptionCount } from "./microtasks.js";

/** Where a clock gets time from: the browser, or a test that steps it by hand. */
export interface TimeSource {
  nowMillis(): number;
  /** Asks for one call of `runFrame` with the frame's time in nanoseconds. Returns its undo. */
  requestFrame(runFrame: (frameTimeNanos: number) => Promise<void>): () => void;
  /** Calls back after a delay. Returns its undo. */
  setTimer(millis: number, callback: () => void): () => void;
}

/** Called on every frame until removed. It must not throw. */
export type FrameListener = (frameTimeNanos: number) => void;

/**
 * Orders a frame: listeners, then the code that awaited them, then each host's render.
 * It holds one frame request for all of them, and none when there is nothing to do.
 */
export class FrameClock {
  readonly time: TimeSource;
  readonly #listeners = new Set<FrameListener>();
  readonly #endless = new Set<FrameListener>();
  readonly #renders = new Set<() => void>();
  readonly #due: FrameListener[] = [];
  #cancelRequest: (() => void) | null = null;
  #inFrame = false;

  constructor(time: TimeSource) {
    this.time = time;
  }

  /** Whether frames are wanted by anything that will come to an end. */
  get isBusy(): boolean {
    return this.#renders.size > 0 || this.#listeners.size > this.#endless.size;
  }

  /** A listener added during a frame is first called in the next. Tests do not wait for endless ones. */
  addListener(listener: FrameListener, isEndless = false): void {
    if (isEndless) this.#endless.add(listener);
    this.#listeners.add(listener);
    this.#updateRequest();
  }

  removeListener(listener: FrameListener): void {
    this.#listeners.delete(listener);
    this.#endless.delete(listener);
    this.#updateRequest();
  }

  /** Calls `render` once, at the end of the current frame or else of the next. */
  requestRender(render: () => void): void {
    this.#renders.add(render);
    this.#updateRequest();
  }

  cancelRender(render: () => void): void {
    this.#renders.delete(render);
    this.#updateRequest();
  }

  #updateRequest(): void {
    if (this.#inFrame) return;
    if (this.#listeners.size > 0 || this.#renders.size > 0) {
      this.#cancelRequest ??= this.time.requestFrame(this.#runFrame);
    } else {
      this.#cancelRequest?.();
      this.#cancelRequest = null;
    }
  }

  readonly #runFrame = async (frameTimeNanos: number): Promise<void> => {
    this.#cancelRequest = null;
    this.#inFrame = true;
    try {
      const before = resumptionCount();
      this.#callEach(this.#listeners, frameTimeNanos, false);
      if (resumptionCount() !== before) await drainMicrotasks();
      this.#callEach(this.#renders, frameTimeNanos, true);
    } finally {
      this.#inFrame = false;
      this.#updateRequest();
    }
  };

  #callEach(callbacks: Set<FrameListener>, frameTimeNanos: number, once: boolean): void {
    const due = this.#due;
    due.length = 0;
    for (const callback of callbacks) due.push(callback);
    for (const callback of due) {
      const stillWanted = once ? callbacks.delete(callback) : callbacks.has(callback);
      if (stillWanted) callback(frameTimeNanos);
    }
    due.length = 0;
  }
}
