export * from "./animation/index.js";
export * from "./foundation/index.js";
export * from "./graphics/index.js";
export * from "./runtime/index.js";
export * from "./ui/index.js";
