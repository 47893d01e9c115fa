import "./decoration-modifiers.js";

export { BorderStroke } from "./border.js";
export { Canvas } from "./canvas.js";
export { Image, type ImageOptions } from "./image.js";
