import {
  Alignment,
  Box,
  Color,
  Key,
  KeyEventType,
  Modifier,
  mutableStateOf,
  Role,
  RoundedCornerShape,
  remember,
  Spring,
  spring,
  tween,
  updateTransition,
} from "compose-elements";
import { Button, MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

const CORAL = Color(0xffe5533d);

/** Reports when a finger, the mouse or the space bar goes down on the layout, and when it lets go. */
function holdable(onHold: (isHeld: boolean) => void): Modifier {
  return Modifier.pointerInput((input) =>
    input.detectTapGestures({
      async onPress(_position, press) {
        onHold(true);
        await press.tryAwaitRelease();
        onHold(false);
      },
    }),
  )
    .onKeyEvent(({ key, type }) => {
      if (key === Key.Spacebar) onHold(type === KeyEventType.KeyDown);
      return key === Key.Spacebar;
    })
    .onFocusChanged(({ isFocused }) => isFocused || onHold(false))
    .focusable();
}

export const sample: Sample = {
  title: "Press gesture",
  description:
    "Holding the tile changes one state, and a transition moves its size and colour. A new resting colour animates even while nothing is pressed.",
  content() {
    const isHeld = remember(() => mutableStateOf(false));
    const isCoral = remember(() => mutableStateOf(false));
    const lazySpring = { stiffness: Spring.StiffnessVeryLow };

    const hold = updateTransition(isHeld.value, { label: "hold" });
    const side = hold.animateDp({ transitionSpec: () => spring(lazySpring) }, (held) =>
      held ? 260 : 100,
    );
    const color = hold.animateColor(
      {
        transitionSpec: (segment) =>
          segment.isTransitioningTo(true, false) ? spring(lazySpring) : tween(500),
      },
      // This lambda is composable, so it can read the theme and other state.
      (held) => {
        if (held) return MaterialTheme.colors.primary;
        return isCoral.value ? CORAL : MaterialTheme.colors.secondary;
      },
    );

    const gestures = remember(() =>
      holdable((held) => {
        isHeld.value = held;
      }).semantics((it) => {
        it.role = Role.Button;
        it.contentDescription = "Hold to grow";
      }),
    );
    const swapColor = () => {
      isCoral.value = !isCoral.value;
    };
    DemoColumn(() => {
      Box({ modifier: Modifier.size(280), contentAlignment: Alignment.Center }, () => {
        Box(gestures.size(side.value).background(color.value, RoundedCornerShape(24)));
      });
      Text("Hold the tile, or focus it and hold the space bar.", {
        style: MaterialTheme.typography.bodyMedium,
      });
      Button(swapColor, () => Text("Swap the resting colour"));
    });
  },
};
