import {
  Alignment,
  Arrangement,
  BlendMode,
  BlurEffect,
  Canvas,
  Color,
  ColorFilter,
  Column,
  CompositingStrategy,
  type DrawScope,
  FlowRow,
  type GraphicsLayer,
  Modifier,
  Offset,
  PathParser,
  rememberGraphicsLayer,
  rememberScrollState,
  Size,
  TileMode,
} from "compose-elements";
import { MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const PAPER = Color("#eeeaf4");
const CORAL = Color("#e76f51");
const TEAL = Color("#2a9d8f");
const AZURE = Color("#4c7bd9");
const SQUARE = Size(64, 64);

/** Changes a layer that holds a coral square, in the middle of a sheet of paper. */
type Recipe = (layer: GraphicsLayer, d: DrawScope) => void;

const RECIPES: Record<string, Recipe> = {
  "Another size"(layer, d) {
    d.record(layer, { size: Size(80, 40) }, () => d.drawRect(CORAL));
  },
  "Top left"(layer) {
    layer.topLeft = Offset(8, 12);
  },
  Translation(layer) {
    layer.translationX = 24;
    layer.translationY = 12;
  },
  "Scale from a corner"(layer, d) {
    d.record(layer, { size: SQUARE }, () => d.drawRect(CORAL, { topLeft: d.center }));
    layer.pivotOffset = Offset(SQUARE.width, SQUARE.height);
    layer.scaleX = layer.scaleY = 1.5;
  },
  "Rotation about X"(layer) {
    layer.rotationX = 45;
  },
  "A close camera"(layer) {
    layer.rotationY = 45;
    layer.cameraDistance = 1.5;
  },
  Alpha(layer, d) {
    d.record(layer, { size: SQUARE }, () => d.inset(8, () => d.drawRect(CORAL)));
    layer.alpha = 0.5;
  },
  Blur(layer, d) {
    d.record(layer, { size: SQUARE }, () => d.inset(8, () => d.drawRect(CORAL)));
    layer.renderEffect = BlurEffect(10, { edgeTreatment: TileMode.Decal });
  },
  Tint(layer) {
    layer.colorFilter = ColorFilter.tint(AZURE);
  },
  "Coloured shadows"(layer) {
    layer.shadowElevation = 16;
    layer.ambientShadowColor = TEAL;
    layer.spotShadowColor = Color.Magenta;
  },
  "Half an outline"(layer) {
    layer.shadowElevation = 8;
    layer.setRectOutline({ size: SQUARE.copy({ width: SQUARE.width / 2 }) });
  },
  "Rounded outline"(layer) {
    layer.shadowElevation = 8;
    layer.setRoundRectOutline({ cornerRadius: 20 });
  },
  "Smaller outline"(layer) {
    layer.shadowElevation = 8;
    layer.setRoundRectOutline({ size: Size(64, 36), cornerRadius: 10 });
  },
  "Path outline"(layer) {
    layer.shadowElevation = 8;
    layer.setPathOutline(PathParser().parsePathString("M32 0l32 32-32 32L0 32z").toPath());
  },
  "A hole, by Xor"(layer) {
    layer.blendMode = BlendMode.Xor;
  },
};

function Tile(name: string, recipe: Recipe) {
  const layer = rememberGraphicsLayer();
  const { shapes, typography } = MaterialTheme;
  // In a buffer of its own, a blend mode meets only this tile's pixels.
  const sheet = Modifier.size(136).graphicsLayer({
    compositingStrategy: CompositingStrategy.Offscreen,
    shape: shapes.large,
    clip: true,
  });
  Column({ horizontalAlignment: Alignment.CenterHorizontally }, () => {
    Canvas(sheet, name, (d) => {
      d.record(layer, { size: SQUARE }, () => d.drawRect(CORAL));
      layer.topLeft = d.center.minus(SQUARE.center);
      recipe(layer, d);
      d.drawRect(PAPER);
      d.drawLayer(layer);
      // This lands behind everything, so it shows only through a hole.
      d.drawRect(TEAL, { blendMode: BlendMode.DstOver });
    });
    Text(name, { modifier: Modifier.padding({ top: 6 }), style: typography.labelMedium });
  });
}

export const sample: Sample = {
  title: "Layer recipes",
  description: "One recorded square, under each thing that a GraphicsLayer can do to it.",
  content() {
    const page = Modifier.fillMaxSize()
      .verticalScroll(rememberScrollState())
      .wrapContentSize()
      .padding(16);
    const spacing = {
      horizontalArrangement: Arrangement.spacedBy(16, Alignment.CenterHorizontally),
      verticalArrangement: Arrangement.spacedBy(16),
    };
    FlowRow(page, { ...spacing, maxItemsInEachRow: 5 }, () => {
      for (const [name, recipe] of Object.entries(RECIPES)) Tile(name, recipe);
    });
  },
};
