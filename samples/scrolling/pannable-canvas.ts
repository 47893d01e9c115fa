import {
  Alignment,
  Box,
  Canvas,
  CircleShape,
  type Color,
  type DrawScope,
  derivedStateOf,
  lerp,
  Modifier,
  mutableStateOf,
  Offset,
  PointerIcon,
  Row,
  remember,
  rememberCoroutineScope,
  rememberOverscrollEffect,
  rememberScrollable2DState,
  Stroke,
} from "compose-elements";
import { MaterialTheme, Text, TextButton } from "compose-elements/material";
import type { Sample } from "../sample.js";

const CELL = 64;
/** How far the chart can be moved from its centre, each way. */
const REACH = 24 * CELL;

const withinReach = (value: number) => Math.min(Math.max(value, -REACH), REACH);

/** Draws only the cells in view, so the size of the chart costs nothing. */
function drawChart(d: DrawScope, pan: Offset, near: Color, far: Color) {
  const origin = d.center.plus(pan);
  for (let row = Math.floor(-origin.y / CELL); origin.y + (row - 1) * CELL < d.size.height; row++) {
    for (
      let column = Math.floor(-origin.x / CELL);
      origin.x + (column - 1) * CELL < d.size.width;
      column++
    ) {
      const swell = (1 + Math.cos(0.9 * Math.hypot(column, row))) / 2;
      d.drawCircle(lerp(far, near, swell), {
        center: origin.plus(Offset(column * CELL, row * CELL)),
        radius: 4 + 20 * swell,
        alpha: 0.35 + 0.5 * swell,
      });
    }
  }
  d.drawCircle(near, { center: origin, radius: 31, style: Stroke({ width: 3 }) });
}

export const sample: Sample = {
  title: "Pannable canvas",
  description: "Drag, fling, scroll or use the arrow keys to move a drawing on both axes at once.",
  content() {
    const { colorScheme, typography } = MaterialTheme;
    const scope = rememberCoroutineScope();
    const pan = remember(() => mutableStateOf(Offset.Zero));
    const state = rememberScrollable2DState((delta) => {
      const before = pan.value;
      pan.value = Offset(withinReach(before.x + delta.x), withinReach(before.y + delta.y));
      return pan.value.minus(before);
    });
    const cell = remember(() =>
      derivedStateOf(() => [...pan.value].map((it) => Math.round(-it / CELL)).join(", ")),
    );
    const overscrollEffect = rememberOverscrollEffect();

    Box(Modifier.fillMaxSize(), () => {
      const chart = Modifier.fillMaxSize()
        .semantics((it) => {
          it.contentDescription = "Ripple chart";
        })
        .pointerHoverIcon(PointerIcon("grab"))
        .scrollable2D(state, { overscrollEffect })
        .clipToBounds()
        .overscroll(overscrollEffect);
      Canvas(chart, (d) => drawChart(d, pan.value, colorScheme.primary, colorScheme.tertiary));

      const bar = Modifier.align(Alignment.BottomCenter)
        .padding(20)
        .shadow(6, CircleShape)
        .background(colorScheme.surfaceContainerHigh)
        .padding({ start: 24, end: 8 });
      Row({ modifier: bar, verticalAlignment: Alignment.CenterVertically }, () => {
        Text(`Cell ${cell.value}`, { modifier: Modifier.width(104), style: typography.labelLarge });
        TextButton(
          () => scope.launch(() => state.animateScrollBy(pan.value.unaryMinus())),
          () => Text("Recentre"),
        );
      });
    });
  },
};
