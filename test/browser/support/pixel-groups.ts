/** The groups of checks in `pages/pixels` that a 2D canvas draws alone. */
export const PIXEL_GROUPS = [
  "draw calls",
  "transforms and clips",
  "text",
  "brushes",
  "blend modes",
  "colour filters",
  "layer properties",
  "blur",
];

/** The groups that depend on the rasterizer's back end. */
export const RASTERIZER_GROUPS = ["perspective", "meshes", "meshes against the reference"];
