export * from "./focus/index.js";
export * from "./gestures/index.js";
export * from "./interaction/index.js";
export * from "./layout/index.js";
export * from "./lazy/index.js";
export * from "./pager/index.js";
export * from "./scroll/index.js";
export * from "./text/index.js";
