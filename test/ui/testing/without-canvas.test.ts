import { afterAll, expect, test, vi } from "vitest";

// A fresh copy of the library, in which the optional package fails to load.
vi.resetModules();
vi.doMock("@napi-rs/canvas", () => {
  throw new Error("not installed");
});
const { BasicText, Color, Modifier, mutableStateOf, TextStyle } = await import("compose-elements");
const { createComposeRule } = await import("compose-elements/testing");

afterAll(() => {
  vi.doUnmock("@napi-rs/canvas");
  vi.resetModules();
});

test("without a canvas, text has fixed metrics, input works, and pixels are refused", async () => {
  const rule = createComposeRule({ width: 100 });
  const label = mutableStateOf("four");
  const modifier = Modifier.background(Color.Red).clickable(() => {
    label.value = "eleven long words";
  });
  await rule.setContent(() =>
    BasicText(label.value, { modifier, style: TextStyle({ fontSize: 16 }) }),
  );
  await rule
    .onNodeWithText("four")
    .assertWidthIsEqualTo(32)
    .assertHeightIsEqualTo(20)
    .performClick();
  const wrapped = rule.onNodeWithText("eleven long words").assertHeightIsEqualTo(40);
  expect(() => wrapped.captureToImage()).toThrow("Install @napi-rs/canvas");
  rule.dispose();
});
