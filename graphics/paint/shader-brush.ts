import { badArgument } from "../../runtime/support/checks.js";
import { type Shader, ShaderBrushBase } from "./brush.js";

class FixedShaderBrush extends ShaderBrushBase {
  constructor(readonly shader: Shader) {
    super();
  }

  createShader(): Shader {
    return this.shader;
  }
}

/* @__NO_SIDE_EFFECTS__ */
function callableBase(): typeof ShaderBrushBase & ((shader: Shader) => ShaderBrush) {
  function ShaderBrush(shader: Shader) {
    if (new.target) return Reflect.construct(ShaderBrushBase, [], new.target);
    if (!shader?.toFillStyle) badArgument("ShaderBrush", "shader", shader, "a Shader");
    return new FixedShaderBrush(shader);
  }
  ShaderBrush.prototype = ShaderBrushBase.prototype;
  return ShaderBrush as ReturnType<typeof callableBase>;
}

/** A brush that paints with a shader. */
export type ShaderBrush = ShaderBrushBase;

/** Call it with a shader, or extend it to make the shader for the size being drawn. */
export const ShaderBrush = callableBase();
