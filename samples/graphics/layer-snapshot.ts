import {
  Alignment,
  Arrangement,
  Box,
  Color,
  Image,
  type ImageBitmap,
  Modifier,
  mutableStateOf,
  Offset,
  Row,
  remember,
  rememberGraphicsLayer,
} from "compose-elements";
import { Button, MaterialTheme, OutlinedButton, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { DemoColumn } from "../support/demo-column.js";
import { Setting } from "../support/workbench.js";

async function download(image: ImageBitmap) {
  const link = document.createElement("a");
  link.download = "postcard.png";
  link.href = URL.createObjectURL(await image.toBlob());
  link.click();
  URL.revokeObjectURL(link.href);
}

export const sample: Sample = {
  title: "Layer snapshot",
  description:
    "Content is recorded into a layer on its way to the screen, so it can be kept as an image or saved as a file.",
  content() {
    const layer = rememberGraphicsLayer();
    const split = remember(() => mutableStateOf(0.5));
    const snapshot = remember(() => mutableStateOf<ImageBitmap | null>(null));
    const take = async () => {
      snapshot.value = await layer.toImageBitmap();
    };
    const postcard = Modifier.size(300, 180)
      .drawWithContent((d) => {
        d.record(layer, () => d.drawContent());
        d.drawLayer(layer);
      })
      .drawBehind((d) => {
        d.drawRect(Color("#b3261e"));
        d.drawRect(Color("#2748b8"), { topLeft: Offset(split.value * d.size.width, 0) });
      });

    DemoColumn(() => {
      Box(postcard, { contentAlignment: Alignment.Center }, () =>
        Text("Greetings", { style: MaterialTheme.typography.displaySmall, color: Color.White }),
      );
      Setting("Split", split, [0, 1]);
      const image = snapshot.value;
      Row({ horizontalArrangement: Arrangement.spacedBy(8) }, () => {
        Button(take, () => Text("Take snapshot"));
        OutlinedButton(
          () => image && download(image),
          { enabled: image !== null },
          () => Text("Save as PNG"),
        );
      });
      Box(Modifier.size(150, 90).border(1, MaterialTheme.colorScheme.outlineVariant), () => {
        if (image) Image(image, "The last snapshot", Modifier.fillMaxSize());
      });
    });
  },
};
