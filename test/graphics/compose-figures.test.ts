import {
  Box,
  Color,
  CornerRadius,
  CornerRounding,
  Modifier,
  Offset,
  RoundedPolygon,
  RoundRect,
  TransformOrigin,
} from "compose-elements";
import { expect, test } from "vitest";
import { Mesh } from "../support/meshes.js";
import { mount } from "../support/mount.js";
import figures from "./compose-figures.json";

function expectNear(actual, expected, tolerance) {
  const snapped = [...actual].map((value, index) =>
    Math.abs(value - expected[index]) <= tolerance ? expected[index] : value,
  );
  expect(snapped).toEqual(expected);
}

test.for(figures.meshes)("mesh %# has Compose's colours", async (mesh) => {
  const rule = await mount(() => Mesh(mesh));
  for (const [x, y, ...rgba] of mesh.probes) {
    const bytes = [...rule.pixelAt(x, y)].map((channel) => Math.round(channel * 255));
    expectNear(bytes, rgba, mesh.tolerance);
  }
});

test.for(figures.layerTransforms)(
  "layer %# puts its corners where Compose does",
  async (figure) => {
    const [width, height] = figure.size;
    const { pivotOffset: [x, y] = [width / 2, height / 2], ...properties } = figure.properties;
    const transformOrigin = TransformOrigin(x / width, y / height);
    let coordinates;
    await mount(() =>
      Box(
        Modifier.graphicsLayer({ ...properties, transformOrigin })
          .onPlaced((it) => {
            coordinates = it;
          })
          .size(width, height)
          .background(Color.Red),
      ),
    );
    const box = coordinates.size.toRect();
    for (const [corner, expected] of Object.entries(figure.corners)) {
      expectNear(coordinates.localToRoot(box[corner]), expected, figure.tolerance);
      const back = coordinates.localPositionOf(
        coordinates.findRootCoordinates(),
        Offset(...expected),
      );
      expectNear(back, [...box[corner]], figure.tolerance);
    }
  },
);

test.for(figures.polygons)("polygon %#, a $factory, has Compose's outline", (figure) => {
  const args = JSON.parse(JSON.stringify(figure.args), (_, value) =>
    value.smoothing === undefined ? value : CornerRounding(value.radius, value.smoothing),
  );
  const first = args.numVertices ?? args.vertices ?? args.numVerticesPerRadius;
  const create = RoundedPolygon[figure.factory] ?? RoundedPolygon;
  const polygon = first ? create(first, args) : create(args);
  const { tolerance } = figure;
  expectNear(polygon.calculateBounds(), figure.bounds, tolerance);
  expectNear(polygon.calculateBounds({ approximate: false }), figure.exactBounds, tolerance);
  expectNear(polygon.calculateMaxBounds(), figure.maxBounds, tolerance);
  expectNear([polygon.centerX, polygon.centerY], figure.center, tolerance);
  expectNear([polygon.cubics[0].anchor0X, polygon.cubics[0].anchor0Y], figure.start, tolerance);
  expect(polygon.cubics).toHaveLength(figure.cubicCount);
});

test.for(figures.roundRects)("round rectangle %# measures as Compose's does", (figure) => {
  const { left, top, right, bottom, tolerance } = figure;
  const entries = Object.entries(figure);
  const radii = entries
    .filter(([name]) => name.endsWith("Radius"))
    .map(([name, [x, y]]) => [name, CornerRadius(x, y)]);
  const rect = RoundRect(left, top, right, bottom, Object.fromEntries(radii));
  for (const [x, y, isInside] of figure.contains ?? [])
    expect(rect.contains(Offset(x, y)), `${x}, ${y}`).toBe(isInside);
  if (figure.safeInnerRect) expectNear(rect.safeInnerRect, figure.safeInnerRect, tolerance);
  for (const [name, value] of entries.filter(([name]) => name.startsWith("is")))
    expect(rect[name], name).toBe(value);
});
