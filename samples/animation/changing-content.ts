import {
  Alignment,
  AnimatedContent,
  type AnimatedContentTransitionScope,
  AnimatedVisibility,
  Arrangement,
  Column,
  Crossfade,
  fadeIn,
  fadeOut,
  Modifier,
  mutableIntStateOf,
  mutableStateOf,
  Row,
  remember,
  SizeTransform,
  scaleIn,
  scaleOut,
  slideInVertically,
  slideOutVertically,
  TextOverflow,
} from "compose-elements";
import {
  Card,
  Icon,
  IconButton,
  Icons,
  MaterialTheme,
  Text,
  TextButton,
} from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";

const ROW = {
  horizontalArrangement: Arrangement.spacedBy(12),
  verticalAlignment: Alignment.CenterVertically,
};
const STORY =
  "A slow loaf, proved overnight and baked on stone. The crust is dark and loud, the crumb is open, " +
  "and it keeps for most of a week if you leave it cut side down on the board.";

/** A larger number comes from below, and a smaller one from above. */
function roll({ initialState, targetState }: AnimatedContentTransitionScope<number>) {
  const direction = Math.sign(targetState - initialState);
  const enter = slideInVertically((height) => direction * height).plus(fadeIn());
  const exit = slideOutVertically((height) => -direction * height).plus(fadeOut());
  return enter.togetherWith(exit).using(SizeTransform({ clip: false }));
}

function Description() {
  const isOpen = remember(() => mutableStateOf(false));
  const toggle = () => {
    isOpen.value = !isOpen.value;
  };
  Text(STORY, Modifier.animateContentSize(), {
    maxLines: isOpen.value ? Infinity : 1,
    overflow: TextOverflow.Ellipsis,
  });
  TextButton(toggle, () => Text(isOpen.value ? "Less" : "More"));
}

function Order() {
  const count = remember(() => mutableIntStateOf(0));
  const { colorScheme, typography } = MaterialTheme;
  Row(ROW, () => {
    Crossfade(count.value > 0, (isOrdered) => {
      Icon(isOrdered ? Icons.Filled.CheckCircle : Icons.Filled.ShoppingCart, null, {
        tint: colorScheme.primary,
      });
    });
    Text("Loaves", Modifier.weight(1), { style: typography.titleMedium });
    const removeOne = () => {
      count.value = Math.max(0, count.value - 1);
    };
    IconButton(removeOne, () => Icon(Icons.Filled.Remove, "One fewer"));
    // The lambda must show the number that it is given, since it also draws the one that is leaving.
    AnimatedContent(count.value, { transitionSpec: roll }, (shown) =>
      Text(String(shown), { style: typography.headlineMedium }),
    );
    IconButton(
      () => count.value++,
      () => Icon(Icons.Filled.Add, "One more"),
    );
  });
  // In a Column it fades and opens downwards, unless told otherwise.
  AnimatedVisibility(count.value >= 2, () => {
    Row(Modifier.padding({ top: 12 }), ROW, () => {
      const popping = Modifier.animateEnterExit({ enter: scaleIn(), exit: scaleOut() });
      Icon(Icons.Filled.Star, null, popping, { tint: colorScheme.tertiary });
      Text("Two or more are delivered free.");
    });
  });
}

export const sample: Sample = {
  title: "Changing content",
  description:
    "AnimatedContent rolls the number, AnimatedVisibility opens the offer, Crossfade swaps the icon, and animateContentSize unfolds the text.",
  content() {
    DemoColumn(() => {
      Card(() => {
        Column(Modifier.padding(20), () => {
          Text("Country sourdough", Modifier.padding({ bottom: 8 }), {
            style: MaterialTheme.typography.headlineSmall,
          });
          Description();
          Order();
        });
      });
    });
  },
};
