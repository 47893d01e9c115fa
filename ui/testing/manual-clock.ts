import type { TimeSource } from "../../runtime/frame/frame-clock.js";
import { drainMicrotasks } from "../../runtime/frame/microtasks.js";
import { checkFinite, checkNonNegative } from "../../runtime/support/checks.js";

/** A clock that moves only when a test moves it. */
export interface MainTestClock {
  /** Milliseconds since the rule was created. */
  readonly currentTime: number;
  /** Whether actions run frames until all is idle. If false, only the test advances time. */
  autoAdvance: boolean;
  /** The time between two frames; 16 by default. */
  frameMillis: number;
  /** Moves on by one frame, and runs it. */
  advanceTimeByFrame(): Promise<void>;
  /** Moves on frame by frame, rounding the time up to whole frames unless told not to. */
  advanceTimeBy(milliseconds: number, options?: { ignoreFrameDuration?: boolean }): Promise<void>;
  /** Moves on frame by frame until the condition holds. It throws after `timeoutMillis`, 1000 by default. */
  advanceTimeUntil(condition: () => boolean, options?: { timeoutMillis?: number }): Promise<void>;
}

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** The time source behind a test rule. */
export class ManualClock implements TimeSource, MainTestClock {
  currentTime = 0;
  autoAdvance = true;
  frameMillis = 16;
  #lastFrameTime = 0;
  #runFrame: ((frameTimeNanos: number) => Promise<void>) | null = null;
  readonly #timers = new Set<Timer>();

  get hasPendingFrame(): boolean {
    return this.#runFrame !== null;
  }

  nowMillis(): number {
    return this.currentTime;
  }

  requestFrame(runFrame: (frameTimeNanos: number) => Promise<void>): () => void {
    this.#runFrame = runFrame;
    return () => {
      this.#runFrame = null;
    };
  }

  setTimer(millis: number, callback: () => void): () => void {
    // A loop of zero delays must still let time pass.
    const timer = { due: this.currentTime + Math.max(millis, 1 / 16), callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  async advanceTimeByFrame(): Promise<void> {
    await this.#passTime(this.currentTime + this.frameMillis);
    await this.runFrameNow();
  }

  async advanceTimeBy(milliseconds: number, { ignoreFrameDuration = false } = {}): Promise<void> {
    checkFinite("advanceTimeBy", "milliseconds", milliseconds);
    const end = this.currentTime + checkNonNegative("advanceTimeBy", "milliseconds", milliseconds);
    if (!ignoreFrameDuration) {
      while (this.currentTime < end - 1e-9) await this.advanceTimeByFrame();
      return;
    }
    while (this.#lastFrameTime + this.frameMillis <= end) {
      await this.#passTime(Math.max(this.currentTime, this.#lastFrameTime + this.frameMillis));
      await this.runFrameNow();
    }
    await this.#passTime(end);
  }

  async advanceTimeUntil(condition: () => boolean, { timeoutMillis = 1000 } = {}): Promise<void> {
    const deadline = this.currentTime + timeoutMillis;
    while (!condition()) {
      if (this.currentTime >= deadline) {
        throw new Error(
          `advanceTimeUntil: the condition was still false after ${timeoutMillis} ms.`,
        );
      }
      await this.advanceTimeByFrame();
    }
  }

  /** Runs the requested frame, if there is one, without moving the time. */
  async runFrameNow(): Promise<void> {
    const runFrame = this.#runFrame;
    this.#runFrame = null;
    this.#lastFrameTime = this.currentTime;
    await runFrame?.(Math.round(this.currentTime * 1e6));
    await drainMicrotasks();
  }

  async #passTime(until: number): Promise<void> {
    for (;;) {
      await drainMicrotasks();
      const [next] = [...this.#timers].sort((a, b) => a.due - b.due);
      if (!next || next.due > until) break;
      this.#timers.delete(next);
      this.currentTime = next.due;
      next.callback();
    }
    this.currentTime = until;
  }
}
