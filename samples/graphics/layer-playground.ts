import {
  BlurEffect,
  Brush,
  Color,
  ColorFilter,
  ColorMatrix,
  Column,
  type GraphicsLayerScope,
  Modifier,
  mutableStateOf,
  Role,
  RoundedCornerShape,
  remember,
  Spacer,
  TileMode,
  TransformOrigin,
} from "compose-elements";
import { MaterialTheme, Text, TextButton } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { Setting, Toggle, Workbench } from "../support/workbench.js";

const FACE = Brush.linearGradient([Color("#5b3cc4"), Color("#b0327c")]);
const SHAPE = RoundedCornerShape(20);

function createSettings() {
  const setting = (initial: number, min: number, max: number) => ({
    initial,
    state: mutableStateOf(initial),
    range: [min, max] as const,
  });
  return {
    "Rotation X": setting(15, -180, 180),
    "Rotation Y": setting(-25, -180, 180),
    "Rotation Z": setting(0, -180, 180),
    Camera: setting(8, 3, 24),
    Scale: setting(1, 0.25, 2),
    Translation: setting(0, -120, 120),
    Pivot: setting(0.5, 0, 1),
    Alpha: setting(1, 0, 1),
    Elevation: setting(12, 0, 40),
    Blur: setting(0, 0, 20),
    Saturation: setting(1, 0, 2),
  };
}

type Settings = ReturnType<typeof createSettings>;

/** A layer block. What it reads changes the layer alone: the card is never drawn again. */
function applySettings(settings: Settings, layer: GraphicsLayerScope) {
  const read = (name: keyof Settings) => settings[name].state.value;
  layer.rotationX = read("Rotation X");
  layer.rotationY = read("Rotation Y");
  layer.rotationZ = read("Rotation Z");
  layer.cameraDistance = read("Camera");
  layer.scaleX = layer.scaleY = read("Scale");
  layer.translationX = read("Translation");
  layer.transformOrigin = TransformOrigin(read("Pivot"), 0.5);
  layer.alpha = read("Alpha");
  layer.shadowElevation = read("Elevation");
  layer.shape = SHAPE;
  if (read("Blur") > 0)
    layer.renderEffect = BlurEffect(read("Blur"), { edgeTreatment: TileMode.Decal });
  if (read("Saturation") !== 1) {
    const matrix = ColorMatrix();
    matrix.setToSaturation(read("Saturation"));
    layer.colorFilter = ColorFilter.colorMatrix(matrix);
  }
}

function Pass(layer: Modifier) {
  const { typography } = MaterialTheme;
  const taps = remember(() => mutableStateOf(0));
  const modifier = layer
    .size(260, 160)
    .background(FACE, SHAPE)
    .clickable({ role: Role.Button }, () => taps.value++)
    .padding(20);
  Column(modifier, () => {
    Text("Night ferry", { style: typography.headlineSmall, color: Color.White });
    Text("Touches follow the transform", { style: typography.bodyMedium, color: Color.White });
    Spacer(Modifier.weight(1));
    Text(`Taps: ${taps.value}`, { style: typography.titleMedium, color: Color.White });
  });
}

export const sample: Sample = {
  title: "Layer playground",
  description:
    "Tilt, scale, fade, blur and light a card through its layer, without drawing it again.",
  content() {
    const settings = remember(createSettings);
    const clips = remember(() => mutableStateOf(true));
    const reset = () => {
      for (const { state, initial } of Object.values(settings)) state.value = initial;
    };
    const layer = Modifier.graphicsLayer((it) => {
      applySettings(settings, it);
      it.clip = clips.value;
    });
    Workbench(
      () => Pass(layer),
      () => {
        for (const [name, { state, range }] of Object.entries(settings))
          Setting(name, state, range);
        Toggle("Clip to the shape", clips);
        TextButton(reset, () => Text("Reset"));
      },
    );
  },
};
