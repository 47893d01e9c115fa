import { Color } from "../../graphics/color/color.js";
import type { Rect } from "../../graphics/geometry/rect.js";
import { ImageBitmap } from "../../graphics/image/image-bitmap.js";
import { createContext } from "../../graphics/render/canvas-factory.js";
import { Projection } from "../../graphics/render/projection.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import type { Content } from "../../runtime/composition/composable.js";
import { overridePageEnvironment } from "../../runtime/frame/environment.js";
import { FrameClock } from "../../runtime/frame/frame-clock.js";
import { drainMicrotasks } from "../../runtime/frame/microtasks.js";
import { mutableStateOf } from "../../runtime/state/state.js";
import { checkNonNegative } from "../../runtime/support/checks.js";
import { PointerType } from "../input/pointer/pointer-event.js";
import type { LayoutNode } from "../node/layout-node.js";
import { Owner, type WorkCounts } from "../owner/owner.js";
import { emptyConfiguration } from "../semantics/semantics-configuration.js";
import { InputDevices } from "./input/input-devices.js";
import type { TestPointer } from "./input/pointer-injector.js";
import { type MainTestClock, ManualClock } from "./manual-clock.js";
import { installNodeCanvas } from "./node-canvas.js";
import { Finders } from "./nodes/finders.js";
import type { TestHost } from "./nodes/selection.js";
import { readSemanticsTree } from "./semantics/semantics-node.js";

/** The host that a rule stands in for. */
export interface ComposeRuleOptions {
  /** 400 by default. */
  width?: number;
  /** 400 by default. */
  height?: number;
  pixelRatio?: number;
  layoutDirection?: LayoutDirection;
  motionDurationScale?: number;
}

/** How much clock time `waitForIdle` spends before it takes the content for endlessly busy. */
const IDLE_TIMEOUT_MILLIS = 60_000;

class TestRule extends Finders {
  /** @internal */
  protected readonly host: TestHost;
  /** @internal */
  readonly owner: Owner;
  readonly #clock = new ManualClock();
  readonly #errors: unknown[] = [];
  readonly #context: CanvasRenderingContext2D | null;
  readonly #restorePage: () => void;
  readonly #durationScale;
  #width: number;
  #height: number;

  /** @internal */
  constructor(options: ComposeRuleOptions) {
    super();
    const { width = 400, height = 400, pixelRatio = 1 } = options;
    this.#width = width;
    this.#height = height;
    this.#durationScale = mutableStateOf(1);
    this.motionDurationScale = options.motionDurationScale ?? 1;
    this.#context = createContext(1, 1);
    const environment = {
      clock: new FrameClock(this.#clock),
      durationScale: this.#durationScale,
      reportError: (error: unknown) => void this.#errors.push(error),
    };
    this.#restorePage = overridePageEnvironment(environment);
    this.owner = new Owner(environment, {
      context: this.#context,
      rootToWindow: () => new Projection(),
      beforeFrame: () => {
        const size = { width: this.#width, height: this.#height };
        this.owner.setViewport(
          { ...size, maxWidth: size.width, maxHeight: size.height },
          pixelRatio,
        );
      },
      afterLayout: () => {
        this.owner.setSurfaceSize(this.owner.root.width, this.owner.root.height);
        return true;
      },
      afterPaint() {},
    });
    this.owner.layoutDirection.value = options.layoutDirection ?? LayoutDirection.Ltr;
    this.host = {
      devices: new InputDevices(this.owner, this.#clock),
      readTree: (useUnmergedTree) => {
        this.owner.enter();
        return readSemanticsTree(this.owner.root, useUnmergedTree);
      },
      flush: () => this.#clock.runFrameNow(),
      waitForIdle: () => this.waitForIdle(),
      capture: (bounds) => this.#capture(bounds),
    };
  }

  get mainClock(): MainTestClock {
    return this.#clock;
  }

  /** Whether anything waits for a frame. */
  get hasPendingFrame(): boolean {
    return this.#clock.hasPendingFrame;
  }

  /** Multiplies the duration of animations. */
  get motionDurationScale(): number {
    return this.#durationScale.value;
  }

  set motionDurationScale(scale: number) {
    this.#durationScale.value = checkNonNegative("ComposeRule", "motionDurationScale", scale);
  }

  /** Shows the content and runs its first frame, then waits for idle if the clock auto-advances. */
  async setContent(content: Content): Promise<void> {
    this.owner.setContent(content);
    await this.#clock.runFrameNow();
    await this.waitForIdle();
  }

  /** Runs frames until none is wanted, if the clock auto-advances. It throws any reported error. */
  async waitForIdle(): Promise<void> {
    const clock = this.#clock;
    const deadline = clock.currentTime + IDLE_TIMEOUT_MILLIS;
    await drainMicrotasks();
    while (clock.autoAdvance && this.owner.environment.clock.isBusy && this.#errors.length === 0) {
      if (clock.currentTime > deadline) {
        throw new Error(
          "waitForIdle: frames were still wanted after a minute. Set mainClock.autoAdvance = false and step the clock.",
        );
      }
      await clock.advanceTimeByFrame();
    }
    this.#throwReported();
  }

  /** Runs the action between two waits for idle, and returns its result. */
  async runOnIdle<Result>(action: () => Result): Promise<Awaited<Result>> {
    await this.waitForIdle();
    const result = await action();
    await this.waitForIdle();
    return result;
  }

  /** Runs one frame and returns the work that it did. It throws any reported error. */
  async frame(): Promise<WorkCounts> {
    const before = { ...this.owner.counts };
    await this.#clock.advanceTimeByFrame();
    this.#throwReported();
    const { composed, measured, placed, recorded } = this.owner.counts;
    return {
      composed: composed - before.composed,
      measured: measured - before.measured,
      placed: placed - before.placed,
      recorded: recorded - before.recorded,
    };
  }

  /** Changes the host's size. */
  resize(width: number, height: number): Promise<void> {
    this.#width = width;
    this.#height = height;
    this.owner.requestFrame();
    return this.waitForIdle();
  }

  /** A new pointer, a finger by default, for gestures that need exact timing. */
  createPointer(type: PointerType = PointerType.Touch): TestPointer {
    return this.host.devices.createPointer(type);
  }

  /** The unclipped bounds, in the host, of the placed layout with this test tag. */
  boundsOf(tag: string): Rect {
    const search = (layoutNode: LayoutNode): Rect[] => {
      const own = layoutNode.chain.nodes.flatMap((node) => {
        const properties = emptyConfiguration(layoutNode.chain.innermost);
        node.applySemantics?.(properties);
        if (properties.testTag !== tag) return [];
        const box = node.requireLayoutCoordinates();
        return [box.findRootCoordinates().localBoundingBoxOf(box, { clipBounds: false })];
      });
      return [...own, ...layoutNode.placedChildren.flatMap(search)];
    };
    const found = search(this.owner.root);
    if (found.length !== 1)
      throw new Error(`boundsOf: ${found.length} layouts have the tag "${tag}", not 1.`);
    return found[0];
  }

  /** The colour of the device pixel at this point of the host. */
  pixelAt(x: number, y: number): Color {
    const ratio = this.owner.pixelRatio;
    const [red, green, blue, alpha] = this.#canvas().getImageData(
      Math.floor(x * ratio),
      Math.floor(y * ratio),
      1,
      1,
    ).data;
    return Color.rgb(red, green, blue, alpha);
  }

  /** All of the host's device pixels. */
  capturePixels(): ImageData {
    const context = this.#canvas();
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  }

  /** Removes and returns the errors reported so far, so that they no longer fail the test. */
  takeErrors(): unknown[] {
    return this.#errors.splice(0);
  }

  /** Disposes the content and gives the page its clock back. It throws any reported error. */
  dispose(): void {
    this.owner.dispose();
    this.#restorePage();
    this.#throwReported();
  }

  #throwReported(): void {
    const errors = this.takeErrors();
    if (errors.length > 0) throw errors[0];
  }

  #capture({ left, top, right, bottom }: Rect): ImageBitmap {
    const [x, y, endX, endY] = [left, top, right, bottom].map((edge) =>
      Math.round(edge * this.owner.pixelRatio),
    );
    return ImageBitmap(
      this.#canvas().getImageData(x, y, Math.max(1, endX - x), Math.max(1, endY - y)),
    );
  }

  #canvas(): CanvasRenderingContext2D {
    if (this.#context) return this.#context;
    throw new Error(
      "There is no canvas to read pixels from. Install @napi-rs/canvas, or run the test in a browser.",
    );
  }
}

/** Hosts content without a browser. Until it is disposed, its clock is also the page's. */
export interface ComposeRule extends TestRule {}

await installNodeCanvas();

/** Creates a `ComposeRule`. Dispose it when the test ends. */
export function createComposeRule(options: ComposeRuleOptions = {}): ComposeRule {
  return new TestRule(options);
}
