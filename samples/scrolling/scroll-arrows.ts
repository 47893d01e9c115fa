import {
  Alignment,
  Arrangement,
  Column,
  type ImageVector,
  LazyColumn,
  Modifier,
  RoundedCornerShape,
  rememberLazyListState,
} from "compose-elements";
import { Icon, Icons, MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const FLOORS = 60;

/** The layer reads the state, so the arrow comes and goes with no recomposition. */
function Arrow(icon: ImageVector, isShown: () => boolean) {
  Icon(icon, null, {
    modifier: Modifier.testTag(icon.name)
      .size(40)
      .graphicsLayer((layer) => {
        layer.alpha = Number(isShown());
      }),
    tint: MaterialTheme.colorScheme.primary,
  });
}

export const sample: Sample = {
  title: "Scroll arrows",
  description: "An arrow shows at each end of the list for as long as there is more that way.",
  content() {
    const { colorScheme, typography } = MaterialTheme;
    const state = rememberLazyListState();
    const row = Modifier.fillMaxWidth()
      .background(colorScheme.surfaceContainer, RoundedCornerShape(12))
      .padding({ horizontal: 20, vertical: 14 });
    const frame = Modifier.fillMaxSize().padding({ horizontal: 16, vertical: 8 });
    Column({ modifier: frame, horizontalAlignment: Alignment.CenterHorizontally }, () => {
      Arrow(Icons.Filled.KeyboardArrowUp, () => state.canScrollBackward);
      const modifier = Modifier.weight(1)
        .widthIn({ max: 420 })
        .semantics((it) => {
          it.contentDescription = "Floors";
        });
      LazyColumn({ state, modifier, verticalArrangement: Arrangement.spacedBy(6) }, (list) =>
        list.items(FLOORS, (index) =>
          Text(`Floor ${FLOORS - index}`, { modifier: row, style: typography.bodyLarge }),
        ),
      );
      Arrow(Icons.Filled.KeyboardArrowDown, () => state.canScrollForward);
    });
  },
};
