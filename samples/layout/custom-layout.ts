import {
  Alignment,
  animateFloatAsState,
  Box,
  CircleShape,
  Color,
  Column,
  type Content,
  Layout,
  layout,
  Modifier,
  mutableStateOf,
  remember,
  Spring,
  type State,
  spring,
} from "compose-elements";
import { Slider, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const MOST = 12;

/** Places its children around a circle that has room for `slots` of them. */
function Ring(slots: State<number>, modifier: Modifier, content: Content) {
  Layout(content, modifier, (measurables, constraints) => {
    const side = Math.min(constraints.maxWidth, constraints.maxHeight, 420);
    const loose = constraints.copy({ minWidth: 0, minHeight: 0 });
    const placeables = measurables.map((child) => child.measure(loose));
    return layout(side, side, () => {
      // Read while placing, the animation moves the children and measures nothing.
      const step = (2 * Math.PI) / slots.value;
      for (const [index, child] of placeables.entries()) {
        const radius = (side - child.width) / 2;
        child.placeRelative(
          radius * (1 + Math.sin(index * step)),
          radius * (1 - Math.cos(index * step)),
        );
      }
    });
  });
}

export const sample: Sample = {
  title: "A layout of your own",
  description:
    "A measure policy sets its children on a ring, and a spring moves them as they come and go.",
  content() {
    const count = remember(() => mutableStateOf(7));
    const slots = animateFloatAsState(count.value, spring({ stiffness: Spring.StiffnessLow }));
    Column(Modifier.padding(20), { horizontalAlignment: Alignment.CenterHorizontally }, () => {
      Ring(slots, Modifier.weight(1).wrapContentSize(), () => {
        for (let index = 0; index < count.value; index++) {
          const disc = Modifier.size(56).background(
            Color.hsl((360 * index) / MOST, 0.8, 0.78),
            CircleShape,
          );
          Box(disc, { contentAlignment: Alignment.Center }, () =>
            Text(`${index + 1}`, { color: Color.Black }),
          );
        }
      });
      const setCount = (value: number) => {
        count.value = value;
      };
      const named = Modifier.widthIn({ max: 420 }).semantics((it) => {
        it.contentDescription = "Children";
      });
      Slider(count.value, setCount, named, { valueRange: [1, MOST], steps: MOST - 2 });
    });
  },
};
