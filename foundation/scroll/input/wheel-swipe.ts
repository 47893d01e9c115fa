/** After this long without an event, the next one starts a new swipe. */
const PAUSE_MILLIS = 200;
/** A fading tail is sparse, and a busy page delivers it in bursts, so it may pause for longer. */
const TAIL_PAUSE_MILLIS = 500;
/** Equal, large steps this far apart are the notches of a wheel. */
const NOTCH_MILLIS = 100;
const NOTCH_PIXELS = 48;
/** Less than this is a finger resting on a trackpad. */
const MIN_SWIPE_PIXELS = 4;
/** How many events in a row must not grow before they count as inertia. */
const TAIL_EVENTS = 3;
const FRAME_MILLIS = 17;

/**
 * Splits a stream of wheel events into swipes. Browsers do not mark inertia, so a new swipe shows
 * as a pause, a change of direction, or deltas that grow again after they had begun to fade.
 */
export class WheelSwipe {
  /** Whether the present swipe has had its effect. */
  isSpent = false;
  #time = -Infinity;
  #last = 0;
  #peak = 0;
  #total = 0;
  #fadingEvents = 0;
  #isInTail = false;

  /** Adds an event, and says whether its swipe is long enough to count. */
  add(timeMillis: number, delta: number): boolean {
    const size = Math.abs(delta);
    if (this.#startsAnew(timeMillis - this.#time, delta)) {
      this.isSpent = this.#isInTail = false;
      this.#peak = this.#total = this.#fadingEvents = 0;
    }
    this.#fadingEvents = size <= Math.abs(this.#last) ? this.#fadingEvents + 1 : 0;
    this.#peak = Math.max(this.#peak, size);
    this.#total += size;
    this.#time = timeMillis;
    // In the tail only the lowest delta is kept, so that a gradual rise is seen too.
    if (!this.#isInTail || size < Math.abs(this.#last)) this.#last = delta;
    this.#isInTail ||= this.#fadingEvents >= TAIL_EVENTS && size <= this.#peak * 0.6;
    return this.#total >= MIN_SWIPE_PIXELS;
  }

  #startsAnew(gap: number, delta: number): boolean {
    const size = Math.abs(delta);
    const last = Math.abs(this.#last);
    if (delta * this.#last < 0 || gap > TAIL_PAUSE_MILLIS) return true;
    if (gap > PAUSE_MILLIS)
      return size > last || (size === last && !this.#isInTail) || size >= NOTCH_PIXELS * 2;
    if (!this.#isInTail)
      return (
        gap >= NOTCH_MILLIS && size >= NOTCH_PIXELS && this.#total % size === 0 && size === last
      );
    // Events that the browser merged are as large as all the frames that they cover.
    return size / Math.max(1, gap / FRAME_MILLIS) > 2 * last + MIN_SWIPE_PIXELS;
  }
}
