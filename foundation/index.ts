export * from "./focus/index.js";
export * from "./layout/index.js";
