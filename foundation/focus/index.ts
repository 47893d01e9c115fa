import "./focusable-modifiers.js";

export type { FocusableOptions } from "./focusable-modifiers.js";
