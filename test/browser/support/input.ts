// Real input through the DevTools protocol. Each event carries a time from a clock that only these
// calls move, so velocities and pauses are the same on a slow machine as on a fast one.

const FRAME_MILLIS = 16;
const MODIFIER_BITS = { alt: 1, ctrl: 2, meta: 4, shift: 8 };

/** One finger, or the mouse. Points are `[x, y]` in the window's CSS pixels. */
class Pointer {
  position = [0, 0];
  isDown = false;

  constructor(input, send) {
    this.input = input;
    this.send = send;
  }

  async down(point = this.position) {
    this.position = point;
    this.isDown = true;
    await this.send("down", this);
  }

  /** Moves at a steady speed, by default with one event for each 16 ms. */
  async moveTo([x, y], { millis = FRAME_MILLIS, steps = Math.ceil(millis / FRAME_MILLIS) } = {}) {
    const [fromX, fromY] = this.position;
    for (let step = 1; step <= steps; step++) {
      this.input.wait(millis / steps);
      this.position = [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps];
      await this.send("move", this);
    }
  }

  moveBy([x, y], options) {
    return this.moveTo([this.position[0] + x, this.position[1] + y], options);
  }

  async up() {
    this.isDown = false;
    await this.send("up", this);
  }

  async tap(point) {
    await this.down(point);
    this.input.wait(30);
    await this.up();
    this.input.wait(500);
  }

  /** Drags, and stands still before letting go, so that nothing is flung. */
  async drag(from, to, { steps = 6 } = {}) {
    await this.down(from);
    await this.moveTo(to, { millis: steps * FRAME_MILLIS });
    this.input.wait(200);
    await this.up();
  }

  /** Drags, and lets go while still moving. The velocity is the distance over `millis`. */
  async flick(from, to, { millis = 80 } = {}) {
    await this.down(from);
    await this.moveTo(to, { millis });
    await this.up();
  }
}

class Input {
  #cdp;
  #millis = Date.now();
  #fingers = [];

  constructor(cdp) {
    this.#cdp = cdp;
    this.mouse = new Pointer(this, (action, mouse) => this.#sendMouse(action, mouse));
    this.finger = this.createFinger();
  }

  /** Another finger, for pinches. */
  createFinger() {
    const finger = new Pointer(this, (action) => this.#sendTouch(action, finger));
    this.#fingers.push(finger);
    return finger;
  }

  /** Moves the events' clock on. No real time passes. */
  wait(millis) {
    this.#millis += millis;
  }

  /** Ends every touch as the system does when it takes over. */
  cancelTouch() {
    for (const finger of this.#fingers) finger.isDown = false;
    return this.#send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
  }

  /** One wheel event at a point. `held` names modifier keys, such as `["ctrl"]`. */
  wheel([x, y], [deltaX, deltaY], { held = [] } = {}) {
    this.wait(FRAME_MILLIS);
    const modifiers = held.reduce((bits, name) => bits | MODIFIER_BITS[name], 0);
    const event = { type: "mouseWheel", x, y, deltaX, deltaY, modifiers };
    return this.#send("Input.dispatchMouseEvent", event);
  }

  /** A trackpad's swipe: deltas that rise to `peak`, and then a tail of inertia that fades. */
  async trackpadSwipe(point, [peakX, peakY], { tailEvents = 20 } = {}) {
    const tail = Array.from({ length: tailEvents }, (_, index) => 0.85 ** (index + 1));
    for (const share of [0.1, 0.4, 0.8, 1, ...tail])
      await this.wheel(point, [peakX * share, peakY * share]);
  }

  #send(method, event) {
    return this.#cdp.send(method, { ...event, timestamp: this.#millis / 1000 });
  }

  async #sendMouse(action, { position: [x, y], isDown }) {
    const hover = { type: "mouseMoved", x, y };
    if (action === "down") await this.#send("Input.dispatchMouseEvent", hover);
    await this.#send("Input.dispatchMouseEvent", {
      type: { down: "mousePressed", move: "mouseMoved", up: "mouseReleased" }[action],
      x,
      y,
      button: isDown || action === "up" ? "left" : "none",
      buttons: Number(isDown),
      clickCount: action === "move" ? 0 : 1,
    });
  }

  #sendTouch(action, finger) {
    const listed = action === "up" ? [finger] : this.#fingers.filter(({ isDown }) => isDown);
    return this.#send("Input.dispatchTouchEvent", {
      type: { down: "touchStart", move: "touchMove", up: "touchEnd" }[action],
      touchPoints: listed.map((it) => ({
        id: this.#fingers.indexOf(it),
        x: it.position[0],
        y: it.position[1],
      })),
    });
  }
}

/** A page's `mouse`, `finger` and wheel. For touch, open the page with `hasTouch: true`. */
export async function inputOf(page) {
  // Browsers blur timestamps by a tenth of a millisecond, which would make no two flicks alike.
  await page.evaluate(() => {
    const { get } = Object.getOwnPropertyDescriptor(Event.prototype, "timeStamp");
    let first;
    Object.defineProperty(PointerEvent.prototype, "timeStamp", {
      configurable: true,
      get() {
        first ??= get.call(this);
        return Math.round(first) + Math.round(get.call(this) - first);
      },
    });
  });
  return new Input(await page.context().newCDPSession(page));
}

/**
 * Stops the page's animation frames, so that a test can act in the middle of an animation.
 * `step(count)` runs frames of 16 ms, and `release()` lets them run by themselves again.
 */
export async function holdFrames(page) {
  const frames = await page.evaluateHandle(async () => {
    const request = requestAnimationFrame;
    const cancel = cancelAnimationFrame;
    const waiting = new Map();
    let lastId = 0;
    let isHeld = true;
    let time = 0;
    const run = (millis) => {
      time += millis;
      for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(time);
    };
    // Held requests count down, so that their ids are never the browser's.
    window.requestAnimationFrame = (callback) => {
      waiting.set(--lastId, callback);
      return lastId;
    };
    window.cancelAnimationFrame = (id) => waiting.delete(id) || cancel(id);
    time = Math.ceil(await new Promise(request));
    return {
      async step(count) {
        while (isHeld && count-- > 0) await new Promise((done) => request(() => done(run(16))));
      },
      async release() {
        isHeld = false;
        for (;;) await new Promise((done) => request(() => done(run(16))));
      },
    };
  });
  return {
    step: (count = 1) => frames.evaluate((it, frameCount) => it.step(frameCount), count),
    release: () => frames.evaluate((it) => void it.release()),
  };
}
