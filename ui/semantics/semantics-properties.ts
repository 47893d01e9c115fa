import type { Offset } from "../../graphics/geometry/offset.js";
import type { WithOptions } from "../../runtime/support/arguments.js";
import type { AnnotatedString } from "../text/rich/annotated-string.js";

/** What kind of control a layout is. */
export const Role = {
  Button: "Button",
  Checkbox: "Checkbox",
  Switch: "Switch",
  RadioButton: "RadioButton",
  Tab: "Tab",
  Image: "Image",
  DropdownList: "DropdownList",
  ValuePicker: "ValuePicker",
  Carousel: "Carousel",
} as const;
/** One of the `Role` values. */
export type Role = (typeof Role)[keyof typeof Role];

/** The state of a checkbox or switch. */
export const ToggleableState = { On: "On", Off: "Off", Indeterminate: "Indeterminate" } as const;
/** One of the `ToggleableState` values. */
export type ToggleableState = (typeof ToggleableState)[keyof typeof ToggleableState];

/** Whether a change is announced after the present speech, or at once. */
export const LiveRegionMode = { Polite: "Polite", Assertive: "Assertive" } as const;
/** One of the `LiveRegionMode` values. */
export type LiveRegionMode = (typeof LiveRegionMode)[keyof typeof LiveRegionMode];

/** What a text field holds, so that browsers and password managers can fill it. */
export const ContentType = {
  Username: "username",
  Password: "current-password",
  NewUsername: "username",
  NewPassword: "new-password",
  EmailAddress: "email",
  PersonFullName: "name",
  PersonFirstName: "given-name",
  PersonLastName: "family-name",
  PhoneNumber: "tel",
  PostalAddress: "street-address",
  PostalCode: "postal-code",
  CreditCardNumber: "cc-number",
  CreditCardSecurityCode: "cc-csc",
  CreditCardExpirationDate: "cc-exp",
  SmsOtpCode: "one-time-code",
} as const;
/** One of the `ContentType` values, or any other token of HTML's `autocomplete`. */
export type ContentType = string;

/** How far a layout is scrolled along one axis, and how far it can be. */
export interface ScrollAxisRange {
  value(): number;
  maxValue(): number;
  readonly reverseScrolling: boolean;
}

/** Creates a `ScrollAxisRange`. The functions are called only when the figures are needed. */
export function ScrollAxisRange(
  value: () => number,
  maxValue: () => number,
  { reverseScrolling = false } = {},
): ScrollAxisRange {
  return { value, maxValue, reverseScrolling };
}

/** The size of a list or grid; −1 where it is not known. */
export interface CollectionInfo {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** Creates a `CollectionInfo`. */
export function CollectionInfo(rowCount: number, columnCount: number): CollectionInfo {
  return { rowCount, columnCount };
}

/** The place of an item in its collection, counted from 0. */
export interface CollectionItemInfo {
  readonly rowIndex: number;
  readonly rowSpan: number;
  readonly columnIndex: number;
  readonly columnSpan: number;
}

/** Creates a `CollectionItemInfo`. */
export function CollectionItemInfo(
  rowIndex: number,
  rowSpan: number,
  columnIndex: number,
  columnSpan: number,
): CollectionItemInfo {
  return { rowIndex, rowSpan, columnIndex, columnSpan };
}

/** The value of a progress bar or slider. */
export interface ProgressBarRangeInfo {
  readonly current: number;
  readonly range: readonly [start: number, endInclusive: number];
  /** The number of stops between the ends; 0 for a continuous range. */
  readonly steps: number;
}

/** Creates a `ProgressBarRangeInfo`. An empty range means that the progress is not known. */
export function ProgressBarRangeInfo(
  current: number,
  range: readonly [start: number, endInclusive: number],
  { steps = 0 } = {},
): ProgressBarRangeInfo {
  return { current, range, steps };
}
ProgressBarRangeInfo.Indeterminate = {
  current: 0,
  range: [0, 0],
  steps: 0,
} as ProgressBarRangeInfo;

/** The facts that a layout can state about itself. */
export interface SemanticsProperties {
  testTag?: string;
  contentDescription?: string;
  stateDescription?: string;
  paneTitle?: string;
  role?: Role;
  text?: string | AnnotatedString;
  editableText?: string;
  contentType?: ContentType;
  liveRegion?: LiveRegionMode;
  focused?: boolean;
  selected?: boolean;
  toggleableState?: ToggleableState;
  progressBarRangeInfo?: ProgressBarRangeInfo;
  horizontalScrollAxisRange?: ScrollAxisRange;
  verticalScrollAxisRange?: ScrollAxisRange;
  collectionInfo?: CollectionInfo;
  collectionItemInfo?: CollectionItemInfo;
  /** Keeps the children's `traversalIndex` among themselves, as any layout with semantics does. */
  isTraversalGroup?: boolean;
  /** Siblings are read and tabbed through from the lowest; 0 by default. */
  traversalIndex?: number;
}

/** What assistive technology and tests can ask of a layout. Returning false means "not done". */
export interface SemanticsActionHandlers {
  onClick(): unknown;
  onLongClick(): unknown;
  /** Positive amounts move towards the range's maximum. */
  scrollBy(x: number, y: number): unknown;
  /** Scrolls at once, and gives the amount that was consumed. */
  scrollByOffset(offset: Offset): Offset | Promise<Offset>;
  scrollToIndex(index: number): unknown;
  /** The index of the item with this key, or −1. */
  indexForKey(key: unknown): number;
  pageLeft(): unknown;
  pageRight(): unknown;
  pageUp(): unknown;
  pageDown(): unknown;
  setProgress(value: number): unknown;
  setText(text: string): unknown;
  insertTextAtCursor(text: string): unknown;
  setSelection(start: number, end: number): unknown;
  onImeAction(): unknown;
  requestFocus(): unknown;
  expand(): unknown;
  collapse(): unknown;
  dismiss(): unknown;
}

/** One method for each action: `onClick({ label }, () => true)`. A null handler sets only the label. */
export type SemanticsActionSetters = {
  [Name in keyof SemanticsActionHandlers]: (
    ...args: WithOptions<{ label?: string | null }, SemanticsActionHandlers[Name] | null>
  ) => void;
};

/** What a layout tells assistive technology and tests about itself. */
export interface SemanticsPropertyReceiver extends SemanticsProperties, SemanticsActionSetters {
  /** Marks a heading. Its level, from 1 to 6, is 2 by default. */
  heading(options?: { level?: number }): void;
  disabled(): void;
  password(): void;
  /** Marks the value as invalid, for this reason. */
  error(description: string): void;
  /** Marks the parent of tabs or radio buttons. */
  selectableGroup(): void;
  dialog(): void;
  /** Hides the layout and its content from assistive technology, but not from tests. */
  hideFromAccessibility(): void;
}
