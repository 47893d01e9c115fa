// Writes the path data of the core icons, taken from @material-design-icons/svg.
import { readFileSync, writeFileSync } from "node:fs";

const NAMES = `account_box account_circle add add_circle arrow_back arrow_drop_down arrow_forward
  build call check check_circle clear close content_copy create date_range delete done edit email
  exit_to_app expand_less expand_more face favorite favorite_border home info keyboard_arrow_down
  keyboard_arrow_left keyboard_arrow_right keyboard_arrow_up list location_on lock mail_outline menu
  more_vert notifications pause person phone place play_arrow refresh remove search send settings
  share shopping_cart star thumb_up visibility visibility_off warning`.split(/\s+/);

const lines = NAMES.map((name) => {
  const svg = readFileSync(`node_modules/@material-design-icons/svg/filled/${name}.svg`, "utf8");
  const [, data] =
    svg.match(/^<svg[^>]*><path d="([^"]+)"\/><\/svg>\s*$/) ??
    (() => {
      throw new Error(`${name} is not a single plain path.`);
    })();
  const key = name.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
  return `  ${key}: "${data}",`;
});

writeFileSync(
  "foundation/material/icons/icon-paths.ts",
  `// Written by .ci/icons.js. The data is Google's Material Icons, under the Apache License 2.0.

const PATHS = {
${lines.join("\n")}
};

/** The SVG path data of each core icon, in a square of 24. */
export const ICON_PATHS: Readonly<Record<keyof typeof PATHS, string>> = PATHS;
`,
);
