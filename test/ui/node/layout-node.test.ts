import {
  Box,
  Color,
  Column,
  Constraints,
  composable,
  key,
  Layout,
  layout,
  Modifier,
  ModifierNodeElement,
  mutableStateOf,
  Offset,
  Row,
  registerModifier,
  remember,
  SubcomposeLayout,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRule, mount, xywh } from "../../support/mount.js";

const fill = (color) => (d) => d.drawRect(color);

test("modifier nodes are kept, updated and detached as their elements come and go", async () => {
  const log = [];
  class Logger extends Modifier.Node {
    onAttach() {
      log.push(`attach ${this.name}`);
    }
    onDetach() {
      log.push(`detach ${this.name}`);
    }
  }
  const logged = ModifierNodeElement({
    create: (name) => Object.assign(new Logger(), { name }),
    update(node, name) {
      log.push(`update ${node.name} to ${name}`);
      node.name = name;
    },
  });
  registerModifier("logged", logged);
  const modifier = mutableStateOf(Modifier.logged("a").size(5).logged("b"));
  const ui = await mount(() => Box(modifier.value));
  for (const next of [
    Modifier.logged("a").logged("b").padding(1),
    Modifier.logged("new").logged("a").logged("b").padding(1),
    Modifier.logged("new").logged("c"),
  ]) {
    modifier.value = next;
    await ui.frame();
  }
  expect(log).toEqual(["attach a", "attach b", "attach new", "update a to c", "detach b"]);
});

test("after random changes of modifiers and children, the picture and bounds equal a fresh tree's", async () => {
  const steps = [
    (m, n) => m.padding(n),
    (m, n) => m.size(20 + 9 * n),
    (m, n) => m.offset(n, -n),
    (m, n) => m.zIndex(n % 3),
    (m, n) => m.graphicsLayer({ translationX: 3 * n, clip: n % 2 === 0 }),
    (m, n) => m.drawBehind(fill(Color.hsv(n * 40, 1, 1, 0.6))),
    (m, n) =>
      m.layout((child, constraints) => {
        const placeable = child.measure(constraints);
        return layout(placeable.width, placeable.height, () => n > 1 && placeable.place(0, 0));
      }),
  ];
  const chain = fc.array(fc.tuple(fc.nat(steps.length - 1), fc.nat(8)), { maxLength: 5 });
  const tree = fc.uniqueArray(fc.tuple(fc.nat(4), chain, chain), { selector: ([id]) => id });
  const modifierOf = (list) =>
    list.reduce((modifier, [step, n]) => steps[step](modifier, n), Modifier);
  const show = (spec) => () =>
    Row(() => {
      for (const [id, outer, inner] of spec.value)
        key(id, () =>
          Box(modifierOf(outer), () =>
            Box(modifierOf(inner).size(15).drawBehind(fill(Color.Blue))),
          ),
        );
    });
  await fc.assert(
    fc.asyncProperty(fc.array(tree, { minLength: 2, maxLength: 5 }), async (trees) => {
      const spec = mutableStateOf(trees[0]);
      const size = { width: 300, height: 120 };
      const ui = await mount(show(spec), size);
      for (const next of trees) {
        spec.value = next;
        await ui.frame();
      }
      const fresh = await mount(show({ value: trees.at(-1) }), size);
      expect(
        Buffer.from(ui.capturePixels().data).equals(Buffer.from(fresh.capturePixels().data)),
      ).toBe(true);
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("state read in placement repeats placement alone", async () => {
  const x = mutableStateOf(0);
  const ui = await mount(() =>
    Column(() =>
      Box(
        Modifier.offset(() => Offset(x.value, 0))
          .size(9)
          .testTag("it")
          .drawBehind(fill(Color.Red)),
      ),
    ),
  );
  x.value = 40;
  expect(await ui.frame()).toEqual({ composed: 0, measured: 0, placed: 1, recorded: 0 });
  expect(ui.boundsOf("it").left).toBe(40);
});

test("coordinates follow layers, and callbacks hear only of changes", async () => {
  const top = mutableStateOf(10);
  const heard = [];
  let coordinates;
  const ui = await mount(() =>
    Box(
      Modifier.offset(() => Offset(100, top.value))
        .graphicsLayer({ scaleX: 2, clip: true })
        .size(20),
      () => {
        const watched = Modifier.offset(10, 0)
          .size(20)
          .onSizeChanged((size) => heard.push(`${size}`))
          .onGloballyPositioned((it) => {
            coordinates = it;
            heard.push(`${it.positionInRoot()}`);
          });
        Box(watched);
      },
    ),
  );
  top.value = 30;
  await ui.frame();
  expect(heard).toEqual(["Size(20.0, 20.0)", "Offset(110.0, 10.0)", "Offset(110.0, 30.0)"]);
  expect(xywh(coordinates.boundsInRoot())).toEqual([110, 30, 20, 20]);
  expect([coordinates.positionInParent(), coordinates.windowToLocal(Offset(130, 35))]).toEqual([
    Offset(10, 0),
    Offset(10, 5),
  ]);
});

test("a composed modifier has state of its own in each layout", async () => {
  let count = 0;
  const numbered = Modifier.composed((modifier) => modifier.testTag(`${remember(() => count++)}`));
  const size = mutableStateOf(5);
  const ui = await mount(() =>
    Row(() => [Box(numbered.size(size.value)), Box(numbered.size(size.value))]),
  );
  size.value = 9;
  await ui.frame();
  expect([count, ui.boundsOf("1").left]).toEqual([2, 9]);
});

test("a subcomposition can depend on what another measured", async () => {
  const ui = await mount(() =>
    SubcomposeLayout((constraints, scope) => {
      const main = scope.subcompose("main", () => Box(Modifier.size(33)))[0].measure(constraints);
      const twin = scope
        .subcompose("twin", () => Box(Modifier.size(main.width * 2).testTag("twin")))[0]
        .measure(constraints);
      return layout(100, 100, () => twin.placeRelative(1, 2));
    }),
  );
  expect(xywh(ui.boundsOf("twin"))).toEqual([1, 2, 66, 66]);
});

test.each(["measure", "place", "layer", "draw"])(
  "a throw in %s keeps the last picture, and is retried",
  async (phase) => {
    const width = mutableStateOf(10);
    const read = (at) => {
      if (at === phase && width.value === 20) throw new Error(`broken ${phase}`);
      return at === phase ? width.value : 10;
    };
    const modifier = Modifier.layout((child) => {
      const placeable = child.measure(Constraints.fixed(read("measure"), 10));
      return layout(50, 10, () =>
        placeable.placeWithLayer(read("place") - 10, 0, (layer) =>
          Object.assign(layer, { translationX: read("layer") - 10 }),
        ),
      );
    }).drawBehind((d) =>
      d.drawRect(Color.Red, { size: d.size.copy({ width: d.size.width + read("draw") - 10 }) }),
    );
    const ui = await mount(() => Box(modifier));
    width.value = 20;
    await expect(ui.frame()).rejects.toThrow(`broken ${phase}`);
    expect([ui.pixelAt(5, 5), ui.pixelAt(15, 5), ui.hasPendingFrame]).toEqual([
      Color.Red,
      Color.Transparent,
      false,
    ]);
    width.value = 30;
    await ui.frame();
    expect(ui.pixelAt(25, 5)).toEqual(Color.Red);
  },
);

test("256 layouts nest, and endless nesting gets an error that names the layout", async () => {
  const Nest = composable((depth) =>
    depth > 0
      ? Box(Modifier.padding(0).graphicsLayer().drawBehind(fill(Color.Red)), () => Nest(depth - 1))
      : Box(Modifier.size(5)),
  );
  expect((await mount(() => Nest(256))).pixelAt(2, 2)).toEqual(Color.Red);
  await expect(createRule().setContent(() => Nest(Infinity))).rejects.toThrow(
    /Box.*nested too deeply/,
  );
});

test("layout mistakes name the culprit and the fix", async () => {
  const failure = (content) => createRule().setContent(content);
  const twice = ([child], constraints) => child.measure(constraints) && child.measure(constraints);
  await expect(failure(() => Layout(() => Box(), twice))).rejects.toThrow(
    "Layout measured Box twice in one pass. Keep the first Placeable",
  );
  await expect(failure(() => Layout(() => layout(NaN, 1, () => {})))).rejects.toThrow(
    /width is NaN/,
  );
  const size = mutableStateOf(1);
  const growing = () =>
    Box(
      Modifier.requiredSize(size.value).onSizeChanged(({ width }) =>
        Object.assign(size, { value: width + 1 }),
      ),
    );
  await expect(failure(growing)).rejects.toThrow(/keeps being invalidated/);
  expect(() => Box()).toThrow(/Box was called outside composition/);
});
