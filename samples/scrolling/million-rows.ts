import {
  Alignment,
  Arrangement,
  Box,
  CircleShape,
  Color,
  Column,
  LazyColumn,
  Modifier,
  Orientation,
  Row,
  rememberCoroutineScope,
  rememberLazyListState,
} from "compose-elements";
import { HorizontalDivider, MaterialTheme, Text, TextButton } from "compose-elements/material";
import type { Sample } from "../sample.js";

const COUNT = 1_000_000;
const STOPS = { First: 0, Middle: COUNT / 2 - 1, Last: COUNT - 1 };
const DIGITS = new Intl.NumberFormat("en");

function primeFactors(whole: number): number[] {
  const factors = [];
  let rest = whole;
  for (let divisor = 2; divisor * divisor <= rest; divisor++)
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  return rest > 1 ? [...factors, rest] : factors;
}

function NumberRow(whole: number) {
  const { colorScheme, typography } = MaterialTheme;
  const factors = primeFactors(whole);
  const options = {
    modifier: Modifier.fillMaxWidth().padding({ horizontal: 20, vertical: 10 }),
    horizontalArrangement: Arrangement.spacedBy(16),
    verticalAlignment: Alignment.CenterVertically,
  };
  Row(options, () => {
    Box(Modifier.size(36).background(Color.hsl((whole * 7) % 360, 0.6, 0.62), CircleShape));
    Column(() => {
      Text(DIGITS.format(whole), { style: typography.titleMedium });
      Text(factors.length === 1 ? "Prime" : factors.join(" × ") || "The unit", {
        color: colorScheme.onSurfaceVariant,
        style: typography.bodyMedium,
      });
    });
  });
}

export const sample: Sample = {
  title: "A million rows",
  description: "Only the rows in view exist, so any of them is a drag of the scrollbar away.",
  content() {
    const scope = rememberCoroutineScope();
    const state = rememberLazyListState();
    Column(Modifier.fillMaxSize(), () => {
      Row(Modifier.padding({ horizontal: 8, vertical: 4 }), () => {
        for (const [name, index] of Object.entries(STOPS)) {
          TextButton(
            () => scope.launch(() => state.animateScrollToItem(index)),
            () => Text(name),
          );
        }
      });
      HorizontalDivider();
      const modifier = Modifier.weight(1)
        .semantics((it) => {
          it.contentDescription = "Numbers and their factors";
        })
        .scrollbar(state, Orientation.Vertical);
      LazyColumn({ state, modifier }, (list) => list.items(COUNT, (index) => NumberRow(index + 1)));
    });
  },
};
