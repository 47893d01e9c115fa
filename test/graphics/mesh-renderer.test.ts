import { Canvas, Color, MeshGradientRenderer, Modifier, Offset } from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";

const CORNERS = [Offset(0.2, 0.2), Offset(0.8, 0.2), Offset(0.2, 0.8), Offset(0.8, 0.8)];
const COLORS = [Color.Red, Color.Green, Color.Blue, Color.Yellow];

async function pixelsOf(content) {
  const rule = await mount(content, { width: 80, height: 80 });
  return rule.capturePixels().data.join();
}

test.each([
  ["left", Offset(-0.2, 0.15)],
  ["top", Offset(0.15, -0.2)],
  ["right", Offset(0.2, 0.15)],
  ["bottom", Offset(0.15, 0.2)],
])("an array of %s offsets bends the mesh as those control points do", async (side, handle) => {
  const painted = Modifier.size(80).meshGradient(1, 1, (mesh) => {
    for (const [index, corner] of CORNERS.entries()) {
      mesh.setVertex(index >> 1, index & 1, corner, COLORS[index], {
        [`${side}ControlPoint`]: handle,
      });
    }
  });
  const positions = CORNERS.flatMap((corner) => [corner.component1(), corner.component2()]);
  const colors = COLORS.map((color) => color.toArgb());
  const rendered = (options) => () =>
    Canvas(Modifier.size(80), (d) =>
      MeshGradientRenderer().draw(d, 1, 1, positions, colors, options),
    );

  const bent = await pixelsOf(
    rendered({ [`${side}BezierOffsets`]: CORNERS.flatMap(() => [...handle]) }),
  );
  expect(bent === (await pixelsOf(() => Canvas(painted, () => {})))).toBe(true);
  expect(bent === (await pixelsOf(rendered({})))).toBe(false);
});
