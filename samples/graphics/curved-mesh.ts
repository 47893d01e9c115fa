import {
  Box,
  Color,
  MeshGradientPainter,
  Modifier,
  mutableStateOf,
  Offset,
  remember,
} from "compose-elements";
import type { Sample } from "../sample.js";
import { Setting, Toggle, Workbench } from "../support/workbench.js";

export const sample: Sample = {
  title: "Curved mesh",
  description:
    "One patch with a colour at each corner. A single control point bends its top edge, and the colours with it.",
  content() {
    const dip = remember(() => mutableStateOf(0.5));
    const isBicubic = remember(() => mutableStateOf(true));
    // The block reads `dip` while drawing, so the painter outlives its changes.
    const painter = remember(isBicubic.value, () =>
      MeshGradientPainter(1, 1, { hasBicubicColor: isBicubic.value }, (mesh) => {
        const bend = { rightControlPoint: Offset(0.5, dip.value) };
        mesh.setVertex(0, 0, Offset.Zero, Color("#ff4d4d"), bend);
        mesh.setVertex(1, 0, Offset(0, 1), Color("#35c98a"));
        mesh.setVertex(0, 1, Offset(1, 0), Color("#4d6bff"));
        mesh.setVertex(1, 1, Offset(1, 1), Color("#ffe14d"));
      }),
    );
    Workbench(
      () => Box(Modifier.padding(24).paint(painter)),
      () => {
        Setting("Dip", dip, [0, 1]);
        Toggle("Bicubic colour", isBicubic);
      },
    );
  },
};
