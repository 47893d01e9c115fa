import {
  animateInterpolatableAsState,
  Brush,
  Canvas,
  Color,
  Modifier,
  mutableIntStateOf,
  RoundedCornerShape,
  remember,
  SolidColor,
  Spring,
  spring,
  tween,
} from "compose-elements";
import { Button, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

const LOOKS = [
  {
    name: "Dawn",
    brush: Brush.linearGradient([Color(0xffff5f6d), Color(0xffffc371)]),
    shape: RoundedCornerShape(16),
  },
  {
    name: "Lagoon",
    brush: Brush.linearGradient([Color(0xff00c9a7), Color(0xff0083fe), Color(0xff5f27cd)]),
    shape: RoundedCornerShape({ percent: 50 }),
  },
  {
    name: "Leaf",
    brush: SolidColor(Color(0xff43a047)),
    shape: RoundedCornerShape({ topStart: 120, bottomEnd: 120 }),
  },
];

export const sample: Sample = {
  title: "Brushes and shapes",
  description:
    "One call animates any Interpolatable. Press quickly: an interrupted change flows into the next.",
  content() {
    const index = remember(() => mutableIntStateOf(0));
    const look = LOOKS[index.value % LOOKS.length];
    const brush = animateInterpolatableAsState(look.brush, tween(800));
    const shape = animateInterpolatableAsState(
      look.shape,
      spring({ dampingRatio: Spring.DampingRatioLowBouncy, stiffness: Spring.StiffnessVeryLow }),
    );
    DemoColumn(() => {
      Canvas(Modifier.size(240), look.name, (d) => {
        d.drawOutline(shape.value.createOutline(d.size, d.layoutDirection, d), brush.value);
      });
      Button(
        () => index.value++,
        () => Text("Next look"),
      );
    });
  },
};
