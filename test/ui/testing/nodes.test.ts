import {
  BasicText,
  Box,
  Color,
  Column,
  Modifier,
  mutableStateOf,
  Role,
  Row,
} from "compose-elements";
import {
  hasAnyAncestor,
  hasAnyChild,
  hasClickAction,
  hasRole,
  hasTestTag,
  hasText,
  isEnabled,
  isOn,
  SemanticsMatcher,
} from "compose-elements/testing";
import { expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

function Form() {
  Column(Modifier.testTag("form"), () => {
    Row(
      Modifier.testTag("save")
        .size(120, 40)
        .clickable({ role: Role.Button }, () => {}),
      () => {
        Box(
          Modifier.testTag("icon")
            .size(20)
            .semantics((s) => {
              s.contentDescription = "Disk";
            }),
        );
        BasicText("Save");
        BasicText("now");
      },
    );
    BasicText(
      "Delete",
      Modifier.height(30).clickable({ enabled: false, role: Role.Button }, () => {}),
    );
    BasicText(
      "Wi-Fi",
      Modifier.toggleable(true, () => {}),
    );
    BasicText(
      "Small",
      Modifier.selectable(false, () => {}),
    );
  });
}

test("finds nodes by text, tag, description and role, with a button's parts merged", async () => {
  const rule = await mount(Form);
  rule.onNodeWithText("Save").assertTextEquals("Save", "now").assert(hasTestTag("save"));
  rule.onNodeWithContentDescription("disk", { ignoreCase: true }).assertHasClickAction();
  rule.onNodeWithText("Del", { substring: true }).assertIsNotEnabled();
  rule.onNodeWithText("Del").assertDoesNotExist();
  rule.onNode(hasRole(Role.Button).and(isEnabled())).assertTextContains("now");
  rule.onNode(isOn()).assertTextEquals("Wi-Fi");
  rule.onNodeWithText("Small").assertIsNotSelected().assertIsNotFocused();
  rule.onNodeWithTag("icon").assertDoesNotExist();
  rule.onNodeWithTag("icon", { useUnmergedTree: true }).assertWidthIsEqualTo(20);
  rule.onAllNodes(hasRole(Role.Button)).assertCountEquals(2).assertAll(hasClickAction());
});

test("walks to parents, children and siblings", async () => {
  const rule = await mount(Form);
  rule
    .onRoot()
    .onChild()
    .assert(hasTestTag("form"))
    .assert(hasAnyChild(hasText("Small")));
  rule
    .onNodeWithTag("form")
    .onChildAt(1)
    .assertTextEquals("Delete")
    .onParent()
    .assert(hasTestTag("form"));
  rule
    .onNodeWithText("Delete")
    .onSiblings()
    .assertCountEquals(3)
    .onLast()
    .assertTextEquals("Small");
  rule
    .onAllNodes(hasAnyAncestor(hasTestTag("form")))
    .filterToOne(isOn())
    .assertTextEquals("Wi-Fi");
  rule
    .onNode(SemanticsMatcher("tall", ({ size }) => size.height === 40))
    .assertTextContains("Save");
});

test.each([
  [
    "assertExists",
    (rule) => rule.onNodeWithText("Nope").assertExists(),
    /found 0.*"Nope".*text=\["Delete"\]/s,
  ],
  ["assertExists", (rule) => rule.onNodeWithTag("icon").assertExists(), /useUnmergedTree/],
  ["assertIsEnabled", (rule) => rule.onNode(hasClickAction()).assertIsEnabled(), /found 4/],
  ["assertIsEnabled", (rule) => rule.onNodeWithText("Delete").assertIsEnabled(), /disabled=true/],
  ["assertDoesNotExist", (rule) => rule.onNodeWithText("Save").assertDoesNotExist(), /found 1/],
  [
    "assertIsNotDisplayed",
    (rule) => rule.onNodeWithText("Save").assertIsNotDisplayed(),
    /in sight/,
  ],
  ["assertIsOff", (rule) => rule.onNodeWithText("Wi-Fi").assertIsOff(), /"Off"/],
  [
    "assertIsSelected",
    (rule) => rule.onNodeWithText("Small").assertIsSelected(),
    /selected = true/,
  ],
  ["assertTextEquals", (rule) => rule.onNodeWithText("Save").assertTextEquals("Save"), /"now"/],
  [
    "assertWidthIsEqualTo",
    (rule) => rule.onNodeWithTag("save").assertWidthIsEqualTo(119),
    /is 120, not 119/,
  ],
  [
    "assertHeightIsAtLeast",
    (rule) => rule.onNodeWithTag("save").assertHeightIsAtLeast(48),
    /48 or more/,
  ],
  ["assertCountEquals", (rule) => rule.onAllNodesWithText("Save").assertCountEquals(2), /found 1/],
  ["assertAll", (rule) => rule.onAllNodes(hasClickAction()).assertAll(isEnabled()), /Delete/],
  ["assertAny", (rule) => rule.onAllNodesWithText("Save").assertAny(isOn()), /no node/],
  ["onNode", (rule) => rule.onNode("Save"), /Pass a SemanticsMatcher/],
])("%s fails and says why (%#)", async (call, check, reason) => {
  const rule = await mount(Form);
  expect(() => check(rule)).toThrow(new RegExp(`^${call}: `));
  expect(() => check(rule)).toThrow(reason);
});

test("tells clipped bounds from unclipped ones, and follows changes", async () => {
  const x = mutableStateOf(80);
  const rule = await mount(() =>
    Box(Modifier.size(100).clipToBounds(), () =>
      Box(Modifier.offset(x.value, 5).size(50).testTag("box")),
    ),
  );
  const box = rule.onNodeWithTag("box").assertIsDisplayed().assertPositionInRootIsEqualTo(80, 5);
  expect(xywh(box.getBoundsInRoot())).toEqual([80, 5, 20, 50]);
  await rule.runOnIdle(() => {
    x.value = 100;
  });
  box.assertExists().assertIsNotDisplayed();
  expect(xywh(box.getUnclippedBoundsInRoot())).toEqual([100, 5, 50, 50]);
  await expect(box.performClick()).rejects.toThrow(/performClick: .*out of sight/);
});

test("captures a node's device pixels", async () => {
  const rule = await mount(
    () =>
      Box(
        Modifier.padding(10)
          .testTag("box")
          .background(Color.Red)
          .padding(5)
          .size(10)
          .background(Color.Blue),
      ),
    { pixelRatio: 2 },
  );
  const pixels = rule.onNodeWithTag("box").captureToImage().toPixelMap();
  expect([pixels.width, pixels.height]).toEqual([40, 40]);
  expect([pixels.get(0, 0), pixels.get(10, 10), pixels.get(30, 30)]).toEqual([
    Color.Red,
    Color.Blue,
    Color.Red,
  ]);
});

test("prints the tree", async () => {
  const rule = await mount(() =>
    Box(Modifier.padding(4).testTag("outer"), () =>
      BasicText(
        "Hi",
        Modifier.size(30, 20).clickable(() => {}),
      ),
    ),
  );
  expect(rule.onRoot().printToString().split("\n")).toEqual([
    "Node (0, 0) 400×400",
    '  Node (4, 4) 30×20 testTag="outer"',
    '    Node (4, 4) 30×20 focused=false text=["Hi"] actions=[onClick, requestFocus]',
  ]);
});
