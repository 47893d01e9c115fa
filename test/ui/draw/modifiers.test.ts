import * as ui from "compose-elements";
import { describe, expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

const { Box, Canvas, Color, ContentScale, Modifier, mutableStateOf, Offset, Size } = ui;
const { Red, Blue, Transparent } = Color;
const pixelsOf = (rule, ...points) => points.map(([x, y]) => rule.pixelAt(x, y));
const free = (content) => () => Box(Modifier.fillMaxSize(), content);

class Sized extends ui.Painter {
  intrinsicSize = Size(40, 20);
  onDraw(scope) {
    this.drawnSize = scope.size;
    scope.drawRect(Red);
    scope.drawRect(Red);
  }
}

describe("paint", () => {
  test.for([
    ["Fit", 100, 50],
    ["Crop", 200, 100],
    ["Inside", 40, 20],
    ["FillWidth", 100, 50],
    ["FillHeight", 200, 100],
    ["FillBounds", 100, 100],
    ["None", 40, 20],
  ])("%s gives the painter %d by %d", async ([name, width, height]) => {
    const painter = new Sized();
    await mount(
      free(() => Box(Modifier.size(100).paint(painter, { contentScale: ContentScale[name] }))),
    );
    expect(painter.drawnSize).toEqual(Size(width, height));
  });

  test("takes the painter's size, or all the space if it has none", async () => {
    const rule = await mount(
      free(() => {
        Box(Modifier.testTag("sized").paint(new Sized()));
        Box(Modifier.testTag("plain").paint(ui.ColorPainter(Blue)));
        Box(Modifier.testTag("mesh").meshGradient(1, 1, () => {}));
      }),
    );
    const sizes = ["sized", "plain", "mesh"].map((tag) => xywh(rule.boundsOf(tag)).slice(2));
    expect(sizes.flat()).toEqual([40, 20, 400, 400, 0, 0]);
  });

  test("aligns by the layout direction, and fades and filters the painter as one picture", async () => {
    const options = {
      alignment: ui.Alignment.TopStart,
      alpha: 0.2,
      colorFilter: ui.ColorFilter.tint(Blue),
    };
    const rule = await mount(() => Box(Modifier.fillMaxSize().paint(new Sized(), options)), {
      layoutDirection: ui.LayoutDirection.Rtl,
    });
    expect(pixelsOf(rule, [360, 19], [359, 19])).toEqual([Blue.copy({ alpha: 0.2 }), Transparent]);
  });

  test("a mesh's state only draws again, starting from no vertices", async () => {
    const isSet = mutableStateOf(true);
    const painter = ui.MeshGradientPainter(64, 64, (mesh) => {
      for (let row = 0; isSet.value && row <= mesh.rows; row++) {
        for (let column = 0; column <= mesh.columns; column++)
          mesh.setVertex(row, column, Offset(column / 64, row / 64), Red);
      }
    });
    const rule = await mount(() => Box(Modifier.paint(painter)));
    expect(new Set(new Uint32Array(rule.capturePixels().data.buffer))).toEqual(
      new Set([0xff0000ff]),
    );
    isSet.value = false;
    expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0, recorded: 1 });
    expect(rule.pixelAt(200, 200)).toEqual(Transparent);
  });
});

test("Image crops to its bounds, and scales vectors", async () => {
  const rule = await mount(
    free(() => {
      ui.Image(new Sized(), null, Modifier.size(100), { contentScale: ContentScale.Crop });
      const colorFilter = ui.ColorFilter.tint(Blue);
      ui.Image(ui.ImageVector("M0 0h12v12H0z"), "A square", Modifier.offset(0, 200).size(96), {
        colorFilter,
      });
    }),
  );
  expect(pixelsOf(rule, [99, 99], [100, 50], [47, 247], [48, 247])).toEqual([
    Red,
    Transparent,
    Blue,
    Transparent,
  ]);
});

test.for([ui.RectangleShape, ui.RoundedCornerShape(20), ui.CutCornerShape(20)])(
  "a border lies inside its shape, over the background (%#)",
  async (shape) => {
    const rule = await mount(
      free(() => Box(Modifier.size(100).border(4, Blue, shape).background(Red, shape))),
    );
    expect(pixelsOf(rule, [96, 50], [95, 50], [100, 50])).toEqual([Blue, Red, Transparent]);
  },
);

test("drawWithCache builds again for its own state and size, but not for its drawing's", async () => {
  const [built, drawn] = [mutableStateOf(0), mutableStateOf(Red)];
  const builds = [];
  const rule = await mount(() =>
    Box(
      Modifier.fillMaxSize().drawWithCache((cache) => {
        builds.push(built.value + cache.size.width);
        return cache.onDrawBehind((d) => d.drawRect(drawn.value));
      }),
    ),
  );
  drawn.value = Blue;
  await rule.waitForIdle();
  expect(rule.pixelAt(5, 5)).toEqual(Blue);
  built.value = 1;
  await rule.waitForIdle();
  await rule.resize(50, 50);
  expect(builds).toEqual([400, 401, 51]);
});

test.for([
  ["a rotation", Modifier.rotate(45), [200, 135], [152, 152]],
  ["a scale", Modifier.scale(2, 0.5), [105, 200], [200, 160]],
  [
    "perspective",
    Modifier.graphicsLayer({ rotationY: 45, cameraDistance: 1 }),
    [135, 120],
    [240, 200],
  ],
  ["a clip", Modifier.clip(ui.CircleShape), [200, 152], [155, 155]],
  ["a path's clip", Modifier.clip(ui.CutCornerShape(40)), [175, 175], [165, 165]],
])("touches follow %s, as the pixels do", async ([, layer, inside, outside]) => {
  const clicks = [];
  const button = Modifier.offset(150, 150).andThen(layer).size(100).background(Red);
  const rule = await mount(free(() => Box(button.clickable(() => clicks.push(true)))));
  expect(pixelsOf(rule, inside, outside)).toEqual([Red, Transparent]);
  await rule.onRoot().performTouchInput((touch) => touch.click(Offset(...outside)));
  expect(clicks).toEqual([]);
  await rule.onRoot().performTouchInput((touch) => touch.click(Offset(...inside)));
  expect(clicks).toEqual([true]);
});

test("a remembered layer captures content, knows its host, and is released when it leaves", async () => {
  const isShown = mutableStateOf(true);
  let layer;
  const rule = await mount(() => {
    if (!isShown.value) return;
    layer = ui.rememberGraphicsLayer();
    const capture = Modifier.drawWithContent((d) => {
      d.record(layer, () => d.drawContent());
      d.drawLayer(layer);
    });
    Box(capture, () => Canvas(Modifier.size(30), (d) => d.drawRect(Blue)));
  });
  expect((await layer.toImageBitmap()).toPixelMap().get(29, 29)).toEqual(Blue);
  const spare = ui.GraphicsLayer();
  expect([layer.ownerViewId > 0, spare.ownerViewId, spare.layerId > layer.layerId]).toEqual([
    true,
    -1,
    true,
  ]);
  isShown.value = false;
  await rule.waitForIdle();
  expect(layer.isReleased).toBe(true);
});
