import {
  Alignment,
  Arrangement,
  Box,
  Brush,
  Color,
  LazyVerticalStaggeredGrid,
  Modifier,
  mutableStateOf,
  PaddingValues,
  Role,
  RoundedCornerShape,
  Row,
  remember,
  StaggeredGridCells,
  StaggeredGridItemSpan,
} from "compose-elements";
import { MaterialTheme, Text, TextButton } from "compose-elements/material";
import type { Sample } from "../sample.js";

const ALL_TILES = Array.from({ length: 200 }, (_, index) => index + 1);
const GAP = 10;

function Tile(id: number, onRemove: () => void) {
  const hue = (id * 47) % 360;
  const modifier = Modifier.animateItem()
    .fillMaxWidth()
    .height(96 + ((id * 53) % 130))
    .clip(RoundedCornerShape(18))
    .background(
      Brush.verticalGradient([Color.hsl(hue, 0.5, 0.7), Color.hsl((hue + 30) % 360, 0.42, 0.28)]),
    )
    .clickable({ role: Role.Button, onClickLabel: "Remove" }, onRemove)
    .padding(14);
  Box({ modifier, contentAlignment: Alignment.BottomStart }, () =>
    Text(`Tile ${id}`, { color: Color.White, style: MaterialTheme.typography.titleMedium }),
  );
}

export const sample: Sample = {
  title: "Staggered grid",
  description: "Each tile joins the shortest lane. Click one to remove it, and the rest close up.",
  content() {
    const tiles = remember(() => mutableStateOf(ALL_TILES));
    const remove = (id: number) => () => {
      tiles.value = tiles.value.filter((other) => other !== id);
    };
    const restore = () => {
      tiles.value = ALL_TILES;
    };
    const options = {
      modifier: Modifier.fillMaxSize().semantics((it) => {
        it.contentDescription = "Tiles";
      }),
      contentPadding: PaddingValues(16),
      verticalItemSpacing: GAP,
      horizontalArrangement: Arrangement.spacedBy(GAP),
    };
    LazyVerticalStaggeredGrid(StaggeredGridCells.Adaptive(150), options, (grid) => {
      grid.item({ key: "title", span: StaggeredGridItemSpan.FullLine }, () =>
        Row({ verticalAlignment: Alignment.CenterVertically }, () => {
          Text(`Tiles: ${tiles.value.length}`, {
            modifier: Modifier.weight(1),
            style: MaterialTheme.typography.headlineSmall,
          });
          TextButton(restore, () => Text("Restore all"));
        }),
      );
      grid.items(tiles.value, { key: (id) => id }, (id) => Tile(id, remove(id)));
    });
  },
};
