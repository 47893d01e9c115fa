import type { ContentDrawScope, DrawScope } from "../../graphics/draw/draw-scope.js";
import { checkFunction } from "../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { DrawModifierNode } from "../modifier/node-kinds.js";

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Draws under the content. State read in the block repeats only this recording. */
    drawBehind(onDraw: (scope: DrawScope) => void): Modifier;
    /** Draws in place of the content, which shows where the block calls `drawContent`. */
    drawWithContent(onDraw: (scope: ContentDrawScope) => void): Modifier;
  }
}

class DrawNode extends Modifier.Node implements DrawModifierNode {
  constructor(
    public onDraw: (scope: ContentDrawScope) => void,
    public isBehind: boolean,
  ) {
    super();
  }

  draw(scope: ContentDrawScope): void {
    this.onDraw(scope);
    if (this.isBehind) scope.drawContent();
  }
}

const draw = ModifierNodeElement({
  create: (onDraw: DrawNode["onDraw"], isBehind: boolean) => new DrawNode(onDraw, isBehind),
  update(node, onDraw, isBehind) {
    node.onDraw = onDraw;
    node.isBehind = isBehind;
  },
});

registerModifier("drawBehind", (onDraw) =>
  draw(checkFunction("Modifier.drawBehind", "onDraw", onDraw), true),
);
registerModifier("drawWithContent", (onDraw) =>
  draw(checkFunction("Modifier.drawWithContent", "onDraw", onDraw), false),
);
