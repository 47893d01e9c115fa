import {
  Alignment,
  AnimatedContent,
  AnimatedContentTransitionScope,
  AnimatedVisibility,
  Box,
  Color,
  Column,
  Crossfade,
  DisposableEffect,
  EnterExitState,
  EnterTransition,
  ExitTransition,
  expandVertically,
  fadeIn,
  fadeOut,
  IntrinsicSize,
  LayoutDirection,
  LazyColumn,
  LazyListState,
  Modifier,
  MutableTransitionState,
  mutableStateOf,
  Row,
  remember,
  Size,
  SizeTransform,
  scaleIn,
  shrinkHorizontally,
  shrinkVertically,
  slideInHorizontally,
  slideOutVertically,
  TransformOrigin,
  updateTransition,
} from "compose-elements";
import { describe, expect, test } from "vitest";
import { xywh } from "../support/mount.js";
import { begin, linear, pass, record, stepped } from "./support.js";

const Block = (tag = "block", size = 100, color = Color.Red) =>
  Box(Modifier.size(size).testTag(tag).background(color));
const frame = Modifier.testTag("frame");

/** Shows content that depends on one state. */
async function scene(initial, content, options = {}) {
  const state = mutableStateOf(initial);
  const rule = await stepped(() => content(state.value), options);
  return {
    rule,
    state,
    go: (value) =>
      begin(rule, () => {
        state.value = value;
      }),
    box: (tag) => xywh(rule.boundsOf(tag)),
    has: (tag) => rule.onAllNodesWithTag(tag).fetchSemanticsNodes().length > 0,
    alphaAt: (x, y) => rule.pixelAt(x, y).alpha,
  };
}

describe("AnimatedVisibility", () => {
  test("starts as it is told, fades in, and keeps its content until the exit has ended", async () => {
    const log = [];
    const { rule, go, has, alphaAt } = await scene(false, (visible) =>
      AnimatedVisibility(
        visible,
        { enter: fadeIn(linear(100)), exit: fadeOut(linear(200), { targetAlpha: 0.5 }) },
        () => {
          DisposableEffect(() => () => log.push("left"));
          Block();
        },
      ),
    );
    expect(has("block")).toBe(false);
    await go(true);
    expect(alphaAt(5, 5)).toBe(0);
    await pass(rule, 40);
    expect(alphaAt(5, 5)).toBeCloseTo(0.4);
    await pass(rule, 60);
    await go(false);
    await pass(rule, 100);
    expect([alphaAt(5, 5), log]).toEqual([expect.closeTo(0.75), []]);
    await pass(rule, 100);
    expect([has("block"), log, rule.hasPendingFrame]).toEqual([false, ["left"], false]);
  });

  test.each([
    ["a Box", Box, [true, true]],
    ["a Row", Row, [true, false]],
    ["a Column", Column, [false, true]],
  ])("in %s it grows along the right axes by default", async (_, Parent, axes) => {
    const { rule, go, box } = await scene(false, (visible) =>
      Parent(() => AnimatedVisibility(visible, frame, () => Block())),
    );
    await go(true);
    await pass(rule, 100);
    // A spring of stiffness 400 has come 59% of the way.
    expect(box("frame").slice(2)).toEqual(axes.map((grows) => (grows ? 59 : 100)));
  });

  test("expanding shows the anchored edge first, clips the rest, and moves what follows", async () => {
    const { rule, go, box, alphaAt } = await scene(false, (visible) =>
      Column(Modifier.padding({ top: 100 }), () => {
        const exit = shrinkVertically(
          linear(100),
          { shrinkTowards: Alignment.Top, clip: false },
          (height) => height / 2,
        );
        AnimatedVisibility(visible, { enter: expandVertically(linear(100)), exit }, () => Block());
        Box(Modifier.size(10).testTag("next"));
      }),
    );
    await go(true);
    await pass(rule, 30);
    expect([box("block")[1], box("next")[1], alphaAt(5, 99), alphaAt(5, 100)]).toEqual([
      30, 130, 0, 1,
    ]);
    await pass(rule, 70);
    await go(false);
    await pass(rule, 60);
    expect([box("block")[1], box("next")[1], alphaAt(50, 199)]).toEqual([100, 170, 1]);
  });

  test("the end edge is on the left in a right-to-left layout", async () => {
    const { rule, go, box } = await scene(
      true,
      (visible) =>
        AnimatedVisibility(
          visible,
          { modifier: frame, exit: shrinkHorizontally(linear(100)) },
          () => Block(),
        ),
      { layoutDirection: LayoutDirection.Rtl },
    );
    await go(false);
    await pass(rule, 30);
    expect([box("frame"), box("block")]).toEqual([
      [330, 0, 70, 100],
      [330, 0, 100, 100],
    ]);
  });

  test("slides and scales combine, and change no layout size", async () => {
    const origin = TransformOrigin(0, 0);
    const enter = slideInHorizontally(linear(100), (width) => width).plus(
      scaleIn(linear(100), { transformOrigin: origin }),
    );
    const { rule, go, box } = await scene(false, (visible) =>
      AnimatedVisibility(
        visible,
        { modifier: frame, enter, exit: slideOutVertically(linear(100)) },
        () => Block(),
      ),
    );
    await go(true);
    await pass(rule, 50);
    expect([box("frame"), box("block")]).toEqual([
      [0, 0, 100, 100],
      [50, 0, 50, 50],
    ]);
    await pass(rule, 50);
    await go(false);
    await pass(rule, 60);
    expect(box("block")).toEqual([0, -30, 100, 100]);
  });

  test("turning back midway has no jump, and keeps the content's state", async () => {
    const identities = new Set();
    const { rule, state, box } = await scene(true, (visible) =>
      AnimatedVisibility(visible, frame, () => {
        identities.add(remember(() => ({})));
        Block();
      }),
    );
    const widths = [100];
    for (const visible of [false, true, false, true]) {
      state.value = visible;
      widths.push(...(await record(rule, 7, () => box("frame")[2])));
    }
    widths.push(...(await record(rule, 60, () => box("frame")[2])));
    expect(Math.min(...widths)).toBeLessThan(70);
    expect(
      Math.max(...widths.slice(1).map((width, i) => Math.abs(width - widths[i]))),
    ).toBeLessThan(10);
    expect([widths.at(-1), identities.size, rule.hasPendingFrame]).toEqual([100, 1, false]);
  });

  test("a MutableTransitionState animates on entering and tells when it is idle", async () => {
    const visible = MutableTransitionState(false);
    visible.targetState = true;
    const rule = await stepped(() =>
      AnimatedVisibility(visible, { enter: fadeIn(linear(100)) }, () => Block()),
    );
    await pass(rule, 50);
    expect([rule.pixelAt(5, 5).alpha, visible.isIdle]).toEqual([expect.closeTo(0.4), false]);
    await pass(rule, 60);
    expect([visible.currentState, visible.isIdle]).toEqual([true, true]);
  });

  test("a part's own exit, and an animation on the scope's transition, keep the content", async () => {
    let depth;
    const { rule, go, box, has } = await scene(true, (visible) =>
      AnimatedVisibility(
        visible,
        { enter: EnterTransition.None, exit: ExitTransition.None },
        ({ transition }) => {
          depth = transition.animateFloat({ transitionSpec: () => linear(200) }, (it) =>
            it === EnterExitState.Visible ? 0 : 10,
          );
          Box(
            Modifier.animateEnterExit({
              exit: slideOutVertically(linear(100), (height) => height),
            }),
            () => Block(),
          );
        },
      ),
    );
    await go(false);
    await pass(rule, 50);
    expect([box("block")[1], depth.value]).toEqual([50, 2.5]);
    await pass(rule, 140);
    expect(has("block")).toBe(true);
    await pass(rule, 10);
    expect(has("block")).toBe(false);
  });

  test("on a Transition, it follows a condition and holds that transition", async () => {
    let transition;
    const { rule, go, has } = await scene(1, (step) => {
      transition = updateTransition(step);
      transition.AnimatedVisibility(
        (it) => it < 3,
        { exit: fadeOut(linear(100)) },
        () => Block(),
      );
    });
    await go(2);
    expect(transition.currentState).toBe(2);
    await go(3);
    await pass(rule, 90);
    expect([has("block"), transition.currentState]).toEqual([true, 2]);
    await pass(rule, 10);
    expect([has("block"), transition.currentState]).toEqual([false, 3]);
  });

  test("an intrinsic query sees the full size, and does not disturb the animation", async () => {
    const { rule, go, box } = await scene(false, (visible) =>
      Column(Modifier.width(IntrinsicSize.Max).testTag("frame"), () =>
        AnimatedVisibility(visible, { enter: expandVertically(linear(100)) }, () => Block()),
      ),
    );
    await go(true);
    await pass(rule, 50);
    expect(box("frame")).toEqual([0, 0, 100, 50]);
  });

  test("under reduced motion it changes within two frames", async () => {
    const { go, has, box } = await scene(
      false,
      (visible) => AnimatedVisibility(visible, frame, () => Block()),
      { motionDurationScale: 0 },
    );
    await go(true);
    expect(box("frame")).toEqual([0, 0, 100, 100]);
    await go(false);
    expect(has("frame")).toBe(false);
  });

  test("bad input is named", async () => {
    await expect(stepped(() => AnimatedVisibility(mutableStateOf(true), Block))).rejects.toThrow(
      "Pass a boolean",
    );
    await expect(
      stepped(() => AnimatedVisibility(true, { enter: fadeOut() }, Block)),
    ).rejects.toThrow("Pass an EnterTransition");
    expect(() => fadeIn().togetherWith(fadeIn())).toThrow("Pass an ExitTransition");
  });
});

const SIZES = { small: 100, large: 200, other: 50 };
const COLORS = { small: Color.Red, large: Color.Blue, other: Color.Green };
const Page = (name) => Block(name, SIZES[name], COLORS[name]);

describe("AnimatedContent", () => {
  test("by default the old fades out, and then the new fades and scales in", async () => {
    const { rule, go, box, has, alphaAt } = await scene("small", (name) =>
      AnimatedContent(name, frame, Page),
    );
    await go("large");
    expect([box("frame")[2], box("large")[2], rule.pixelAt(50, 50)]).toEqual([
      100,
      expect.closeTo(184),
      Color.Red,
    ]);
    await pass(rule, 90);
    expect(alphaAt(50, 50)).toBe(0);
    await pass(rule, 500);
    expect([has("small"), box("frame")[2], rule.pixelAt(50, 50), rule.hasPendingFrame]).toEqual([
      false,
      200,
      Color.Blue,
      false,
    ]);
  });

  test("a SizeTransform times and clips the size, and contents keep their alignment", async () => {
    const sizes = [];
    const sizeTransform = SizeTransform((from, to) => sizes.push([from, to]) && linear(100));
    const transitionSpec = () =>
      EnterTransition.None.togetherWith(fadeOut(linear(100))).using(sizeTransform);
    const { rule, go, box, alphaAt } = await scene("small", (name) =>
      AnimatedContent(
        name,
        { modifier: frame, transitionSpec, contentAlignment: Alignment.Center },
        Page,
      ),
    );
    await go("large");
    await pass(rule, 40);
    expect([box("frame"), box("small"), box("large")]).toEqual([
      [0, 0, 140, 140],
      [20, 20, 100, 100],
      [-30, -30, 200, 200],
    ]);
    expect([alphaAt(139, 5), alphaAt(141, 5), sizes[0]]).toEqual([
      1,
      0,
      [Size(100, 100), Size(200, 200)],
    ]);
  });

  test("without a SizeTransform it has the larger size, and a z-index puts the new content below", async () => {
    const transitionSpec = ({ targetState }) => {
      const transform = EnterTransition.None.togetherWith(fadeOut(linear(100))).using(null);
      transform.targetContentZIndex = targetState === "large" ? -1 : 0;
      return transform;
    };
    const { rule, go, box } = await scene("small", (name) =>
      AnimatedContent(name, { modifier: frame, transitionSpec }, Page),
    );
    await go("large");
    expect([box("frame")[2], rule.pixelAt(5, 5)]).toEqual([200, Color.Red]);
  });

  test.each([
    [LayoutDirection.Ltr, [-40, 60]],
    [LayoutDirection.Rtl, [340, 240]],
  ])(
    "contents slide through the container towards the start (%s)",
    async (layoutDirection, lefts) => {
      const { Start } = AnimatedContentTransitionScope.SlideDirection;
      const transitionSpec = (scope) =>
        scope
          .slideIntoContainer(Start, linear(100))
          .togetherWith(scope.slideOutOfContainer(Start, linear(100)));
      const { rule, go, box } = await scene(
        "a",
        (name) => AnimatedContent(name, { transitionSpec }, (it) => Block(it)),
        { layoutDirection },
      );
      await go("b");
      await pass(rule, 40);
      expect([box("a")[0], box("b")[0]]).toEqual(lefts);
    },
  );

  test("states with one key share their content and do not animate", async () => {
    const identities = new Set();
    const { state, rule, has } = await scene("small", (name) =>
      updateTransition(name).AnimatedContent({ contentKey: () => 1 }, (it) => {
        identities.add(remember(() => ({})));
        Page(it);
      }),
    );
    state.value = "large";
    await rule.frame();
    expect([has("small"), rule.pixelAt(150, 150), identities.size]).toEqual([false, Color.Blue, 1]);
  });

  test("interruptions move the size smoothly, and leave only the last content", async () => {
    const { rule, state, box, has } = await scene("small", (name) =>
      AnimatedContent(name, frame, Page),
    );
    const widths = [100];
    for (const name of ["large", "other", "large", "small", "other"]) {
      state.value = name;
      widths.push(...(await record(rule, 6, () => box("frame")[2])));
    }
    widths.push(...(await record(rule, 70, () => box("frame")[2])));
    expect(
      Math.max(...widths.slice(1).map((width, i) => Math.abs(width - widths[i]))),
    ).toBeLessThan(12);
    expect([widths.at(-1), has("small"), has("large"), rule.pixelAt(5, 5)]).toEqual([
      50,
      false,
      false,
      Color.Green,
    ]);
  });
});

describe("Crossfade", () => {
  test("fades both ways for 300 ms, and drops the old content at the end", async () => {
    const { rule, go, has, alphaAt } = await scene("large", (name) => Crossfade(name, Page));
    await go("small");
    await pass(rule, 150);
    expect(alphaAt(150, 150)).toBeCloseTo(1 - 0.7756, 1);
    expect(rule.pixelAt(5, 5).red).toBeGreaterThan(0.9);
    await pass(rule, 150);
    expect([has("large"), rule.pixelAt(5, 5)]).toEqual([false, Color.Red]);
  });

  test("on a Transition, every interrupted content stays until the end", async () => {
    const { rule, go, has } = await scene("large", (name) =>
      updateTransition(name).Crossfade({ animationSpec: linear(100) }, Page),
    );
    await go("small");
    await go("other");
    expect(["large", "small", "other"].map(has)).toEqual([true, true, true]);
    await pass(rule, 400);
    expect(["large", "small", "other"].map(has)).toEqual([false, false, true]);
  });
});

describe("animateContentSize", () => {
  test("animates each size after the first, clipped, and reports only what finished", async () => {
    const finished = [];
    const { rule, go, box, alphaAt } = await scene(100, (size) =>
      Box(
        frame.animateContentSize(linear(100), (from, to) => finished.push([from.width, to.width])),
        () => Block("block", size),
      ),
    );
    expect([box("frame")[2], rule.hasPendingFrame]).toEqual([100, false]);
    await go(200);
    await pass(rule, 40);
    expect([box("frame")[2], alphaAt(139, 5), alphaAt(141, 5)]).toEqual([140, 1, 0]);
    await go(50);
    await pass(rule, 100);
    expect([box("frame")[2], finished]).toEqual([50, [[150, 50]]]);
  });

  test("aligns the content within the animated size", async () => {
    const { rule, go, box } = await scene(100, (size) =>
      Box(Modifier.animateContentSize(linear(100), { alignment: Alignment.BottomEnd }), () =>
        Block("block", size),
      ),
    );
    await go(20);
    await pass(rule, 50);
    expect(box("block")).toEqual([40, 40, 20, 20]);
  });

  test("a lazy item does not animate from the size of the one whose nodes it reuses", async () => {
    const list = LazyListState();
    const rule = await stepped(() =>
      LazyColumn({ state: list, modifier: Modifier.height(100) }, (scope) =>
        scope.items(100, (index) =>
          Box(Modifier.testTag(`item ${index}`).animateContentSize(), () =>
            Box(Modifier.size(50 + index)),
          ),
        ),
      ),
    );
    for (const index of [20, 40, 60]) {
      await list.scrollToItem(index);
      await rule.frame();
      expect(rule.boundsOf(`item ${index}`).height).toBe(50 + index);
    }
  });
});
