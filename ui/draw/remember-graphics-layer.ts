import { GraphicsLayer } from "../../graphics/layer/graphics-layer.js";
import { rememberAs } from "../../runtime/composition/remember.js";

/** A `GraphicsLayer` that is released when the call leaves the composition. */
export function rememberGraphicsLayer(): GraphicsLayer {
  return rememberAs("rememberGraphicsLayer", rememberGraphicsLayer, undefined, [], () => {
    const layer = GraphicsLayer();
    const release = () => layer.release();
    return { layer, onForgotten: release, onAbandoned: release };
  }).layer;
}
