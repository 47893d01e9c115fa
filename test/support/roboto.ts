import { createRequire } from "node:module";
import { GlobalFonts } from "@napi-rs/canvas";

for (const weight of [400, 700]) {
  const file = `@fontsource/roboto/files/roboto-latin-${weight}-normal.woff2`;
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), "Roboto");
}
