import {
  Alignment,
  Arrangement,
  Box,
  BoxWithConstraints,
  Brush,
  Color,
  Column,
  derivedStateOf,
  type LazyListState,
  LazyRow,
  LiveRegionMode,
  Modifier,
  PaddingValues,
  RoundedCornerShape,
  Row,
  remember,
  rememberCoroutineScope,
  rememberLazyListState,
  rememberSnapFlingBehavior,
  TextAlign,
} from "compose-elements";
import { Icon, IconButton, Icons, MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2000, month).toLocaleString("en", { month: "long" }),
);
const CARD_WIDTH = 200;
const GAP = 8;
const STRIDE = CARD_WIDTH + GAP;

/** Which card is in the middle, with a fraction while it is between two. */
function positionOf(state: LazyListState): number {
  return state.firstVisibleItemIndex + state.firstVisibleItemScrollOffset / STRIDE;
}

function MonthCard(state: LazyListState, month: number) {
  const hue = (offset: number) => (570 - 30 * month + offset) % 360;
  const fill = Brush.verticalGradient([
    Color.hsl(hue(30), 0.55, 0.7),
    Color.hsl(hue(0), 0.5, 0.24),
  ]);
  const modifier = Modifier.graphicsLayer((layer) => {
    layer.scaleX = layer.scaleY = 1 - 0.14 * Math.min(Math.abs(month - positionOf(state)), 1);
  })
    .size(CARD_WIDTH, 280)
    .background(fill, RoundedCornerShape(28))
    .padding(20);
  Box({ modifier, contentAlignment: Alignment.BottomStart }, () =>
    Text(MONTHS[month], { color: Color.White, style: MaterialTheme.typography.headlineSmall }),
  );
}

function Controls(state: LazyListState) {
  const scope = rememberCoroutineScope();
  const current = remember(() => derivedStateOf(() => Math.round(positionOf(state))));
  const step = (by: number) => () =>
    scope.launch(() => state.animateScrollToItem(Math.max(0, current.value + by)));
  const { KeyboardArrowLeft, KeyboardArrowRight } = Icons.AutoMirrored.Filled;
  Row({ verticalAlignment: Alignment.CenterVertically }, () => {
    IconButton(step(-1), () => Icon(KeyboardArrowLeft, "Previous month"));
    Text(`Month ${current.value + 1} of ${MONTHS.length}`, {
      modifier: Modifier.width(140).semantics((it) => {
        it.liveRegion = LiveRegionMode.Polite;
      }),
      textAlign: TextAlign.Center,
    });
    IconButton(step(1), () => Icon(KeyboardArrowRight, "Next month"));
  });
}

export const sample: Sample = {
  title: "Snapping carousel",
  description: "A row that glides as far as it is flung, and rests with a card in the middle.",
  content() {
    const state = rememberLazyListState({ initialFirstVisibleItemIndex: 3 });
    const flingBehavior = rememberSnapFlingBehavior(state);
    const centred = {
      modifier: Modifier.fillMaxSize(),
      horizontalAlignment: Alignment.CenterHorizontally,
      verticalArrangement: Arrangement.Center,
    };
    Column(centred, () => {
      BoxWithConstraints(({ maxWidth }) => {
        const options = {
          state,
          flingBehavior,
          modifier: Modifier.semantics((it) => {
            it.contentDescription = "Months";
          }),
          // This lets the first and last cards reach the middle too.
          contentPadding: PaddingValues({
            horizontal: Math.max(0, (maxWidth - CARD_WIDTH) / 2),
            vertical: 16,
          }),
          horizontalArrangement: Arrangement.spacedBy(GAP),
        };
        LazyRow(options, (row) => row.items(MONTHS.length, (month) => MonthCard(state, month)));
      });
      Controls(state);
    });
  },
};
