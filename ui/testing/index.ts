export type { WorkCounts } from "../owner/owner.js";
export type { InjectionScope } from "./input/injection-scope.js";
export type { KeyInjectionScope } from "./input/key-injection.js";
export { type MouseInjectionScope, ScrollWheel } from "./input/mouse-injection.js";
export type { TestPointer } from "./input/pointer-injector.js";
export type { TouchInjectionScope } from "./input/touch-injection.js";
export type { MainTestClock } from "./manual-clock.js";
export type { FinderOptions } from "./nodes/finders.js";
export type {
  SemanticsNodeInteraction,
  SemanticsNodeInteractionCollection,
} from "./nodes/node-interaction.js";
export {
  hasAnyAncestor,
  hasAnyChild,
  hasAnyDescendant,
  hasAnySibling,
  hasClickAction,
  hasContentDescription,
  hasContentDescriptionExactly,
  hasNoClickAction,
  hasNoScrollAction,
  hasParent,
  hasProgressBarRangeInfo,
  hasRole,
  hasScrollAction,
  hasScrollToIndexAction,
  hasSetTextAction,
  hasStateDescription,
  hasTestTag,
  hasText,
  hasTextExactly,
  isDialog,
  isEnabled,
  isFocusable,
  isFocused,
  isHeading,
  isNotEnabled,
  isNotFocusable,
  isNotFocused,
  isNotSelected,
  isOff,
  isOn,
  isRoot,
  isSelectable,
  isSelected,
  isToggleable,
  SemanticsMatcher,
  type TextMatchOptions,
} from "./semantics/matchers.js";
export type { SemanticsConfig, SemanticsNode } from "./semantics/semantics-node.js";
export { type ComposeRule, type ComposeRuleOptions, createComposeRule } from "./test-rule.js";
