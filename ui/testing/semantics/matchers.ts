import { badArgument, checkFunction } from "../../../runtime/support/checks.js";
import { areEqual } from "../../../runtime/support/equality.js";
import {
  type ProgressBarRangeInfo,
  type Role,
  ToggleableState,
} from "../../semantics/semantics-properties.js";
import {
  ancestorsOf,
  descendantsOf,
  type SemanticsConfig,
  type SemanticsNode,
  siblingsOf,
} from "./semantics-node.js";

/** A condition on a node, with the words that a failure shows for it. */
export interface SemanticsMatcher {
  readonly description: string;
  matches(node: SemanticsNode): boolean;
  and(other: SemanticsMatcher): SemanticsMatcher;
  or(other: SemanticsMatcher): SemanticsMatcher;
  not(): SemanticsMatcher;
}

/** Creates a `SemanticsMatcher`. */
export function SemanticsMatcher(
  description: string,
  matches: (node: SemanticsNode) => boolean,
): SemanticsMatcher {
  checkFunction("SemanticsMatcher", "matches", matches);
  return {
    description,
    matches,
    and: (other) =>
      SemanticsMatcher(
        `(${description} and ${other.description})`,
        (node) => matches(node) && other.matches(node),
      ),
    or: (other) =>
      SemanticsMatcher(
        `(${description} or ${other.description})`,
        (node) => matches(node) || other.matches(node),
      ),
    not: () => SemanticsMatcher(`not (${description})`, (node) => !matches(node)),
  };
}

/** Compares lists and plain records, such as a `CollectionInfo`, by what they hold. */
function holdsSame(actual: unknown, expected: unknown): boolean {
  return areEqual(actual, expected) || JSON.stringify(actual) === JSON.stringify(expected);
}

/** Matches nodes whose property has this value. */
SemanticsMatcher.expectValue = <Key extends keyof SemanticsConfig>(
  key: Key,
  expected: SemanticsConfig[Key],
): SemanticsMatcher =>
  SemanticsMatcher(`${key} = ${JSON.stringify(expected)}`, ({ config }) =>
    holdsSame(config[key], expected),
  );

/** Matches nodes that have this property or action. */
SemanticsMatcher.keyIsDefined = (key: keyof SemanticsConfig): SemanticsMatcher =>
  SemanticsMatcher(`${key} is defined`, ({ config }) => key in config);

/** Matches nodes that lack this property or action. */
SemanticsMatcher.keyNotDefined = (key: keyof SemanticsConfig): SemanticsMatcher =>
  SemanticsMatcher(`${key} is not defined`, ({ config }) => !(key in config));

const { expectValue, keyIsDefined, keyNotDefined } = SemanticsMatcher;

/** Returns the value if it is a matcher. */
export function checkMatcher(call: string, matcher: SemanticsMatcher): SemanticsMatcher {
  if (typeof matcher?.matches === "function") return matcher;
  return badArgument(call, "matcher", matcher, 'a SemanticsMatcher, such as hasText("OK")');
}

/** How text is compared. By default it must be the whole text, in the same case. */
export interface TextMatchOptions {
  substring?: boolean;
  ignoreCase?: boolean;
}

function matchingText(
  call: string,
  wanted: string,
  { substring = false, ignoreCase = false }: TextMatchOptions,
  textsOf: (config: SemanticsConfig) => string[],
): SemanticsMatcher {
  if (typeof wanted !== "string") badArgument(call, "the text", wanted, "a string");
  const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text);
  const fits = (text: string) =>
    substring ? fold(text).includes(fold(wanted)) : fold(text) === fold(wanted);
  const manner = `${substring ? " as a substring" : ""}${ignoreCase ? " in any case" : ""}`;
  return SemanticsMatcher(`${call} ${JSON.stringify(wanted)}${manner}`, ({ config }) =>
    textsOf(config).some(fits),
  );
}

function matchingAll(
  call: string,
  wanted: string[],
  textsOf: (config: SemanticsConfig) => string[],
): SemanticsMatcher {
  return SemanticsMatcher(`${call} ${JSON.stringify(wanted)}`, ({ config }) =>
    holdsSame(textsOf(config).toSorted(), wanted.toSorted()),
  );
}

const shownTexts = ({ text = [], editableText }: SemanticsConfig) =>
  editableText === undefined ? text : [...text, editableText];
const descriptions = ({ contentDescription = [] }: SemanticsConfig) => contentDescription;

/** Matches nodes that show this text, or a field that holds it. */
export function hasText(text: string, options: TextMatchOptions = {}): SemanticsMatcher {
  return matchingText("hasText", text, options, shownTexts);
}

/** Matches nodes that show these texts and no other, in any order. A field's content counts. */
export function hasTextExactly(...texts: string[]): SemanticsMatcher {
  return matchingAll("hasTextExactly", texts, shownTexts);
}

/** Matches nodes that have this among their content descriptions. */
export function hasContentDescription(
  value: string,
  options: TextMatchOptions = {},
): SemanticsMatcher {
  return matchingText("hasContentDescription", value, options, descriptions);
}

/** Matches nodes that have these content descriptions and no other, in any order. */
export function hasContentDescriptionExactly(...values: string[]): SemanticsMatcher {
  return matchingAll("hasContentDescriptionExactly", values, descriptions);
}

/** Matches nodes with this `Modifier.testTag`. */
export const hasTestTag = (tag: string): SemanticsMatcher => expectValue("testTag", tag);
/** Matches nodes with this role. */
export const hasRole = (role: Role): SemanticsMatcher => expectValue("role", role);
/** Matches nodes with this state description. */
export const hasStateDescription = (value: string): SemanticsMatcher =>
  expectValue("stateDescription", value);
/** Matches progress bars and sliders with this value and range. */
export const hasProgressBarRangeInfo = (info: ProgressBarRangeInfo): SemanticsMatcher =>
  expectValue("progressBarRangeInfo", info);
/** Matches nodes that can be clicked, even while disabled. */
export const hasClickAction = (): SemanticsMatcher => keyIsDefined("onClick");
/** Matches nodes that cannot be clicked. */
export const hasNoClickAction = (): SemanticsMatcher => keyNotDefined("onClick");
/** Matches nodes that scroll. */
export const hasScrollAction = (): SemanticsMatcher => keyIsDefined("scrollBy");
/** Matches nodes that do not scroll. */
export const hasNoScrollAction = (): SemanticsMatcher => keyNotDefined("scrollBy");
/** Matches lazy layouts and pagers. */
export const hasScrollToIndexAction = (): SemanticsMatcher => keyIsDefined("scrollToIndex");
/** Matches fields that can be edited. */
export const hasSetTextAction = (): SemanticsMatcher => keyIsDefined("setText");
/** Matches nodes that are not disabled. */
export const isEnabled = (): SemanticsMatcher => keyNotDefined("disabled");
/** Matches disabled nodes. */
export const isNotEnabled = (): SemanticsMatcher => keyIsDefined("disabled");
/** Matches checkboxes, switches and the like, in any state. */
export const isToggleable = (): SemanticsMatcher => keyIsDefined("toggleableState");
/** Matches toggles that are on. */
export const isOn = (): SemanticsMatcher => expectValue("toggleableState", ToggleableState.On);
/** Matches toggles that are off. */
export const isOff = (): SemanticsMatcher => expectValue("toggleableState", ToggleableState.Off);
/** Matches tabs, radio buttons and the like, selected or not. */
export const isSelectable = (): SemanticsMatcher => keyIsDefined("selected");
/** Matches selected nodes. */
export const isSelected = (): SemanticsMatcher => expectValue("selected", true);
/** Matches selectable nodes that are not selected. */
export const isNotSelected = (): SemanticsMatcher => expectValue("selected", false);
/** Matches nodes that can take focus. */
export const isFocusable = (): SemanticsMatcher => keyIsDefined("focused");
/** Matches nodes that cannot take focus. */
export const isNotFocusable = (): SemanticsMatcher => keyNotDefined("focused");
/** Matches the focused node. */
export const isFocused = (): SemanticsMatcher => expectValue("focused", true);
/** Matches focusable nodes that are not focused. */
export const isNotFocused = (): SemanticsMatcher => expectValue("focused", false);
/** Matches headings. */
export const isHeading = (): SemanticsMatcher => keyIsDefined("heading");
/** Matches dialogs. */
export const isDialog = (): SemanticsMatcher => keyIsDefined("dialog");
/** Matches the host's own node. */
export const isRoot = (): SemanticsMatcher => SemanticsMatcher("isRoot", (node) => !node.parent);

function related(
  call: string,
  matcher: SemanticsMatcher,
  relativesOf: (node: SemanticsNode) => readonly SemanticsNode[],
): SemanticsMatcher {
  return SemanticsMatcher(`${call}(${checkMatcher(call, matcher).description})`, (node) =>
    relativesOf(node).some((relative) => matcher.matches(relative)),
  );
}

/** Matches nodes whose parent matches. */
export const hasParent = (matcher: SemanticsMatcher): SemanticsMatcher =>
  related("hasParent", matcher, ({ parent }) => (parent ? [parent] : []));
/** Matches nodes with a child that matches. */
export const hasAnyChild = (matcher: SemanticsMatcher): SemanticsMatcher =>
  related("hasAnyChild", matcher, (node) => node.children);
/** Matches nodes with a sibling that matches. */
export const hasAnySibling = (matcher: SemanticsMatcher): SemanticsMatcher =>
  related("hasAnySibling", matcher, siblingsOf);
/** Matches nodes inside one that matches. */
export const hasAnyAncestor = (matcher: SemanticsMatcher): SemanticsMatcher =>
  related("hasAnyAncestor", matcher, ancestorsOf);
/** Matches nodes around one that matches. */
export const hasAnyDescendant = (matcher: SemanticsMatcher): SemanticsMatcher =>
  related("hasAnyDescendant", matcher, descendantsOf);
