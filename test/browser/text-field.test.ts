import { expect, test } from "vitest";
import { frames, openPage } from "./support/browser.js";

/** Shows one field over the state `text`. `getOptions` runs in the page, in composition. */
async function openField(getOptions = () => ({}), filter = (text) => text) {
  const page = await openPage();
  await page.evaluate(`window.getOptions = ${getOptions}; window.filter = ${filter}; null`);
  await page.evaluate(() => {
    Object.assign(window, { text: ui.mutableStateOf(""), tick: ui.mutableStateOf(0), edits: [] });
    const onChange = (next) => {
      edits.push(next);
      text.value = filter(next);
    };
    return mount(() => ui.BasicTextField(text.value, onChange, getOptions()));
  });
  const field = page.locator("input, textarea");
  await field.click();
  return { page, field, text: () => page.evaluate(() => text.value) };
}

test("typing, selecting and undoing work as in any input", async () => {
  const { page, field, text } = await openField(() => ({ singleLine: true }));
  await page.keyboard.type("hello world");
  expect(await text()).toBe("hello world");
  await page.keyboard.press("Control+Shift+ArrowLeft");
  await page.keyboard.press("Backspace");
  await frames(page);
  expect(await text()).toBe("hello ");
  await page.keyboard.press("Control+z");
  expect([await text(), await field.inputValue()]).toEqual(["hello world", "hello world"]);
});

test("an edit that the caller refuses is taken back, and the caret stays", async () => {
  const { page, field } = await openField(undefined, (text) => text.replace(/\d/g, ""));
  await page.keyboard.type("ac");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("1");
  await expect.poll(() => field.inputValue()).toBe("ac");
  await page.keyboard.type("b");
  await frames(page);
  expect(await field.inputValue()).toBe("abc");
});

test("a composition survives recomposition and commits once", async () => {
  const { page, field, text } = await openField(() => ({
    textStyle: ui.TextStyle({ fontSize: 16 + tick.value }),
    modifier: ui.Modifier.padding(tick.value),
  }));
  const ime = await page.context().newCDPSession(page);
  for (const text of ["n", "に", "にほ"]) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await ime.send("Input.imeSetComposition", { text, ...caret });
    await page.evaluate(() => {
      tick.value++;
      return host.updateComplete;
    });
  }
  await ime.send("Input.insertText", { text: "日本" });
  await frames(page);
  expect([await text(), await field.inputValue()]).toEqual(["日本", "日本"]);
  expect(await page.evaluate(() => edits)).toEqual(["n", "に", "にほ", "日本"]);
});

test("a multi-line field grows with its text up to maxLines", async () => {
  const { page, field } = await openField(() => ({
    textStyle: ui.TextStyle({ lineHeight: 20 }),
    minLines: 2,
    maxLines: 4,
  }));
  const height = async () => (await field.boundingBox()).height;
  expect(await height()).toBe(40);
  await page.keyboard.type("a\nb\nc");
  await expect.poll(height).toBe(60);
  expect(await field.evaluate((it) => it.scrollTop)).toBe(0);
  await page.keyboard.type("\nd\ne\nf");
  await expect.poll(height).toBe(80);
});

test("keyboard options become attributes, and Enter runs the action", async () => {
  const { page, field } = await openField(() => ({
    singleLine: true,
    keyboardOptions: ui.KeyboardOptions({
      keyboardType: ui.KeyboardType.Email,
      imeAction: ui.ImeAction.Send,
    }),
    keyboardActions: ui.KeyboardActions({ onSend: () => edits.push("sent") }),
  }));
  expect(await field.evaluate((it) => [it.inputMode, it.enterKeyHint])).toEqual(["email", "send"]);
  await page.keyboard.press("Enter");
  expect(await page.evaluate(() => edits)).toEqual(["sent"]);
});

test("a password manager finds and fills an untouched form", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { BasicSecureTextField, BasicTextField, Column, ContentType, Modifier } = ui;
    const holds = (contentType) => Modifier.semantics((s) => Object.assign(s, { contentType }));
    window.fields = [ui.TextFieldState(), ui.TextFieldState()];
    return mount(() =>
      Column(() => {
        const lineLimits = ui.TextFieldLineLimits.SingleLine;
        BasicTextField(fields[0], holds(ContentType.Username), { lineLimits });
        BasicSecureTextField(fields[1], holds(ContentType.Password));
      }),
    );
  });
  const fill = (input, value) => {
    input.value = value;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  };
  await page.locator("input[autocomplete=username]").evaluate(fill, "ada");
  await page.locator("input[type=password][autocomplete=current-password]").evaluate(fill, "pw");
  expect(await page.evaluate(() => fields.map((field) => field.text))).toEqual(["ada", "pw"]);
});

test("a decoration names the field, and a click on it focuses the input", async () => {
  const { page, text } = await openField(() => ({
    decorationBox: (inner) =>
      ui.Column(ui.Modifier.padding(20), () => {
        ui.Text(`Name ${tick.value}`);
        inner();
      }),
  }));
  await page.mouse.click(600, 500);
  await page.mouse.click(5, 5);
  await page.keyboard.type("x");
  expect(await text()).toBe("x");
  await page.evaluate(() => {
    tick.value++;
    return host.updateComplete;
  });
  expect(await page.getByRole("textbox", { name: "Name 1" }).count()).toBe(1);
});

test("a state's selection and the input's follow each other", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    window.state = ui.TextFieldState("one two");
    return mount(() => ui.BasicTextField(state));
  });
  await page.keyboard.press("Tab");
  await page.evaluate(() => {
    state.edit((buffer) => {
      buffer.selection = ui.TextRange(0, 3);
    });
    return host.updateComplete;
  });
  await page.keyboard.type("1");
  await page.keyboard.press("Shift+End");
  const read = () => page.evaluate(() => [state.text, state.selection.min, state.selection.max]);
  await expect.poll(read).toEqual(["1 two", 1, 5]);
});
