export type { WorkCounts } from "../owner/owner.js";
export type { MainTestClock } from "./manual-clock.js";
export type { TestPointer } from "./pointer-injector.js";
export { type ComposeRule, type ComposeRuleOptions, createComposeRule } from "./test-rule.js";
