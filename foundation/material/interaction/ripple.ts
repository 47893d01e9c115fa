import { Animatable } from "../../../animation/animatable/animatable.js";
import { LinearEasing } from "../../../animation/specs/easing.js";
import { tween } from "../../../animation/specs/tween.js";
import { Color } from "../../../graphics/color/color.js";
import type { ContentDrawScope, DrawScope } from "../../../graphics/draw/draw-scope.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { lerp } from "../../../graphics/interpolation/lerp.js";
import { checkNonNegative } from "../../../runtime/support/checks.js";
import { areFieldsEqual } from "../../../runtime/support/equality.js";
import { InputMode, LocalInputModeManager } from "../../../ui/focus/focus-state.js";
import { LocalHostStyle } from "../../../ui/host/host-style.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import type { DrawModifierNode } from "../../../ui/modifier/node-kinds.js";
import type { IndicationNodeFactory } from "../../interaction/indication.js";
import type { InteractionSource } from "../../interaction/interaction-source.js";
import {
  DragInteraction,
  FocusInteraction,
  HoverInteraction,
  type Interaction,
  PressInteraction,
} from "../../interaction/interactions.js";
import { LocalContentColor } from "../text.js";

/** The options of `ripple`. */
export interface RippleOptions {
  /** Whether it starts at the pointer and is cut to the layout, or is a circle about the centre. */
  bounded?: boolean;
  /** By default, it covers the layout. */
  radius?: number;
  /** `LocalContentColor` by default. */
  color?: Color;
}

const PRESSED_ALPHA = 0.1;
const FOCUSED_ALPHA = 0.1;
const HOVERED_ALPHA = 0.08;
const DRAGGED_ALPHA = 0.16;
const BOUNDED_EXTRA_RADIUS = 10;

function linear(millis: number) {
  return tween<number>(millis, { easing: LinearEasing });
}

/** One press. It spreads in full even if the press is short, and fades only after both end. */
class Wave {
  readonly alpha = Animatable(0);
  readonly spread = Animatable(0);
  #waitingFor = 2;

  constructor(readonly press: PressInteraction.Press) {}

  /** Notes that the press or the spreading has ended, and says whether both have. */
  endOne(): boolean {
    return --this.#waitingFor === 0;
  }
}

class RippleNode extends Modifier.Node implements DrawModifierNode {
  readonly #waves = new Set<Wave>();
  /** The hovers, drags and focus that have not ended, oldest first. */
  readonly #states = new Set<Interaction>();
  readonly #stateAlpha = Animatable(0);

  constructor(
    readonly source: InteractionSource,
    readonly options: RippleIndication,
  ) {
    super();
  }

  override onAttach(): void {
    this.#waves.clear();
    this.#states.clear();
    this.coroutineScope.launch(() => this.#stateAlpha.snapTo(0));
    this.coroutineScope.launch(() => this.source.interactions.collect((it) => this.#follow(it)));
  }

  draw(scope: ContentDrawScope): void {
    scope.drawContent();
    if (this.#stateAlpha.value === 0 && this.#waves.size === 0) return;
    if (this.options.bounded) scope.clipRect((clipped) => this.#drawCircles(clipped));
    else this.#drawCircles(scope);
  }

  #drawCircles(scope: DrawScope): void {
    const { bounded } = this.options;
    const { width, height } = scope.size;
    const color = this.options.color
      .takeOrElse(() => this.currentValueOf(LocalContentColor))
      .takeOrElse(() => this.currentValueOf(LocalHostStyle).color)
      .copy({ alpha: 1 });
    const radius =
      this.options.radius ?? Math.hypot(width, height) / 2 + (bounded ? BOUNDED_EXTRA_RADIUS : 0);
    scope.drawCircle(color, { radius, alpha: this.#stateAlpha.value });
    for (const { press, alpha, spread } of this.#waves) {
      const origin = bounded && press.pressPosition instanceof Offset ? press.pressPosition : null;
      scope.drawCircle(color, {
        center: lerp(origin ?? scope.center, scope.center, spread.value),
        radius: lerp(0.3 * Math.max(width, height), radius, spread.value),
        alpha: PRESSED_ALPHA * alpha.value,
      });
    }
  }

  #follow(interaction: Interaction): void {
    if (interaction instanceof PressInteraction.Press) {
      this.#startWave(new Wave(interaction));
    } else if (
      interaction instanceof PressInteraction.Release ||
      interaction instanceof PressInteraction.Cancel
    ) {
      for (const wave of this.#waves) if (wave.press === interaction.press) this.#endWave(wave);
    } else {
      this.#followState(interaction);
    }
  }

  #startWave(wave: Wave): void {
    this.#waves.add(wave);
    this.invalidateDraw();
    this.coroutineScope.launch(() => wave.alpha.animateTo(1, linear(75)));
    this.coroutineScope.launch(async () => {
      await wave.spread.animateTo(1, tween(225));
      this.#endWave(wave);
    });
  }

  #endWave(wave: Wave): void {
    if (!wave.endOne()) return;
    this.coroutineScope.launch(async () => {
      await wave.alpha.animateTo(0, linear(150));
      this.#waves.delete(wave);
      this.invalidateDraw();
    });
  }

  #followState(interaction: Interaction): void {
    // An interaction that ends another holds that one as its only field.
    const [ended] = Object.values(interaction);
    if (!this.#states.delete(ended) && this.#alphaOf(interaction) > 0)
      this.#states.add(interaction);
    const newest = [...this.#states].at(-1);
    const target = newest ? this.#alphaOf(newest) : 0;
    this.coroutineScope.launch(() => this.#stateAlpha.animateTo(target, linear(45)));
  }

  #alphaOf(interaction: Interaction): number {
    if (interaction instanceof HoverInteraction.Enter) return HOVERED_ALPHA;
    if (interaction instanceof DragInteraction.Start) return DRAGGED_ALPHA;
    const usesKeys = this.currentValueOf(LocalInputModeManager).inputMode === InputMode.Keyboard;
    return interaction instanceof FocusInteraction.Focus && usesKeys ? FOCUSED_ALPHA : 0;
  }
}

class RippleIndication implements IndicationNodeFactory {
  constructor(
    readonly bounded: boolean,
    readonly radius: number | undefined,
    readonly color: Color,
  ) {}

  create(source: InteractionSource): Modifier.Node {
    return new RippleNode(source, this);
  }

  equals(other: unknown): boolean {
    return other instanceof RippleIndication && areFieldsEqual(this, other);
  }
}

/** Material's indication: a wave for each press, and a tint for hover, focus and drags. */
export function ripple(options: RippleOptions = {}): IndicationNodeFactory {
  const { bounded = true, radius, color = Color.Unspecified } = options;
  if (radius !== undefined) checkNonNegative("ripple", "radius", radius);
  return new RippleIndication(bounded, radius, color);
}
