import {
  animateColorAsState,
  animateFloatAsState,
} from "../../../animation/animatable/animate-as-state.js";
import { tween } from "../../../animation/specs/tween.js";
import type { Color } from "../../../graphics/color/color.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { Size } from "../../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import { CompositionLocalProvider } from "../../../runtime/composition/composition-local.js";
import { remember } from "../../../runtime/composition/remember.js";
import { mutableStateOf } from "../../../runtime/state/state.js";
import { trailingLambda } from "../../../runtime/support/arguments.js";
import { checkFunction, checkInteger } from "../../../runtime/support/checks.js";
import { FocusDirection, LocalFocusManager } from "../../../ui/focus/focus-state.js";
import { Key, KeyEventType } from "../../../ui/input/key/key-event.js";
import { Alignment } from "../../../ui/layout/alignment.js";
import { Constraints } from "../../../ui/layout/constraints.js";
import { Layout } from "../../../ui/layout/layout.js";
import { layout, type Measurable } from "../../../ui/layout/measure.js";
import {
  type ContentArgs,
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import { Role } from "../../../ui/semantics/semantics-properties.js";
import { TextAlign } from "../../../ui/text/style/text-values.js";
import { Arrangement, Column } from "../../layout/index.js";
import { emitSurface } from "../containers/surface.js";
import { currentContentColor } from "../icons/icon.js";
import type { MaterialControlOptions } from "../interaction/control.js";
import { ripple } from "../interaction/ripple.js";
import { LocalContentColor, ProvideTextStyle } from "../text.js";
import { disabledColor, MaterialTheme } from "../theme/material-theme.js";

/** The options of `TabRow`. */
export interface TabRowOptions extends ModifierOptions {
  /** The theme's `surface` by default. */
  containerColor?: Color;
  /** Of the tabs and the indicator; the theme's `primary` by default. */
  contentColor?: Color;
}

/** The options of `Tab`. */
export interface TabOptions extends MaterialControlOptions {
  text?: Content | null;
  icon?: Content | null;
  /** `LocalContentColor` by default. */
  selectedContentColor?: Color;
  /** The selected colour by default. */
  unselectedContentColor?: Color;
}

const INDICATOR_HEIGHT = 3;

/** Gives every tab an equal share of the width, and the height of the tallest. */
function measureTabs(tabs: readonly Measurable[], constraints: Constraints) {
  const widest = () => Math.max(0, ...tabs.map((tab) => tab.maxIntrinsicWidth(Infinity)));
  const width = constraints.hasBoundedWidth ? constraints.maxWidth : widest() * tabs.length;
  const tabWidth = width / tabs.length;
  const tallest = Math.max(0, ...tabs.map((tab) => tab.maxIntrinsicHeight(tabWidth)));
  const height = constraints.constrainHeight(tallest);
  const placeables = tabs.map((tab) => tab.measure(Constraints.fixed(tabWidth, height)));
  return layout(width, height, () => {
    for (const [index, tab] of placeables.entries()) tab.placeRelative(index * tabWidth, 0);
  });
}

/** Moves focus along the row, as people expect of tabs on the web. At an end it stays. */
function arrowKeys(): Modifier {
  const focusManager = LocalFocusManager.current;
  const focus = remember(() => ({ isInside: false }));
  const moves: Record<Key, readonly FocusDirection[] | undefined> = {
    [Key.DirectionLeft]: [FocusDirection.Left, FocusDirection.Right],
    [Key.DirectionRight]: [FocusDirection.Right, FocusDirection.Left],
  };
  return Modifier.onFocusChanged(({ hasFocus }) => {
    focus.isInside = hasFocus;
  }).onKeyEvent(({ key, type }) => {
    const [there, back] = moves[key] ?? [];
    if (!there || type !== KeyEventType.KeyDown) return false;
    if (focusManager.moveFocus(there) && !focus.isInside) focusManager.moveFocus(back);
    return true;
  });
}

const TabRowScope = composable(
  { name: "TabRow" },
  (selected: number, options: TabRowOptions, tabs: Content) => {
    const scheme = MaterialTheme.colorScheme;
    const {
      modifier,
      containerColor: color = scheme.surface,
      contentColor = scheme.primary,
    } = options;
    const position = animateFloatAsState(selected, tween(250));
    const count = remember(() => mutableStateOf(0));
    const row = Modifier.selectableGroup()
      .andThen(arrowKeys())
      .drawWithContent((d) => {
        const { width, height } = d.size;
        d.drawContent();
        d.drawRect(scheme.outlineVariant, { topLeft: Offset(0, height - 1), size: Size(width, 1) });
        if (selected >= count.value) return;
        const isRtl = d.layoutDirection === LayoutDirection.Rtl;
        const slot = isRtl ? count.value - 1 - position.value : position.value;
        d.drawRect(contentColor, {
          topLeft: Offset((slot * width) / count.value, height - INDICATOR_HEIGHT),
          size: Size(width / count.value, INDICATOR_HEIGHT),
        });
      });
    emitSurface({ modifier, color, contentColor }, () =>
      Layout(tabs, row, (measurables, constraints) => {
        count.value = measurables.length;
        return measureTabs(measurables, constraints);
      }),
    );
  },
);

/** A row of equally wide `Tab`s, with an indicator that slides to the selected one. */
export function TabRow(
  selectedTabIndex: number,
  ...args: ContentArgs<TabRowOptions, Content>
): void {
  checkInteger("TabRow", "selectedTabIndex", selectedTabIndex, 0);
  TabRowScope(selectedTabIndex, readOptions(args), readContent("TabRow", args));
}

const TabScope = composable(
  { name: "Tab" },
  (
    selected: boolean,
    onClick: () => unknown,
    options: TabOptions,
    content: Content | undefined,
  ) => {
    const { modifier = Modifier, enabled = true, interactionSource, text, icon } = options;
    const { selectedContentColor = currentContentColor() } = options;
    const resting = enabled
      ? (options.unselectedContentColor ?? selectedContentColor)
      : disabledColor();
    const color = animateColorAsState(selected ? selectedContentColor : resting, tween(150));
    const indication = ripple({ color: selectedContentColor });
    const control = modifier.selectable(
      selected,
      { enabled, interactionSource, indication, role: Role.Tab },
      onClick,
    );
    const column = {
      modifier: content
        ? control
        : control.heightIn({ min: text && icon ? 72 : 48 }).padding({ horizontal: 16 }),
      verticalArrangement: Arrangement.Center,
      horizontalAlignment: Alignment.CenterHorizontally,
    };
    const labels = () => {
      icon?.();
      const style = MaterialTheme.typography.titleSmall.copy({ textAlign: TextAlign.Center });
      if (text) ProvideTextStyle(style, text);
    };
    CompositionLocalProvider(LocalContentColor.provides(color.value), () =>
      Column(column, content ?? labels),
    );
  },
);

/** One tab of a `TabRow`. It shows its `text` and `icon` options, or else a column of content. */
export function Tab(
  selected: boolean,
  onClick: () => unknown,
  ...args: ModifierArgs<TabOptions> | ContentArgs<Omit<TabOptions, "text" | "icon">, Content>
): void {
  TabScope(
    selected,
    checkFunction("Tab", "onClick", onClick),
    readOptions(args),
    trailingLambda<Content>(args),
  );
}
