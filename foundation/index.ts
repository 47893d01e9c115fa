export * from "./focus/index.js";
export * from "./layout/index.js";
export * from "./text/index.js";
