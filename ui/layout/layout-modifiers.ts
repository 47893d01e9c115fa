import type { Size } from "../../graphics/geometry/rect.js";
import { checkFunction, checkNumber } from "../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type {
  GlobalPositionAwareModifierNode,
  LayoutAwareModifierNode,
  LayoutModifierNode,
  ParentDataModifierNode,
} from "../modifier/node-kinds.js";
import type { LayoutCoordinates } from "./layout-coordinates.js";
import { layout } from "./measure.js";

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Measures and places the rest of the chain by a lambda. */
    layout(measure: LayoutModifierNode["measure"]): Modifier;
    /** Tags a child, for its parent to read as `measurable.layoutId`. */
    layoutId(layoutId: unknown): Modifier;
    /** Siblings with a higher value draw later and are hit first. */
    zIndex(zIndex: number): Modifier;
    /** Called after the first measure, and after each that changes the size. */
    onSizeChanged(onSizeChanged: (size: Size) => void): Modifier;
    /** Called each time the parent places it, before its own children are placed. */
    onPlaced(onPlaced: (coordinates: LayoutCoordinates) => void): Modifier;
    /** Called after layout whenever its bounds in the host have changed. */
    onGloballyPositioned(onGloballyPositioned: (coordinates: LayoutCoordinates) => void): Modifier;
  }
}

class LambdaLayoutNode extends Modifier.Node implements LayoutModifierNode {
  constructor(public measure: LayoutModifierNode["measure"]) {
    super();
  }
}

class LayoutIdNode extends Modifier.Node implements ParentDataModifierNode {
  constructor(readonly layoutId: unknown) {
    super();
  }

  // Having this role is what makes a changed id measure the parent again.
  modifyParentData(parentData: unknown): unknown {
    return parentData;
  }
}

class ZIndexNode extends Modifier.Node implements LayoutModifierNode {
  constructor(public zIndex: number) {
    super();
  }

  measure: LayoutModifierNode["measure"] = (measurable, constraints) => {
    const placeable = measurable.measure(constraints);
    return layout(placeable.width, placeable.height, () =>
      placeable.place(0, 0, { zIndex: this.zIndex }),
    );
  };
}

class SizeChangedNode extends Modifier.Node implements LayoutAwareModifierNode {
  #last: Size | null = null;

  constructor(public callback: (size: Size) => void) {
    super();
  }

  // Lambdas are new on every composition, and a new one alone is no reason to measure or call.
  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  override onDetach(): void {
    this.#last = null;
  }

  onRemeasured(size: Size): void {
    if (size.equals(this.#last)) return;
    this.#last = size;
    this.callback(size);
  }
}

abstract class CoordinatesCallbackNode extends Modifier.Node {
  constructor(public callback: (coordinates: LayoutCoordinates) => void) {
    super();
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }
}

class PlacedNode extends CoordinatesCallbackNode implements LayoutAwareModifierNode {
  onPlaced(coordinates: LayoutCoordinates): void {
    this.callback(coordinates);
  }
}

class PositionedNode extends CoordinatesCallbackNode implements GlobalPositionAwareModifierNode {
  onGloballyPositioned(coordinates: LayoutCoordinates): void {
    this.callback(coordinates);
  }
}

function callbackElement<Callback>(
  name: string,
  Node: new (callback: Callback) => Modifier.Node & { callback: Callback },
) {
  const element = ModifierNodeElement({
    create: (callback: Callback) => new Node(callback),
    update(node, callback) {
      node.callback = callback;
    },
  });
  return (callback: Callback) =>
    element(checkFunction(`Modifier.${name}`, "the callback", callback));
}

const lambdaLayout = ModifierNodeElement({
  create: (measure: LayoutModifierNode["measure"]) => new LambdaLayoutNode(measure),
  update(node, measure) {
    node.measure = measure;
  },
});

const zIndex = ModifierNodeElement({
  create: (value: number) => new ZIndexNode(value),
  update(node, value) {
    node.zIndex = value;
  },
});

registerModifier("layout", (measure) =>
  lambdaLayout(checkFunction("Modifier.layout", "measure", measure)),
);
registerModifier(
  "layoutId",
  ModifierNodeElement({ create: (id: unknown) => new LayoutIdNode(id) }),
);
registerModifier("zIndex", (value) => zIndex(checkNumber("Modifier.zIndex", "zIndex", value)));
registerModifier("onSizeChanged", callbackElement("onSizeChanged", SizeChangedNode));
registerModifier("onPlaced", callbackElement("onPlaced", PlacedNode));
registerModifier("onGloballyPositioned", callbackElement("onGloballyPositioned", PositionedNode));
