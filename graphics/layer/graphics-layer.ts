import { optionsAt, type WithOptions } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction, checkNonNegative } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import type { DrawBlock, DrawScope } from "../draw/draw-scope.js";
import { ListBuilder } from "../draw/list-builder.js";
import { Recorder } from "../draw/recorder.js";
import { CornerRadius } from "../geometry/corner-radius.js";
import { Offset } from "../geometry/offset.js";
import { Rect, Size } from "../geometry/rect.js";
import { RoundRect } from "../geometry/round-rect.js";
import { type ImageBitmap, imageContext, imageOf } from "../image/image-bitmap.js";
import type { Path } from "../path/path.js";
import { flushChanges } from "../render/damage.js";
import { rendererFor } from "../render/raster.js";
import { RenderNode } from "../render/render-node.js";
import { Outline } from "../shape/shape.js";
import type { Density, LayoutDirection } from "../unit/density.js";
import { checkLayerProperties, LayerEffects } from "./layer-effects.js";
import { LayerProperties } from "./layer-properties.js";

/** Where an outline lies. By default it is the layer's own box. */
export interface LayerOutlineOptions {
  topLeft?: Offset;
  size?: Size;
}

let lastLayerId = 0;

function drawsItself(call: string): Error {
  return new Error(
    `${call}: the layer would draw itself. Draw it outside its own content, or record that content into a second layer.`,
  );
}

function checkOffset(name: string, value: Offset): Offset {
  return value instanceof Offset ? value : badArgument("GraphicsLayer", name, value, "an Offset");
}

class Layer {
  /** A number that no other layer of the page has. */
  readonly layerId = ++lastLayerId;
  readonly #node = new RenderNode();
  readonly #effects = new LayerEffects(this.#node);
  readonly #properties = new LayerProperties();
  #pivot = Offset.Unspecified;
  #outlineFor: (size: Size) => Outline = (size) => Outline.Rectangle(size.toRect());
  #outline: Outline | null = null;
  #isReleased = false;
  #isRecording = false;

  /** @internal Makes each of the plain properties an accessor that updates the picture. */
  static defineProperties(): void {
    for (const name of Object.keys(new LayerProperties()) as (keyof LayerProperties)[]) {
      Object.defineProperty(Layer.prototype, name, {
        get(this: Layer) {
          return this.#properties[name];
        },
        set(this: Layer, value: unknown) {
          this.#requireAlive(name);
          if (typeof this.#properties[name] === "number" && typeof value !== "number")
            badArgument("GraphicsLayer", name, value, "a number");
          const changed = new LayerProperties();
          changed.copyFrom(this.#properties);
          checkLayerProperties("GraphicsLayer", Object.assign(changed, { [name]: value }));
          this.#properties.copyFrom(changed);
          this.#update();
        },
      });
    }
  }

  /** @internal */
  constructor() {
    if (this.layerId === 1) Layer.defineProperties();
    this.#node.effects = this.#effects;
  }

  /** The size given to the last `record`. */
  get size(): Size {
    return Size(this.#node.width, this.#node.height);
  }

  /** Where `drawLayer` puts the layer. */
  get topLeft(): Offset {
    return Offset(this.#node.x, this.#node.y);
  }

  set topLeft(topLeft: Offset) {
    this.#requireAlive("topLeft");
    const { x, y } = checkOffset("topLeft", topLeft);
    this.#node.setPosition(x, y);
  }

  /** The point that rotation and scale leave in place. Unspecified, the default, is the centre. */
  get pivotOffset(): Offset {
    return this.#pivot;
  }

  set pivotOffset(pivot: Offset) {
    this.#requireAlive("pivotOffset");
    this.#pivot = checkOffset("pivotOffset", pivot);
    this.#update();
  }

  /** The shape of the clip and the shadow: by default the layer's box. */
  get outline(): Outline {
    this.#outline ??= this.#outlineFor(this.size);
    return this.#outline;
  }

  /** A number for the host that shows the layer, or -1 while none does. */
  get ownerViewId(): number {
    let root = this.#node;
    while (root.parent) root = root.parent;
    return root.sink?.id ?? -1;
  }

  /** Whether it was released. After that, changing or drawing it is an error. */
  get isReleased(): boolean {
    return this.#isReleased;
  }

  /** Replaces the content. Given a scope, that scope draws into the layer during the block. */
  record(density: Density, layoutDirection: LayoutDirection, size: Size, block: DrawBlock): void;
  record(scope: DrawScope, ...args: WithOptions<{ size?: Size }, DrawBlock>): void;
  record(first: Density, ...args: unknown[]): void {
    const block = args.at(-1) as DrawBlock;
    if (typeof args[0] === "string")
      this.recordWith(new Recorder(Size.Zero, args[0] as LayoutDirection), args[1] as Size, block);
    else
      (first as DrawScope).record(
        this as unknown as GraphicsLayer,
        optionsAt<{ size: Size }>(args),
        block,
      );
  }

  setRectOutline(options: LayerOutlineOptions = {}): void {
    this.setRoundRectOutline({ ...options, cornerRadius: 0 });
  }

  setRoundRectOutline({
    topLeft = Offset.Zero,
    size = Size.Unspecified,
    cornerRadius = 0,
  }: LayerOutlineOptions & { cornerRadius?: number } = {}): void {
    this.#setOutline((own) => {
      const box = Rect(topLeft, size.isSpecified ? size : own);
      return cornerRadius > 0
        ? Outline.Rounded(RoundRect(box, CornerRadius(cornerRadius)))
        : Outline.Rectangle(box);
    });
  }

  setPathOutline(path: Path): void {
    this.setOutline(Outline.Generic(path));
  }

  setOutline(outline: Outline): void {
    if (!outline?.trace)
      badArgument("setOutline", "outline", outline, "an Outline, as from shape.createOutline");
    this.#setOutline(() => outline);
  }

  /** The layer as `drawLayer` would show it, in an image of its size. */
  async toImageBitmap(): Promise<ImageBitmap> {
    this.#requireAlive("toImageBitmap");
    if (this.size.isEmpty())
      throw new Error(
        "GraphicsLayer.toImageBitmap: the layer is empty. Call record with a size first.",
      );
    // When called while drawing, this waits until the layer's children are recorded too.
    await undefined;
    const width = Math.ceil(this.#node.width);
    const height = Math.ceil(this.#node.height);
    const context = imageContext("GraphicsLayer.toImageBitmap", width, height);
    const renderer = rendererFor({
      left: 0,
      top: 0,
      right: width,
      bottom: height,
      width,
      height,
      context,
    });
    renderer.light.x = width / 2;
    flushChanges();
    this.#node.paint(renderer);
    return imageOf(context);
  }

  /** Frees the content and the cached pictures. `rememberGraphicsLayer` does this by itself. */
  release(): void {
    this.#isReleased = true;
    this.#node.setChildren([]);
    this.#effects.release();
    this.#node.effects = null;
    this.#node.markChanged();
  }

  /** @internal */
  recordWith(recorder: Recorder, size: Size, block: DrawBlock): void {
    const call = "GraphicsLayer.record";
    this.#requireAlive("record");
    checkFunction(call, "the last argument", block);
    checkNonNegative(call, "size.width", size?.width);
    checkNonNegative(call, "size.height", size.height);
    if (this.#isRecording) throw drawsItself(call);
    const node = this.#node;
    const outer = recorder.drawContext;
    const list = new ListBuilder(
      size,
      outer.layoutDirection,
      node,
      this as unknown as GraphicsLayer,
    );
    recorder.drawContext = list;
    this.#isRecording = true;
    try {
      block(recorder);
    } finally {
      recorder.drawContext = outer;
      this.#isRecording = false;
    }
    if (list.nodes.some((child) => node.isInside(child))) throw drawsItself(call);
    if (!size.equals(this.size)) this.#outline = null;
    node.width = size.width;
    node.height = size.height;
    node.setDisplayList(list);
    this.#update();
  }

  /** @internal */
  drawInto(list: ListBuilder): void {
    this.#requireAlive("drawLayer");
    if (this.#isRecording || list.owner?.isInside(this.#node)) throw drawsItself("drawLayer");
    list.addNode(this.#node);
  }

  #setOutline(outlineFor: (size: Size) => Outline): void {
    this.#requireAlive("setOutline");
    this.#outlineFor = outlineFor;
    this.#outline = null;
    this.#update();
  }

  #update(): void {
    const { x, y } = this.#pivot.isSpecified ? this.#pivot : this.size.center;
    const isClipped = this.#properties.clip || this.#properties.shadowElevation > 0;
    this.#effects.update(this.#properties, x, y, this.outline, isClipped);
  }

  #requireAlive(member: string): void {
    if (this.#isReleased)
      throw new Error(
        `GraphicsLayer.${member}: the layer was released. Make a new one, as with rememberGraphicsLayer.`,
      );
  }
}

/** A display list with properties that change how it shows, without recording it again. */
export interface GraphicsLayer extends Layer, Omit<LayerProperties, "copyFrom" | "isSameAs"> {}

/** Creates a `GraphicsLayer`. Call `release` when it is no longer needed. */
export const GraphicsLayer = constructorOf(Layer, () => new Layer() as GraphicsLayer);
