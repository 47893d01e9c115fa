import {
  Alignment,
  Animatable,
  type Animation,
  Canvas,
  Column,
  DecayAnimation,
  type DrawScope,
  exponentialDecay,
  LaunchedEffect,
  LinearEasing,
  Modifier,
  type MutableState,
  mutableStateOf,
  Offset,
  Path,
  PathEffect,
  Row,
  remember,
  Stroke,
  StrokeCap,
  spring,
  TargetBasedAnimation,
  tween,
  VectorConverter,
} from "compose-elements";
import { Card, MaterialTheme, Slider, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

const NANOS_PER_MILLI = 1e6;
const PLOT_MILLIS = 2000;
const INSET = 8;

/** Plots an animation's first two seconds, from 0 up to `ceiling`, and runs a dot along the curve. */
function Plot(name: string, motion: Animation<number>, ceiling: number) {
  const { primary, outline, tertiary } = MaterialTheme.colorScheme;
  const playMillis = remember(motion, () => Animatable(0));
  LaunchedEffect(playMillis, () =>
    playMillis.animateTo(PLOT_MILLIS, tween(PLOT_MILLIS, { easing: LinearEasing })),
  );

  const place = (
    { size }: DrawScope,
    millis: number,
    value = motion.getValueFromNanos(millis * NANOS_PER_MILLI),
  ) =>
    Offset(
      INSET + (millis / PLOT_MILLIS) * (size.width - 2 * INSET),
      INSET + (1 - value / ceiling) * (size.height - 2 * INSET),
    );

  const curve = Modifier.drawBehind((d) => {
    const rest = motion.targetValue;
    d.drawLine(outline, place(d, 0, rest), place(d, PLOT_MILLIS, rest), {
      pathEffect: PathEffect.dashPathEffect([4, 4]),
    });
    const path = Path();
    const start = place(d, 0);
    path.moveTo(start.x, start.y);
    for (let millis = 4; millis <= PLOT_MILLIS; millis += 4) {
      const { x, y } = place(d, millis);
      path.lineTo(x, y);
    }
    d.drawPath(path, primary, { style: Stroke({ width: 2.5, cap: StrokeCap.Round }) });
  });

  const millis = Math.round(motion.durationNanos / NANOS_PER_MILLI);
  Text(`${name}: rests at ${Math.round(motion.targetValue)} after ${millis} ms`, {
    style: MaterialTheme.typography.titleSmall,
  });
  // The layer between the two draw blocks lets the dot move without the curve being drawn anew.
  const modifier = Modifier.fillMaxWidth().height(130).andThen(curve).graphicsLayer();
  Canvas(modifier, (d) =>
    d.drawCircle(tertiary, { radius: 6, center: place(d, playMillis.value) }),
  );
}

function Parameter(
  label: string,
  state: MutableState<number>,
  valueRange: [number, number],
  step: number,
) {
  Row({ verticalAlignment: Alignment.CenterVertically }, () => {
    Text(`${label} ${state.value}`, Modifier.width(120), {
      style: MaterialTheme.typography.bodyMedium,
    });
    const modifier = Modifier.weight(1).semantics((it) => {
      it.contentDescription = label;
    });
    const choose = (value: number) => {
      state.value = Number((Math.round(value / step) * step).toFixed(2));
    };
    Slider(state.value, choose, { modifier, valueRange });
  });
}

function SpringPanel() {
  const damping = remember(() => mutableStateOf(0.3));
  const stiffness = remember(() => mutableStateOf(200));
  const motion = remember(damping.value, stiffness.value, () => {
    const spec = spring<number>({ dampingRatio: damping.value, stiffness: stiffness.value });
    return TargetBasedAnimation(spec, VectorConverter.Float, 0, 100);
  });
  Plot("Spring", motion, 180);
  Parameter("Damping", damping, [0.1, 2], 0.01);
  Parameter("Stiffness", stiffness, [20, 1500], 1);
}

function DecayPanel() {
  const friction = remember(() => mutableStateOf(1));
  const velocity = remember(() => mutableStateOf(1500));
  const motion = remember(friction.value, velocity.value, () => {
    const spec = exponentialDecay<number>({ frictionMultiplier: friction.value });
    return DecayAnimation(spec, VectorConverter.Float, 0, velocity.value);
  });
  Plot("Decay", motion, 720);
  Parameter("Friction", friction, [0.7, 3], 0.01);
  Parameter("Velocity", velocity, [100, 2000], 1);
}

export const sample: Sample = {
  title: "Spring and decay",
  description:
    "An Animation is a pure function of time, so it can be plotted as easily as played. Move the sliders.",
  content() {
    DemoColumn(() => {
      Card(() => Column(Modifier.padding(16), SpringPanel));
      Card(() => Column(Modifier.padding(16), DecayPanel));
    });
  },
};
