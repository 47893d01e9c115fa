import {
  BasicSecureTextField,
  BasicTextField,
  Column,
  collectIsFocusedAsState,
  ImeAction,
  InputTransformation,
  KeyboardOptions,
  Modifier,
  MutableInteractionSource,
  TextFieldState,
  TextFieldValue,
  TextRange,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

const tagged = (tag = "field") => Modifier.testTag(tag);

test("an edit moves the selection with the text around it, and one that throws changes nothing", () => {
  const state = TextFieldState("one two", { initialSelection: TextRange(4, 7) });
  state.edit((buffer) => buffer.replace(0, 3, "1"));
  expect([state.text, state.selection]).toEqual(["1 two", TextRange(2, 5)]);
  const failing = (buffer) => {
    buffer.append("!");
    buffer.delete(3, 99);
  };
  expect(() => state.edit(failing)).toThrow(/end is 99/);
  expect(state.text).toBe("1 two");
});

test("a value's selection is cut to its text", () => {
  const value = TextFieldValue("hello", { selection: TextRange(5, 1) });
  expect(value.copy({ text: "hi" }).selection).toEqual(TextRange(2, 1));
});

test("input transformations run in order, and may refuse an edit", async () => {
  const state = TextFieldState();
  const inputTransformation = InputTransformation((buffer) =>
    buffer.replace(0, buffer.length, buffer.toString().toUpperCase()),
  ).maxLength(3);
  const rule = await mount(() => BasicTextField(state, tagged(), { inputTransformation }));
  for (const text of ["ab", "cd", "e"]) await rule.onNodeWithTag("field").performTextInput(text);
  expect(state.text).toBe("ABE");
});

test("the Next action moves focus on, and the interaction source hears of it", async () => {
  const interactionSource = MutableInteractionSource();
  const keyboardOptions = KeyboardOptions({ imeAction: ImeAction.Next });
  let isFocused;
  const rule = await mount(() =>
    Column(() => {
      isFocused = collectIsFocusedAsState(interactionSource);
      BasicTextField("", () => {}, tagged("first"), { keyboardOptions });
      BasicTextField("", () => {}, tagged("off"), { enabled: false });
      BasicTextField("", () => {}, tagged("last"), { interactionSource });
    }),
  );
  await rule.onNodeWithTag("first").performClick();
  await rule.onNodeWithTag("first").performImeAction();
  rule.onNodeWithTag("last").assertIsFocused();
  expect(isFocused.value).toBe(true);
});

test("a secure field does not give its text away", async () => {
  const state = TextFieldState("secret");
  const rule = await mount(() => BasicSecureTextField(state, tagged()));
  rule.onNodeWithTag("field").assertTextEquals("••••••");
});

test.each([
  [() => BasicTextField(null, () => {}), /value is null/],
  [() => BasicTextField(""), /onValueChange/],
  [() => BasicTextField("", () => {}, { minLines: 3, maxLines: 2 }), /minLines is 3/],
])("bad argument %# gets an error that names it", async (content, message) => {
  await expect(mount(content)).rejects.toThrow(message);
});
