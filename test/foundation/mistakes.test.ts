import {
  Alignment,
  Box,
  Color,
  Column,
  defineComposeElement,
  LazyColumn,
  LazyListState,
  Modifier,
  mutableStateListOf,
  mutableStateOf,
  remember,
  rememberPagerState,
  tween,
} from "compose-elements";
import { Icon, Icons, Switch, Text, TextField } from "compose-elements/material";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";

const nothing = () => {};

test.each([
  [() => Color(30, 144, 255), /Color: a channel is 255.*Color\.rgb/],
  [() => Switch(mutableStateOf(false), nothing), /Switch: checked is a State, whose \.value/],
  [() => Modifier.clickable({ enabled: mutableStateOf(false) }, nothing), /enabled is a State/],
  [() => rememberPagerState(5), /rememberPagerState: pageCount is 5\. Pass a function/],
  [() => remember(mutableStateOf(0)), /remember: .* is a State/],
  [() => Box(Modifier.fillMaxSize), /Modifier\.fillMaxSize was passed, not called/],
  [() => Text("a", { fontSize: 30 }, Modifier.size(4)), /the modifier before the rest/],
  [() => LazyColumn(LazyListState(), nothing), /LazyColumn: .*as \{ state \}/],
  [() => LazyColumn(() => Text("a")), /Text.*a lazy list's builder/],
  [() => Modifier.padding({ left: 2 }), /padding: an option is "left".*start/],
  [() => tween({ duration: 300 }), /tween: an option is "duration".*durationMillis/],
  [() => Modifier.border(Color.Red, 2), /Modifier\.border: width is Color/],
  [() => Box(Modifier.graphicsLayer((layer) => (layer.rotation = 4))), /rotation/],
  [() => Column({ horizontalAlignment: Alignment.Center }, nothing), /Column.*CenterHorizontally/],
  [() => TextField("", nothing, { label: "Name" }), /TextField: a label.*"Name".*Text\(/],
  [() => Icon(Icons.Filled.Add, Modifier.size(4)), /Icon: contentDescription/],
  [() => mutableStateListOf().removeAt(0), /removeAt: index is 0.*something to index/],
  [() => defineComposeElement("a-typo", { n: { defualt: 1 } }, nothing), /"defualt".*default/],
])("%s is told what is wrong", async (mistake, message) => {
  await expect(mount(mistake)).rejects.toThrow(message);
});

test("an attribute is converted to the type of its property's default", () => {
  const properties = {
    n: { default: 1 },
    on: { default: false },
    list: { default: [] },
    s: { default: "" },
  };
  const element = new (defineComposeElement("typed-by-default", properties, nothing))();
  for (const [name, text] of Object.entries({ n: "5", on: "", list: "[2]", s: "7" })) {
    element.setAttribute(name, text);
  }
  expect([element.n, element.on, element.list, element.s]).toEqual([5, true, [2], "7"]);
});
