import {
  Animatable,
  Box,
  Brush,
  Canvas,
  Color,
  CornerRounding,
  type DrawScope,
  FlowRow,
  Matrix,
  Modifier,
  Morph,
  mutableStateOf,
  Offset,
  Role,
  RoundedPolygon,
  remember,
  rememberCoroutineScope,
  Spring,
  Stroke,
  spring,
} from "compose-elements";
import { MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { Toggle, Workbench } from "../support/workbench.js";

const POLYGONS = {
  Triangle: RoundedPolygon(3, { rounding: CornerRounding(0.2) }),
  Squircle: RoundedPolygon.rectangle({ rounding: CornerRounding(0.5, 1) }),
  Hexagon: RoundedPolygon(6, { rounding: CornerRounding(0.15) }),
  Circle: RoundedPolygon.circle(),
  Pill: RoundedPolygon.pill({ smoothing: 0.5 }),
  Star: RoundedPolygon.star(5, { rounding: CornerRounding(0.08) }),
  Flower: RoundedPolygon.star(8, {
    innerRadius: 0.6,
    rounding: CornerRounding(0.25),
    innerRounding: CornerRounding(0.03),
  }),
  Ticket: RoundedPolygon.pillStar({
    numVerticesPerRadius: 12,
    innerRadiusRatio: 0.75,
    rounding: CornerRounding(0.1),
  }),
  Drop: RoundedPolygon.rectangle({
    perVertexRounding: [1, 1, 0.1, 1].map((radius) => CornerRounding(radius)),
  }),
};

/** Each fits the unit square, so that any two morph in place. */
const CHOICES = Object.entries(POLYGONS).map(([name, polygon]) => ({
  name,
  polygon: polygon.normalized(),
}));
const FILL = Brush.linearGradient([Color("#ffb35c"), Color("#e0559a"), Color("#6c4bd9")]);
const BOUNCE = spring({ dampingRatio: 0.6, stiffness: Spring.StiffnessVeryLow });

function drawMorph(d: DrawScope, morph: Morph, progress: number, ink: Color | null) {
  const toScope = Matrix();
  toScope.scale({ x: d.size.width, y: d.size.height });
  const path = morph.toPath(progress);
  path.transform(toScope);
  d.drawPath(path, FILL);
  if (!ink) return;
  d.drawPath(path, ink, { style: Stroke({ width: 1.5 }) });
  morph.forEachCubic(progress, ({ anchor0X, anchor0Y }) =>
    d.drawCircle(ink, { center: toScope.map(Offset(anchor0X, anchor0Y)), radius: 3.5 }),
  );
}

export const sample: Sample = {
  title: "Shape morph",
  description: "Rounded polygons serve as shapes, and a spring morphs from one to the next.",
  content() {
    const { colorScheme, shapes, typography } = MaterialTheme;
    const scope = rememberCoroutineScope();
    const ends = remember(() => mutableStateOf([CHOICES[0], CHOICES[6]]));
    const showsAnchors = remember(() => mutableStateOf(false));
    const progress = remember(() => Animatable(1));
    const [from, to] = ends.value;
    const morph = remember(from, to, () => Morph(from.polygon, to.polygon));

    const choose = (next: typeof to) => {
      if (next === to) return;
      ends.value = [progress.value < 0.5 ? from : to, next];
      scope.launch(async () => {
        await progress.snapTo(0);
        await progress.animateTo(1, BOUNCE);
      });
    };

    Workbench(
      () =>
        Canvas(
          Modifier.padding(40).sizeIn({ maxWidth: 400, maxHeight: 400 }).aspectRatio(1),
          `A large ${to.name.toLowerCase()}`,
          (d) =>
            drawMorph(d, morph, progress.value, showsAnchors.value ? colorScheme.onSurface : null),
        ),
      () => {
        Text(to.name, { style: typography.titleMedium });
        FlowRow(Modifier.selectableGroup(), () => {
          for (const choice of CHOICES) {
            const color = choice === to ? colorScheme.primary : colorScheme.outline;
            const button = Modifier.size(56)
              .clip(shapes.medium)
              .semantics((it) => {
                it.contentDescription = choice.name;
              })
              .selectable(choice === to, { role: Role.RadioButton }, () => choose(choice));
            Box(button.padding(8).background(color, choice.polygon.toShape()));
          }
        });
        Toggle("Show anchors", showsAnchors);
      },
    );
  },
};
