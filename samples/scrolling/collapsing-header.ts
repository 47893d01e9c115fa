import {
  Alignment,
  Box,
  Brush,
  Column,
  Constraints,
  LayoutDirection,
  LazyColumn,
  LocalLayoutDirection,
  layout,
  lerp,
  Modifier,
  mutableStateOf,
  type NestedScrollConnection,
  Offset,
  remember,
  TransformOrigin,
} from "compose-elements";
import { MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const EXPANDED = 200;
const COLLAPSED = 64;

const AISLES = Object.entries({
  Fruit: "Apricots Blackberries Cherries Figs Gooseberries Nectarines Pears Quinces",
  Vegetables: "Artichokes Beetroot Celeriac Fennel Kale Leeks Parsnips Radishes",
  Herbs: "Basil Chervil Dill Lovage Marjoram Sage Tarragon Thyme",
  Grains: "Barley Buckwheat Millet Oats Rice Rye Sorghum Spelt",
});

/** The header shrinks before the list moves up, and grows only once the list is back at its top. */
class HeaderState implements NestedScrollConnection {
  readonly height = mutableStateOf(EXPANDED);

  get openness(): number {
    return (this.height.value - COLLAPSED) / (EXPANDED - COLLAPSED);
  }

  onPreScroll(available: Offset): Offset {
    return this.#grow(Math.min(available.y, 0));
  }

  onPostScroll(_consumed: Offset, available: Offset): Offset {
    return this.#grow(Math.max(available.y, 0));
  }

  #grow(delta: number): Offset {
    const before = this.height.value;
    this.height.value = Math.min(Math.max(before + delta, COLLAPSED), EXPANDED);
    return Offset(0, this.height.value - before);
  }
}

/** Measuring and the layer read the height, so collapsing recomposes nothing. */
function Header(state: HeaderState) {
  const { colorScheme, typography } = MaterialTheme;
  const startEdge = LocalLayoutDirection.current === LayoutDirection.Rtl ? 1 : 0;
  const modifier = Modifier.testTag("header")
    .layout((measurable, { maxWidth }) => {
      const content = measurable.measure(
        Constraints.fixed(maxWidth, Math.round(state.height.value)),
      );
      return layout(content.width, content.height, () => content.place(0, 0));
    })
    .background(Brush.linearGradient([colorScheme.primary, colorScheme.tertiary]))
    .padding({ horizontal: 20, vertical: 6 });
  Box({ modifier, contentAlignment: Alignment.BottomStart }, () =>
    Text("Market day", {
      modifier: Modifier.semantics((it) => it.heading()).graphicsLayer((layer) => {
        layer.transformOrigin = TransformOrigin(startEdge, 0.5);
        layer.scaleX = layer.scaleY = lerp(0.5, 1, state.openness);
      }),
      color: colorScheme.onPrimary,
      style: typography.displayMedium,
    }),
  );
}

export const sample: Sample = {
  title: "Collapsing header",
  description: "A nested-scroll connection shares a list's scrolling with the header above it.",
  content() {
    const { colorScheme, typography } = MaterialTheme;
    const header = remember(() => new HeaderState());
    const line = (vertical: number) =>
      Modifier.fillMaxWidth().padding({ horizontal: 20, vertical });
    Column(Modifier.fillMaxSize().nestedScroll(header), () => {
      Header(header);
      const modifier = Modifier.weight(1).semantics((it) => {
        it.contentDescription = "Stalls";
      });
      LazyColumn(modifier, (list) => {
        for (const [aisle, goods] of AISLES) {
          list.stickyHeader(() =>
            Text(aisle, {
              modifier: Modifier.background(colorScheme.surfaceContainerHigh).andThen(line(10)),
              color: colorScheme.primary,
              style: typography.titleSmall,
            }),
          );
          list.items(goods.split(" "), (name) =>
            Text(name, { modifier: line(16), style: typography.bodyLarge }),
          );
        }
      });
    });
  },
};
