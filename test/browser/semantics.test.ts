import { expect, test } from "vitest";
import { frames, openPage } from "./support/browser.js";

test("roles, names and states reach the accessibility tree", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Box, Column, Modifier, ProgressBarRangeInfo, Role, Row, Text, ToggleableState } = ui;
    const state = (properties) => Modifier.size(20).semantics((s) => Object.assign(s, properties));
    const none = () => {};
    return mount(() =>
      Column(() => {
        Text(
          "Settings",
          Modifier.semantics((s) => s.heading({ level: 1 })),
        );
        Row(Modifier.clickable(none), () => {
          Text("Save");
          Text("all");
        });
        Text("Delete", Modifier.clickable({ enabled: false }, none));
        Text("Wi-Fi", Modifier.toggleable(true, { role: Role.Switch }, none));
        Text("Some", Modifier.triStateToggleable(ToggleableState.Indeterminate, none));
        Row(Modifier.selectableGroup(), () => {
          for (const name of ["Day", "Week"])
            Text(name, Modifier.selectable(name === "Week", { role: Role.Tab }, none));
        });
        Box(state({ contentDescription: "A lighthouse" }));
        Box(
          state({
            contentDescription: "Upload",
            progressBarRangeInfo: ProgressBarRangeInfo(3, [0, 4]),
          }),
        );
        Row(
          Modifier.clearAndSetSemantics((s) => {
            s.contentDescription = "Four stars";
          }),
          () => Text("****"),
        );
        Text(
          "Ornament",
          Modifier.semantics((s) => s.hideFromAccessibility()),
        );
      }),
    );
  });
  expect((await page.locator("compose-view").ariaSnapshot()).split("\n")).toEqual([
    '- heading "Settings" [level=1]',
    '- button "Save all"',
    '- button "Delete" [disabled]',
    '- switch "Wi-Fi" [checked]',
    '- checkbox "Some" [checked=mixed]',
    "- tablist:",
    '  - tab "Day"',
    '  - tab "Week" [selected]',
    '- img "A lighthouse"',
    '- progressbar "Upload"',
    '- img "Four stars"',
  ]);
  expect(await page.getByRole("progressbar").getAttribute("aria-valuenow")).toBe("3");
});

test("a control is found by role, text and tag, and each way of clicking it counts once", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Box, Column, LiveRegionMode, Modifier, Text } = ui;
    const count = ui.mutableStateOf(0);
    const live = Modifier.semantics((s) => {
      s.liveRegion = LiveRegionMode.Polite;
    });
    return mount(() =>
      Column(Modifier.padding(30), () => {
        const button = Modifier.testTag("add").clickable(() => count.value++);
        Box(button.padding(10), () => Text("Add"));
        Text(`Count ${count.value}`, live);
      }),
    );
  });
  const count = () => page.locator("[aria-live=polite]").textContent();
  await page.getByRole("button", { name: "Add" }).click();
  await page.getByText("Add").click();
  await page.getByTestId("add").click();
  await expect.poll(count).toBe("Count 3");
  // A screen reader clicks with no pointer.
  await page.getByRole("button").evaluate((button) => button.click());
  await expect.poll(count).toBe("Count 4");
});

test("elements follow their layouts' position, transform and clip", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Box, Modifier } = ui;
    window.x = ui.mutableStateOf(10);
    return mount(() => {
      Box(Modifier.offset(x.value, 20), () => Box(Modifier.size(40).testTag("moved")));
      Box(Modifier.offset(100, 100).scale(2), () => Box(Modifier.size(40).testTag("scaled")));
      Box(Modifier.offset(200, 200).size(50).clipToBounds(), () =>
        Box(Modifier.offset(30, 0).size(40).testTag("clipped")),
      );
    });
  });
  const boxOf = async (tag) => Object.values(await page.getByTestId(tag).boundingBox());
  expect(await boxOf("moved")).toEqual([10, 20, 40, 40]);
  expect(await boxOf("scaled")).toEqual([80, 80, 80, 80]);
  const tagsAt = () =>
    [245, 255].map((x) => host.shadowRoot.elementFromPoint(x, 210).dataset.testid ?? null);
  expect(await page.evaluate(tagsAt)).toEqual(["clipped", null]);
  await page.evaluate(() => {
    x.value = 70;
    return host.updateComplete;
  });
  expect(await boxOf("moved")).toEqual([70, 20, 40, 40]);
});

test("a range is a native slider, and setting it reaches the handler", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    window.volume = ui.mutableStateOf(2);
    const slider = ui.Modifier.size(200, 40).semantics((s) => {
      s.contentDescription = "Volume";
      s.progressBarRangeInfo = ui.ProgressBarRangeInfo(volume.value, [0, 10], { steps: 9 });
      s.setProgress((value) => {
        volume.value = Math.min(value, 8);
      });
    });
    return mount(() => ui.Box(slider));
  });
  const slider = page.getByRole("slider", { name: "Volume" });
  await slider.fill("5");
  expect(await page.evaluate(() => volume.value)).toBe(5);
  await slider.fill("10");
  await expect.poll(() => slider.inputValue()).toBe("8");

  // A drag that ends outside the host must not leave later settings taken for the pointer's.
  await page.mouse.move(20, 100);
  await page.mouse.down();
  await page.mouse.move(600, 500);
  await page.mouse.up();
  await slider.fill("3");
  expect(await page.evaluate(() => volume.value)).toBe(3);
});

test("a lazy list gives its size and positions, and scrolls when the browser asks", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { LazyColumn, Modifier, Text } = ui;
    window.state = ui.LazyListState();
    return mount(() =>
      LazyColumn(Modifier.fillMaxSize(), { state }, (list) =>
        list.items(5000, (index) => Text(`Row ${index}`, Modifier.height(50))),
      ),
    );
  });
  await page.evaluate(async () => {
    await state.scrollToItem(100);
    await host.updateComplete;
  });
  const first = page.getByRole("listitem").first();
  expect(await first.textContent()).toBe("Row 100");
  expect(await first.getAttribute("aria-posinset")).toBe("101");
  expect(await first.getAttribute("aria-setsize")).toBe("5000");
  expect((await first.boundingBox()).y).toBe(0);

  await page.getByRole("list").evaluate((list) => list.scrollBy(0, -150));
  await expect.poll(() => first.textContent()).toBe("Row 97");
  await expect.poll(async () => (await first.boundingBox()).y).toBe(0);
});

test("a pager is a carousel of numbered slides, and a request to scroll turns a page", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    window.state = ui.PagerState(() => 5);
    return mount(() =>
      ui.HorizontalPager(state, ui.Modifier.fillMaxSize(), (page) => ui.Text(`Page ${page}`)),
    );
  });
  const slides = () =>
    page
      .locator("[aria-roledescription=slide]")
      .evaluateAll((all) => all.map((it) => it.ariaLabel));
  expect(await slides()).toEqual(["1 / 5"]);
  await page.locator("[aria-roledescription=carousel]").evaluate((it) => it.scrollBy(100, 0));
  await expect.poll(slides).toEqual(["2 / 5"]);
  await expect.poll(async () => (await page.getByText("Page 1").boundingBox()).x).toBe(0);
});

test("users' strings stay text", async () => {
  const page = await openPage();
  const markup = '<img src="x" alt="added">';
  await page.evaluate((markup) => {
    const { AnnotatedString, BasicTextField, Column, HtmlView, Modifier, Text } = ui;
    return mount(() =>
      Column(() => {
        Text(markup, Modifier.testTag(`">${markup}`), { fontFamily: 'x"; color: red; a: "' });
        Text(AnnotatedString(markup));
        HtmlView(markup);
        BasicTextField(markup, () => {});
      }),
    );
  }, markup);
  await frames(page);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.getByRole("textbox").inputValue()).toBe(markup);
  const text = page.getByTestId(`">${markup}`).getByText(markup);
  expect(await text.evaluate((it) => getComputedStyle(it).color)).toBe("rgba(0, 0, 0, 0)");
});

test("a scroller keeps its place when it is reordered, and when it shrinks to nothing and back", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Column, key, LazyColumn, Modifier, Text } = ui;
    Object.assign(window, { order: ui.mutableStateOf("abc"), width: ui.mutableStateOf(100) });
    const List = (name) => {
      const state = ui.rememberLazyListState({ initialFirstVisibleItemIndex: 30 });
      LazyColumn(Modifier.size(width.value, 50), { state }, (list) =>
        list.items(99, (index) => Text(`${name}${index}`)),
      );
    };
    return mount(() =>
      Column(() => {
        for (const name of order.value) key(name, () => List(name));
      }),
    );
  });
  const tops = () =>
    Promise.all(
      ["a30", "b30", "c30"].map(async (it) => (await page.getByText(it).boundingBox()).y),
    );
  for (const change of ["order.value = 'cba'", "width.value = 0", "width.value = 100"]) {
    await page.evaluate(`${change}; host.updateComplete`);
    await frames(page, 3);
  }
  await expect.poll(tops).toEqual([100, 50, 0]);
});

test("a control far down a scroller is scrolled to and clicked", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Column, Modifier, Text } = ui;
    window.clicked = [];
    return mount(() =>
      Column(Modifier.verticalScroll(ui.rememberScrollState()), () => {
        for (let index = 0; index < 50; index++)
          Text(
            `Row ${index}.`,
            Modifier.height(50).clickable(() => clicked.push(index)),
          );
      }),
    );
  });
  for (const index of [40, 3, 49])
    await page.getByRole("button", { name: `Row ${index}.` }).click();
  expect(await page.evaluate(() => clicked)).toEqual([40, 3, 49]);
});

test("expanding, a long click and dismissing each have a way in", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Column, Modifier, Text } = ui;
    window.log = [];
    const isOpen = ui.mutableStateOf(false);
    const disclosure = Modifier.semantics((s) =>
      s[isOpen.value ? "collapse" : "expand"](() => {
        isOpen.value = !isOpen.value;
      }),
    );
    const dismissible = Modifier.semantics((s) => s.dismiss(() => log.push("dismiss")));
    const holdable = Modifier.combinedClickable({ onLongClick: () => log.push("long") }, () => {});
    return mount(() =>
      Column(dismissible, () => {
        Text("More", disclosure);
        Text("Hold", holdable);
      }),
    );
  });
  await page.getByRole("button", { expanded: false, name: "More" }).evaluate((it) => it.click());
  await page.getByRole("button", { expanded: true }).waitFor();
  await page.getByText("Hold").click({ button: "right" });
  await page.getByRole("button", { name: "Hold" }).press("ContextMenu");
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => log)).toEqual(["long", "dismiss"]);
});

test("replaced texts show their own words, styles and places", async () => {
  const page = await openPage();
  const shown = await page.evaluate(async () => {
    const { Column, key, Text } = ui;
    const link = ui.buildAnnotatedString((text) =>
      text.withLink(ui.LinkAnnotation.Url("#a"), () => text.append("link")),
    );
    const rows = ui.mutableStateOf([
      [link, 10],
      ["b", 20],
    ]);
    await mount(() =>
      Column(() => {
        for (const [text, fontSize] of rows.value)
          key(text, () => Text(text, { fontSize, lineHeight: 30 }));
      }),
    );
    rows.value = [
      ["b", 20],
      ["c", 12],
      ["d", 14],
    ];
    await host.updateComplete;
    return [...host.shadowRoot.querySelectorAll(".ce-text")].map(
      (it) => `${it.innerHTML} ${it.style.fontSize} ${it.getBoundingClientRect().y}`,
    );
  });
  expect(shown).toEqual(["b 20px 0", "c 12px 30", "d 14px 60"]);
});
