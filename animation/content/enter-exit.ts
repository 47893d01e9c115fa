import { Offset } from "../../graphics/geometry/offset.js";
import { Size } from "../../graphics/geometry/rect.js";
import { truncateToPx } from "../../graphics/unit/pixel-grid.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument, checkFinite } from "../../runtime/support/checks.js";
import { TransformOrigin } from "../../ui/draw/graphics-layer-scope.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { readSpecOptions, type SpecArguments } from "../engine/animation-state.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import { ContentTransform } from "./content-transform.js";

/** One part of an enter or exit transition. `hidden` is its value while the content is away. */
export interface Effect<Value, Hidden = Value> {
  readonly spec: FiniteAnimationSpec<Value> | undefined;
  readonly hidden: Hidden;
}

/** The parts of an enter or exit transition, at most one of each kind. */
export interface Effects {
  readonly fade?: Effect<number>;
  readonly scale?: Effect<number> & { readonly origin: TransformOrigin };
  readonly slide?: Effect<Offset, (fullSize: Size) => Offset>;
  readonly resize?: Effect<Size, (fullSize: Size) => Size> & {
    readonly alignment: Alignment;
    readonly clip: boolean;
  };
}

class Enter {
  /** @internal */
  readonly effects: Effects;

  /** @internal */
  constructor(effects: Effects) {
    this.effects = effects;
  }

  /** Both at once. Of two parts of one kind, the later counts. */
  plus(enter: EnterTransition): EnterTransition {
    return new Enter({ ...this.effects, ...enterEffects("plus", enter) });
  }

  /** Pairs this with the exit of the old content, for `AnimatedContent`. */
  togetherWith(exit: ExitTransition): ContentTransform {
    exitEffects("togetherWith", exit);
    return ContentTransform(this, exit);
  }
}

class Exit {
  /** @internal */
  readonly effects: Effects;

  /** @internal */
  constructor(effects: Effects) {
    this.effects = effects;
  }

  /** Both at once. Of two parts of one kind, the later counts. */
  plus(exit: ExitTransition): ExitTransition {
    return new Exit({ ...this.effects, ...exitEffects("plus", exit) });
  }
}

/** How content appears. */
export interface EnterTransition extends Enter {}
/** How content disappears. */
export interface ExitTransition extends Exit {}

/** `None` shows the content at once. */
export const EnterTransition = { None: /* @__PURE__ */ new Enter({}) as EnterTransition } as const;
/** `None` removes the content at once. */
export const ExitTransition = { None: /* @__PURE__ */ new Exit({}) as ExitTransition } as const;

/** The parts of an enter transition that a caller passed. */
export function enterEffects(call: string, enter: EnterTransition): Effects {
  return enter instanceof Enter
    ? enter.effects
    : badArgument(call, "enter", enter, "an EnterTransition, such as fadeIn()");
}

/** The parts of an exit transition that a caller passed. */
export function exitEffects(call: string, exit: ExitTransition): Effects {
  return exit instanceof Exit
    ? exit.effects
    : badArgument(call, "exit", exit, "an ExitTransition, such as fadeOut()");
}

type Mapping<From, To = From> = (full: From) => To;
type Named<Name extends string, Value> = { [Key in Name]?: Value };
type Plain<T, Options> = SpecArguments<T, Options, never>;
/** Arguments whose last option is a lambda, which may also trail. */
type Mapped<T, Name extends string, Lambda, Options = unknown> = SpecArguments<
  T,
  Options & Named<Name, Lambda>,
  Lambda
>;
type Scaled<Name extends string> = Plain<
  number,
  Named<Name, number> & { transformOrigin?: TransformOrigin }
>;
type Resized<Name extends string, Length, Anchor extends string, Edge> = Mapped<
  Size,
  Name,
  Mapping<Length>,
  Named<Anchor, Edge> & { clip?: boolean }
>;

function read<T>(call: string, args: readonly unknown[]) {
  const options = readSpecOptions<T, Record<string, unknown>>(call, args);
  const option = <Value>(name: string, fallback: Value) =>
    (options[name] as Value | undefined) ?? fallback;
  const lambda = <Lambda>(name: string, fallback: Lambda) =>
    trailingLambda<Lambda>(args) ?? option(name, fallback);
  return { spec: options.animationSpec as FiniteAnimationSpec<T> | undefined, option, lambda };
}

function fade(call: string, name: string, args: readonly unknown[]): Effects {
  const { spec, option } = read<number>(call, args);
  return { fade: { spec, hidden: checkFinite(call, name, option(name, 0)) } };
}

function scale(call: string, name: string, args: readonly unknown[]): Effects {
  const { spec, option } = read<number>(call, args);
  return {
    scale: {
      spec,
      hidden: checkFinite(call, name, option(name, 0)),
      origin: option("transformOrigin", TransformOrigin.Center),
    },
  };
}

function slide(call: string, name: string, args: readonly unknown[]): Effects {
  const { spec, lambda } = read<Offset>(call, args);
  const hidden =
    lambda<Mapping<Size, Offset> | null>(name, null) ??
    badArgument(call, name, undefined, "(fullSize) => Offset(x, y)");
  return { slide: { spec, hidden } };
}

function slideAlong(
  call: string,
  axis: "x" | "y",
  name: string,
  args: readonly unknown[],
): Effects {
  const { spec, lambda } = read<Offset>(call, args);
  const distance = lambda<Mapping<number>>(name, (full) => truncateToPx(-full / 2));
  const hidden = (full: Size) =>
    axis === "x" ? Offset(distance(full.width), 0) : Offset(0, distance(full.height));
  return { slide: { spec, hidden } };
}

function resize(call: string, anchor: string, name: string, args: readonly unknown[]): Effects {
  const { spec, option, lambda } = read<Size>(call, args);
  const hidden = lambda<Mapping<Size>>(name, () => Size.Zero);
  return {
    resize: {
      spec,
      hidden,
      alignment: option(anchor, Alignment.BottomEnd),
      clip: option("clip", true),
    },
  };
}

function resizeAlong(
  call: string,
  axis: "x" | "y",
  anchor: string,
  name: string,
  args: readonly unknown[],
): Effects {
  const { spec, option, lambda } = read<Size>(call, args);
  const length = lambda<Mapping<number>>(name, () => 0);
  const horizontal: Alignment.Horizontal =
    axis === "x" ? option(anchor, Alignment.End) : Alignment.CenterHorizontally;
  const vertical: Alignment.Vertical =
    axis === "y" ? option(anchor, Alignment.Bottom) : Alignment.CenterVertically;
  const alignment: Alignment = {
    align: (size, space, direction) =>
      Offset(
        horizontal.align(size.width, space.width, direction),
        vertical.align(size.height, space.height),
      ),
  };
  const hidden = ({ width, height }: Size) =>
    axis === "x" ? Size(length(width), height) : Size(width, length(height));
  return { resize: { spec, hidden, alignment, clip: option("clip", true) } };
}

/** Fades in from `initialAlpha`, 0 by default. */
export function fadeIn(...args: Plain<number, { initialAlpha?: number }>): EnterTransition {
  return new Enter(fade("fadeIn", "initialAlpha", args));
}

/** Fades out to `targetAlpha`, 0 by default. */
export function fadeOut(...args: Plain<number, { targetAlpha?: number }>): ExitTransition {
  return new Exit(fade("fadeOut", "targetAlpha", args));
}

/** Grows from `initialScale`, 0 by default, without changing its layout size. */
export function scaleIn(...args: Scaled<"initialScale">): EnterTransition {
  return new Enter(scale("scaleIn", "initialScale", args));
}

/** Shrinks to `targetScale`, 0 by default, without changing its layout size. */
export function scaleOut(...args: Scaled<"targetScale">): ExitTransition {
  return new Exit(scale("scaleOut", "targetScale", args));
}

/** Slides in from the offset that the lambda gives for the content's size. */
export function slideIn(
  ...args: Mapped<Offset, "initialOffset", Mapping<Size, Offset>>
): EnterTransition {
  return new Enter(slide("slideIn", "initialOffset", args));
}

/** Slides out to the offset that the lambda gives for the content's size. */
export function slideOut(
  ...args: Mapped<Offset, "targetOffset", Mapping<Size, Offset>>
): ExitTransition {
  return new Exit(slide("slideOut", "targetOffset", args));
}

/** Slides in from an x offset, by default half its width to the left. */
export function slideInHorizontally(
  ...args: Mapped<Offset, "initialOffsetX", Mapping<number>>
): EnterTransition {
  return new Enter(slideAlong("slideInHorizontally", "x", "initialOffsetX", args));
}

/** Slides in from a y offset, by default half its height up. */
export function slideInVertically(
  ...args: Mapped<Offset, "initialOffsetY", Mapping<number>>
): EnterTransition {
  return new Enter(slideAlong("slideInVertically", "y", "initialOffsetY", args));
}

/** Slides out to an x offset, by default half its width to the left. */
export function slideOutHorizontally(
  ...args: Mapped<Offset, "targetOffsetX", Mapping<number>>
): ExitTransition {
  return new Exit(slideAlong("slideOutHorizontally", "x", "targetOffsetX", args));
}

/** Slides out to a y offset, by default half its height up. */
export function slideOutVertically(
  ...args: Mapped<Offset, "targetOffsetY", Mapping<number>>
): ExitTransition {
  return new Exit(slideAlong("slideOutVertically", "y", "targetOffsetY", args));
}

/** Grows its layout size, by default from nothing, clipped, with the bottom end showing first. */
export function expandIn(
  ...args: Resized<"initialSize", Size, "expandFrom", Alignment>
): EnterTransition {
  return new Enter(resize("expandIn", "expandFrom", "initialSize", args));
}

/** Shrinks its layout size, by default to nothing, clipped, with the bottom end showing last. */
export function shrinkOut(
  ...args: Resized<"targetSize", Size, "shrinkTowards", Alignment>
): ExitTransition {
  return new Exit(resize("shrinkOut", "shrinkTowards", "targetSize", args));
}

/** `expandIn` for the width alone. */
export function expandHorizontally(
  ...args: Resized<"initialWidth", number, "expandFrom", Alignment.Horizontal>
): EnterTransition {
  return new Enter(resizeAlong("expandHorizontally", "x", "expandFrom", "initialWidth", args));
}

/** `expandIn` for the height alone. */
export function expandVertically(
  ...args: Resized<"initialHeight", number, "expandFrom", Alignment.Vertical>
): EnterTransition {
  return new Enter(resizeAlong("expandVertically", "y", "expandFrom", "initialHeight", args));
}

/** `shrinkOut` for the width alone. */
export function shrinkHorizontally(
  ...args: Resized<"targetWidth", number, "shrinkTowards", Alignment.Horizontal>
): ExitTransition {
  return new Exit(resizeAlong("shrinkHorizontally", "x", "shrinkTowards", "targetWidth", args));
}

/** `shrinkOut` for the height alone. */
export function shrinkVertically(
  ...args: Resized<"targetHeight", number, "shrinkTowards", Alignment.Vertical>
): ExitTransition {
  return new Exit(resizeAlong("shrinkVertically", "y", "shrinkTowards", "targetHeight", args));
}
