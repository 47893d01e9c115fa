import {
  Alignment,
  Arrangement,
  Box,
  Column,
  type Content,
  FlowRow,
  IntrinsicSize,
  Modifier,
  RoundedCornerShape,
  Row,
  rememberScrollState,
} from "compose-elements";
import { MaterialTheme, Text, VerticalDivider } from "compose-elements/material";
import type { Sample } from "../sample.js";

const SHAPE = RoundedCornerShape(8);
const GAP = Arrangement.spacedBy(8);
const HERBS =
  "basil chervil coriander dill lovage marjoram mint oregano rosemary sage tarragon thyme";

function Chip(label: string, modifier: Modifier = Modifier) {
  const { primaryContainer, onPrimaryContainer } = MaterialTheme.colorScheme;
  Box(
    modifier.background(primaryContainer, SHAPE).padding(12, 6),
    { contentAlignment: Alignment.Center },
    () => Text(label, { color: onPrimaryContainer, style: MaterialTheme.typography.labelLarge }),
  );
}

function Section(title: string, content: Content) {
  Column({ verticalArrangement: GAP }, () => {
    Text(
      title,
      Modifier.semantics((it) => it.heading()),
      { style: MaterialTheme.typography.titleSmall },
    );
    content();
  });
}

export const sample: Sample = {
  title: "Rows and weights",
  description:
    "Arrangements, weights, baselines, intrinsic heights and flows, which all mirror in RTL.",
  content() {
    const page = Modifier.verticalScroll(rememberScrollState()).padding(20);
    Column(page, { verticalArrangement: Arrangement.spacedBy(20) }, () => {
      for (const name of ["SpaceBetween", "SpaceEvenly", "End"] as const) {
        Section(`Arrangement.${name}`, () =>
          Row(Modifier.fillMaxWidth(), { horizontalArrangement: Arrangement[name] }, () => {
            for (const label of ["1", "2", "3"]) Chip(label, Modifier.padding(2, 0));
          }),
        );
      }
      Section("Weights", () =>
        Row({ horizontalArrangement: GAP }, () => {
          Chip("fixed");
          Chip("1", Modifier.weight(1));
          Chip("2", Modifier.weight(2));
        }),
      );
      Section("One baseline", () =>
        Row({ horizontalArrangement: GAP }, () => {
          Text("21.5", Modifier.alignByBaseline(), {
            style: MaterialTheme.typography.displaySmall,
          });
          Text("degrees in the greenhouse", Modifier.alignByBaseline());
        }),
      );
      Section("A divider as tall as the taller text", () =>
        Row(Modifier.height(IntrinsicSize.Min), { horizontalArrangement: GAP }, () => {
          Text("Sow in April.", Modifier.weight(1));
          VerticalDivider();
          Text(
            "Plant out after the last frost, a hand apart, and water in the morning.",
            Modifier.weight(1),
          );
        }),
      );
      Section("FlowRow", () =>
        FlowRow({ horizontalArrangement: GAP, verticalArrangement: GAP }, () => {
          for (const herb of HERBS.split(" ")) Chip(herb);
        }),
      );
    });
  },
};
