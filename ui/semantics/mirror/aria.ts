import type { SemanticsConfiguration } from "../semantics-configuration.js";
import { Role, ToggleableState } from "../semantics-properties.js";

/** An element's attributes; undefined for those that it lacks. */
export type Attributes = Record<string, string | number | boolean | undefined>;

const ARIA_ROLES: Record<Role, string> = {
  Button: "button",
  Checkbox: "checkbox",
  Switch: "switch",
  RadioButton: "radio",
  Tab: "tab",
  Image: "img",
  DropdownList: "button",
  ValuePicker: "group",
  Carousel: "group",
};

function roleOf(
  semantics: SemanticsConfiguration,
  parent: SemanticsConfiguration | undefined,
  children: readonly SemanticsConfiguration[],
): string | undefined {
  const { role, actions } = semantics;
  if (role) return ARIA_ROLES[role];
  if (semantics.toggleableState) return "checkbox";
  if (actions.onClick || actions.expand || actions.collapse) return "button";
  if (semantics.headingLevel) return "heading";
  if (semantics.progressBarRangeInfo) return "progressbar";
  if (semantics.isDialog) return "dialog";
  if (semantics.isSelectableGroup) {
    if (children.some((child) => child.role === Role.Tab)) return "tablist";
    return children.some((child) => child.role === Role.RadioButton) ? "radiogroup" : "group";
  }
  if (semantics.collectionInfo && children.every(isPlainItem)) return "list";
  if (parent?.collectionInfo && parent.role !== Role.Carousel && semantics.collectionItemInfo)
    return "listitem";
  if (semantics.paneTitle) return "region";
  if (semantics.collectionItemInfo) return "group";
  if (!semantics.contentDescription) return undefined;
  return children.length > 0 || semantics.focusTarget || semantics.content?.isLive
    ? "group"
    : "img";
}

/** ARIA lets a list hold list items and nothing else. */
function isPlainItem(child: SemanticsConfiguration): boolean {
  return !!child.collectionItemInfo && !child.role && !child.actions.onClick;
}

/** The ARIA that says what the semantics say. */
export function attributesOf(
  semantics: SemanticsConfiguration,
  parent: SemanticsConfiguration | undefined,
  children: readonly SemanticsConfiguration[],
  isNative: boolean,
): Attributes {
  const {
    actions,
    selected,
    toggleableState,
    progressBarRangeInfo: progress,
    stateDescription,
    errorMessage,
    isDisabled,
  } = semantics;
  const role = isNative ? undefined : roleOf(semantics, parent, children);
  const attributes: Attributes = {
    role,
    "data-testid": semantics.testTag,
    tabindex: !isNative && semantics.focusTarget ? 0 : undefined,
    "aria-label": semantics.contentDescription ?? semantics.paneTitle,
    "aria-description":
      [progress ? "" : stateDescription, errorMessage, semantics.actionLabels?.onClick]
        .filter(Boolean)
        .join(". ") || undefined,
    "aria-invalid": errorMessage === undefined ? undefined : true,
    "aria-disabled": isDisabled,
    "aria-hidden": semantics.isHidden,
    "aria-live": semantics.liveRegion?.toLowerCase(),
    "aria-level": role === "heading" ? semantics.headingLevel : undefined,
  };
  const isOn = toggleableState ? toggleableState === ToggleableState.On : selected;
  const state = toggleableState === ToggleableState.Indeterminate ? "mixed" : isOn;
  if (role === "checkbox" || role === "switch" || role === "radio")
    attributes["aria-checked"] = state ?? false;
  else if (role === "tab") attributes["aria-selected"] = state;
  else if (role === "button") attributes["aria-pressed"] = state;
  if (role === "button" && (actions.expand || actions.collapse))
    attributes["aria-expanded"] = !actions.expand;
  if (semantics.role === Role.DropdownList) attributes["aria-haspopup"] = true;
  if (semantics.role === Role.Carousel) attributes["aria-roledescription"] = "carousel";
  if (semantics.control) attributes.autocomplete = semantics.contentType;

  if (progress && progress.range[1] > progress.range[0]) {
    [attributes["aria-valuemin"], attributes["aria-valuemax"]] = progress.range;
    attributes["aria-valuenow"] = progress.current;
    attributes["aria-valuetext"] = stateDescription;
  }
  const item = semantics.collectionItemInfo;
  if (item && parent?.collectionInfo) {
    const { rowCount, columnCount } = parent.collectionInfo;
    const position = item.rowIndex * Math.max(1, columnCount) + item.columnIndex + 1;
    const size = rowCount < 0 || columnCount < 0 ? -1 : rowCount * columnCount;
    if (parent.role === Role.Carousel) {
      attributes["aria-roledescription"] = "slide";
      attributes["aria-label"] ??= `${position} / ${size}`;
    } else if (role === "listitem" || role === "tab" || role === "radio") {
      attributes["aria-posinset"] = position;
      attributes["aria-setsize"] = size;
    }
  }
  return attributes;
}

/** Writes the attributes that differ from those written last. */
export function writeAttributes(element: Element, old: Attributes, next: Attributes): void {
  for (const name in { ...old, ...next }) {
    if (next[name] === old[name]) continue;
    if (next[name] === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(next[name]));
  }
}
