import { createComposeRule } from "compose-elements/testing";
import { onTestFinished } from "vitest";

/** A test rule that is disposed with the test. */
export function createRule(options = {}) {
  const rule = createComposeRule(options);
  onTestFinished(() => rule.dispose());
  return rule;
}

/** Shows content in a new rule. With `autoAdvance: false`, only its first frame has run. */
export async function mount(content, { autoAdvance = true, ...options } = {}) {
  const rule = createRule(options);
  rule.mainClock.autoAdvance = autoAdvance;
  await rule.setContent(content);
  return rule;
}

/** A rectangle as `[x, y, width, height]`. */
export function xywh({ left, top, width, height }) {
  return [left, top, width, height];
}
