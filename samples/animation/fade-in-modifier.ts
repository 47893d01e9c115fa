import {
  Alignment,
  Animatable,
  Arrangement,
  key,
  LaunchedEffect,
  Modifier,
  mutableIntStateOf,
  Row,
  remember,
  tween,
} from "compose-elements";
import { Button, Card, Icon, Icons, MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

/** Fades a layout in, once, when it enters the composition. Each layout gets its own `Animatable`. */
function appearing(delayMillis: number): Modifier {
  return Modifier.composed(() => {
    const opacity = remember(() => Animatable(0));
    LaunchedEffect(opacity, () => opacity.animateTo(1, tween(500, { delayMillis })));
    return Modifier.graphicsLayer((layer) => {
      layer.alpha = opacity.value;
    });
  });
}

const STEPS = [
  [Icons.Filled.ShoppingCart, "Order placed"],
  [Icons.Filled.Build, "Packed"],
  [Icons.Filled.Send, "On its way"],
  [Icons.Filled.Home, "Delivered"],
] as const;

export const sample: Sample = {
  title: "Fade-in modifier",
  description:
    "A modifier with state of its own: an Animatable that an effect starts when the layout appears.",
  content() {
    const round = remember(() => mutableIntStateOf(0));
    DemoColumn(() => {
      // A new key makes new cards, whose modifiers start afresh.
      key(round.value, () => {
        for (const [index, [icon, label]] of STEPS.entries()) {
          Card(Modifier.width(280).andThen(appearing(150 * index)), () => {
            const layout = {
              horizontalArrangement: Arrangement.spacedBy(16),
              verticalAlignment: Alignment.CenterVertically,
            };
            Row(Modifier.padding(20), layout, () => {
              Icon(icon, null, { tint: MaterialTheme.colorScheme.primary });
              Text(label, { style: MaterialTheme.typography.titleMedium });
            });
          });
        }
      });
      Button(
        () => round.value++,
        () => Text("Play again"),
      );
    });
  },
};
