import "./decoration-modifiers.js";

export { BorderStroke } from "./border.js";
export { Canvas } from "./canvas.js";
