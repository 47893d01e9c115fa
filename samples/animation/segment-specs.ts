import {
  Alignment,
  Box,
  type FiniteAnimationSpec,
  keyframes,
  LaunchedEffect,
  Modifier,
  MutableInteractionSource,
  mutableStateOf,
  Role,
  RoundedCornerShape,
  remember,
  snap,
  type Transition,
  tween,
  updateTransition,
} from "compose-elements";
import { MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

type Phase = "Ready" | "Down" | "Fading";

/** The flash overshoots on its way in and fades evenly on its way out. Any other change is a cut. */
function flashSpec(segment: Transition.Segment<Phase>): FiniteAnimationSpec<number> {
  if (segment.isTransitioningTo("Ready", "Down")) {
    return keyframes((k) => {
      k.durationMillis = 300;
      k.at(0.9, 100);
    });
  }
  return segment.isTransitioningTo("Down", "Fading") ? tween(400) : snap();
}

function Pad(phases: Transition<Phase>, input: Modifier) {
  const { primary, primaryContainer, onPrimaryContainer } = MaterialTheme.colorScheme;
  // With no transitionSpec, every segment is a spring.
  const stretch = phases.animateFloat((phase) => (phase === "Down" ? 1.2 : 1));
  const flash = phases.animateFloat({ transitionSpec: flashSpec }, (phase) =>
    phase === "Down" ? 0.4 : 0,
  );

  const face = Modifier.size(220, 96)
    .graphicsLayer((layer) => {
      layer.scaleX = stretch.value;
    })
    .andThen(input)
    .clip(RoundedCornerShape(28))
    .background(primaryContainer)
    .drawBehind((d) => d.drawRect(primary, { alpha: flash.value }));
  Box({ modifier: face, contentAlignment: Alignment.Center }, () => {
    Text("Press and hold", {
      color: onPrimaryContainer,
      style: MaterialTheme.typography.titleMedium,
    });
  });
}

export const sample: Sample = {
  title: "A spec for each segment",
  description:
    "A transition chooses keyframes, a tween or a snap by the pair of states that it runs between.",
  content() {
    const interactionSource = remember(() => MutableInteractionSource());
    const isPressed = interactionSource.collectIsPressedAsState().value;
    const phase = remember(() => mutableStateOf<Phase>("Ready"));
    const phases = updateTransition(phase.value, { label: "pad" });

    const hasFaded = phases.currentState === "Fading";
    LaunchedEffect(isPressed, hasFaded, () => {
      if (isPressed) phase.value = "Down";
      else if (phase.value === "Down") phase.value = "Fading";
      else if (hasFaded) phase.value = "Ready";
    });

    DemoColumn(() => {
      Pad(
        phases,
        Modifier.clickable({ interactionSource, indication: null, role: Role.Button }, () => {}),
      );
      const { initialState, targetState } = phases.segment;
      Text(`Last segment: ${initialState} to ${targetState}`);
    });
  },
};
