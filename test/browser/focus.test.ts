import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

/** The name of the focused element, through shadow roots. */
function focused(page) {
  return page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    if (element === document.body) return null;
    return element.dataset.testid ?? element.ariaLabel ?? element.textContent;
  });
}

async function tabThrough(page, count, key = "Tab") {
  const names = [];
  while (names.length < count) {
    await page.keyboard.press(key);
    names.push(await focused(page));
  }
  return names;
}

function addPageButtons(page) {
  return page.evaluate(() => {
    const button = (textContent) =>
      Object.assign(document.createElement("button"), { textContent });
    host.before(button("before"));
    host.after(button("after"));
  });
}

test("Tab enters, moves through and leaves the host in order, both ways", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { BasicTextField, Box, Column, LinkAnnotation, Modifier, Text } = ui;
    const none = () => {};
    const link = ui.buildAnnotatedString((text) =>
      text.withLink(LinkAnnotation.Url("#top"), () => text.append("link")),
    );
    return mount(() =>
      Column(() => {
        Text("button", Modifier.clickable(none));
        Text("disabled", Modifier.clickable({ enabled: false }, none));
        BasicTextField("", none, Modifier.testTag("field"));
        Text(link);
        Box(Modifier.size(20).testTag("box").focusable());
      }),
    );
  });
  await addPageButtons(page);
  const order = ["before", "button", "field", "link", "box", "after"];
  expect(await tabThrough(page, 6)).toEqual(order);
  expect(await tabThrough(page, 5, "Shift+Tab")).toEqual(order.reverse().slice(1));
});

test("focus by keyboard is seen, and Enter and Space each activate once", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    window.clicks = 0;
    document.body.style.height = "3000px";
    return mount(() =>
      ui.Box(ui.Modifier.size(50).clickable({ indication: null }, () => void clicks++)),
    );
  });
  const edge = async () => (await capture(page)).at(25, 1);
  expect(await edge()).toEqual([255, 255, 255, 255]);
  await page.keyboard.press("Tab");
  expect(await edge()).not.toEqual([255, 255, 255, 255]);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  await frames(page, 5);
  expect(await page.evaluate(() => [clicks, scrollY])).toEqual([2, 0]);
});

test("a requester takes the page's focus, even for a layout that is new in this frame", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { BasicTextField, FocusRequester, LaunchedEffect, Modifier, remember } = ui;
    window.isShown = ui.mutableStateOf(false);
    window.log = [];
    return mount(() => {
      if (!isShown.value) return;
      const requester = remember(FocusRequester);
      const modifier = Modifier.testTag("field")
        .focusRequester(requester)
        .onFocusChanged(({ isFocused }) => log.push(isFocused));
      BasicTextField("", () => {}, modifier);
      LaunchedEffect(() => requester.requestFocus());
    });
  });
  await addPageButtons(page);
  await page.evaluate(() => {
    isShown.value = true;
  });
  await expect.poll(() => focused(page)).toBe("field");
  await page.getByText("after").click();
  expect(await page.evaluate(() => log)).toEqual([false, true, false]);
});

test("keys go down to the focused layout and back up, and a consumed one is kept from the page", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Box, Key, KeyEventType, Modifier } = ui;
    window.log = [];
    const hear = (name) => (event) => {
      if (event.type === KeyEventType.KeyDown) log.push(`${name} ${event.key}`);
      return name === "inner up" && event.key === Key.A;
    };
    const listen = (name) =>
      Modifier.onPreviewKeyEvent(hear(`${name} down`)).onKeyEvent(hear(`${name} up`));
    addEventListener("keydown", (event) => event.defaultPrevented && log.push("prevented"));
    return mount(() => Box(listen("outer"), () => Box(listen("inner").size(20).focusable())));
  });
  for (const key of ["Tab", "a", "b"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => log)).toEqual([
    ...["outer down A", "inner down A", "inner up A", "prevented"],
    ...["outer down B", "inner down B", "inner up B", "outer up B"],
  ]);
});

test.each(["verticalScroll", "LazyColumn"])(
  "Tab brings each control of a %s into view, and the mirror stays on the canvas",
  async (kind) => {
    const page = await openPage();
    await page.evaluate((kind) => {
      const { Box, Color, Column, LazyColumn, Modifier } = ui;
      const scroll = ui.ScrollState(0);
      const Item = (index) => {
        const modifier = Modifier.size(200, 100).background(Color.rgb(index * 20, 0, 0));
        Box(modifier.testTag(`${index}`).focusable());
      };
      return mount(() => {
        if (kind === "LazyColumn") LazyColumn((list) => list.items(8, Item));
        else
          Column(Modifier.verticalScroll(scroll), () => {
            for (let index = 0; index < 8; index++) Item(index);
          });
      }, "width: 200px; height: 200px");
    }, kind);
    await addPageButtons(page);
    await page.getByTestId("0").focus();
    const { y: top } = await page.locator("compose-view").boundingBox();
    const visit = async (key, index, y) => {
      expect(await tabThrough(page, 1, key)).toEqual([`${index}`]);
      const where = async () => (await page.getByTestId(`${index}`).boundingBox()).y - top;
      await expect.poll(where).toBe(y);
      const red = async () => (await capture(page)).at(100, Math.round(top) + y + 8)[0];
      await expect.poll(red).toBe(index * 20);
    };
    for (let index = 1; index < 8; index++) await visit("Tab", index, 100);
    for (let index = 6; index > 3; index--) await visit("Shift+Tab", index, 0);
    expect(await page.evaluate(() => [host.scrollTop, scrollY])).toEqual([0, 0]);
  },
);

test("a focused row keeps its focus, caret and text when it scrolls far out of a lazy list", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { BasicTextField, LazyColumn, Modifier, mutableStateOf, remember } = ui;
    window.state = ui.LazyListState();
    window.jumpTo = async (index) => {
      await state.scrollToItem(index);
      await host.updateComplete;
    };
    return mount(() =>
      LazyColumn({ state }, (list) =>
        list.items(1000, (index) => {
          const text = remember(() => mutableStateOf(""));
          const onChange = (next) => {
            text.value = next;
          };
          BasicTextField(text.value, onChange, Modifier.height(40).testTag(`row ${index}`));
        }),
      ),
    );
  });
  await page.getByTestId("row 2").click();
  await page.keyboard.type("hllo");
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowLeft");
  await page.evaluate(() => jumpTo(500));
  await page.getByTestId("row 500").waitFor();
  expect(await focused(page)).toBe("row 2");
  await page.evaluate(() => jumpTo(0));
  await page.keyboard.type("e");
  expect(await page.getByTestId("row 2").inputValue()).toBe("hello");
});

test("reordering keeps focus, and removing the focused layout clears it", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Column, key, Modifier, Text } = ui;
    const names = ui.mutableStateOf(["a", "b", "c"]);
    window.show = (next) => {
      names.value = next;
      return host.updateComplete;
    };
    const watch = Modifier.onFocusChanged((state) => {
      window.hasFocus = state.hasFocus;
    });
    return mount(() =>
      Column(watch, () => {
        for (const name of names.value) key(name, () => Text(name, Modifier.focusable()));
      }),
    );
  });
  await page.keyboard.press("Tab");
  for (const order of ["cba", "bac", "abc", "bca"]) {
    await page.evaluate((order) => show([...order]), order);
    expect(await focused(page)).toBe("a");
    expect((await page.locator("[tabindex]").allTextContents()).join("")).toBe(order);
  }
  await page.evaluate(() => show(["b", "c"]));
  expect([await focused(page), await page.evaluate(() => hasFocus)]).toEqual([null, false]);
});

test("a control loses focus when it is disabled, and when its host is moved", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    window.enabled = ui.mutableStateOf(true);
    const watch = ui.Modifier.onFocusChanged((state) => {
      window.isFocused = state.isFocused;
    });
    return mount(() =>
      ui.Text(
        "button",
        watch.clickable({ enabled: enabled.value }, () => {}),
      ),
    );
  });
  const isFocused = () => page.evaluate(() => window.isFocused);
  for (const change of ["enabled.value = false", "document.body.append(host)"]) {
    await page.evaluate("enabled.value = true; host.updateComplete");
    await page.getByRole("button").click();
    expect(await isFocused()).toBe(true);
    await page.evaluate(change);
    await expect.poll(isFocused).toBe(false);
  }
});
