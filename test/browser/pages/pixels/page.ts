// Pixel checks that run inside the page, so that any engine's driver can ask for them.
import { forceRasterizer } from "compose-elements";
import "../harness.js";
import { blendChecks, filterChecks } from "./blending.js";
import { brushChecks } from "./brushes.js";
import { drawChecks, textChecks, transformChecks } from "./draw-calls.js";
import { blurChecks, layerChecks, perspectiveChecks } from "./layers.js";
import { meshChecks, referenceChecks } from "./mesh.js";

const GROUPS = {
  "draw calls": drawChecks,
  "transforms and clips": transformChecks,
  text: textChecks,
  brushes: brushChecks,
  "blend modes": blendChecks,
  "colour filters": filterChecks,
  "layer properties": layerChecks,
  blur: blurChecks,
  perspective: perspectiveChecks,
  meshes: meshChecks,
  "meshes against the reference": referenceChecks,
};

/** Runs a group, on the given back end or the one that the page picks, and lists what failed. */
window.runChecks = async (group, backEnd = null) => {
  const failures = [];
  if (forceRasterizer(backEnd) !== backEnd && backEnd) return [`There is no ${backEnd} back end.`];
  for (const [name, check] of Object.entries(GROUPS[group])) {
    await check().catch((error) => failures.push(`${name}: ${error.message}`));
    document.body.replaceChildren();
  }
  return failures;
};
