import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

const PROSE = "The quick brown fox jumps over the lazy dog, and then it sleeps until noon.";

/** How many pixels differ clearly, as a share of those that the first picture inks. */
function mismatch(a, b) {
  let inked = 0;
  let different = 0;
  for (let index = 0; index < a.data.length; index += 4) {
    if (a.data[index + 1] < 128) inked++;
    if (Math.abs(a.data[index + 1] - b.data[index + 1]) > 160) different++;
  }
  return different / inked;
}

/** Gives the page fonts for other scripts, since the machine may have none. */
function loadFontsFor(page, text) {
  return page.evaluate(async (characters) => {
    const family = 'Roboto, "Noto Sans Arabic", "Noto Sans Thai", "Noto Emoji"';
    document.body.style.fontFamily = family;
    await document.fonts.load(`16px ${family}`, characters);
  }, text);
}

test("the mirror's words lie on the drawn glyphs", async () => {
  const page = await openPage();
  await loadFontsFor(page, "مرحبا 123");
  await page.evaluate((prose) => {
    const { Column, FontWeight, Modifier, SpanStyle, Text, TextAlign } = ui;
    const styled = ui.buildAnnotatedString((text) => {
      text.append("Some ");
      text.withStyle(SpanStyle({ fontSize: 30, fontWeight: FontWeight.Bold }), () =>
        text.append("large"),
      );
      text.append(` words. ${prose}`);
    });
    return mount(
      () =>
        Column(Modifier.padding(13), () => {
          Text(prose, { fontSize: 18 });
          Text(prose, { fontSize: 18, lineHeight: 31, textAlign: TextAlign.Center });
          Text(prose, { fontSize: 18, letterSpacing: 2, textAlign: TextAlign.Justify });
          Text(styled, { fontSize: 18 });
          Text("مرحبا بالعالم 123", Modifier.fillMaxWidth(), {
            style: ui.TextStyle({ fontSize: 18, textDirection: ui.TextDirection.Content }),
          });
        }),
      "width: 300px",
    );
  }, PROSE);
  await page.evaluate(() => document.fonts.ready.then(() => host.updateComplete));
  const drawn = await capture(page);
  await page.evaluate(() => {
    host.shadowRoot.querySelector("canvas").hidden = true;
    for (const text of host.shadowRoot.querySelectorAll(".ce-text")) text.style.color = "black";
  });
  expect(mismatch(drawn, await capture(page))).toBeLessThan(0.02);
});

test("a selection over a line wrap is copied with no added break", async () => {
  const page = await openPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate((prose) => {
    const { Column, Modifier, Text } = ui;
    return mount(
      () =>
        Column(Modifier.padding(20).verticalScroll(ui.rememberScrollState()), () => {
          Text("Before", { lineHeight: 20 });
          Text(prose, { lineHeight: 20 });
          Text("Last", Modifier.padding({ top: 40 }), { lineHeight: 20 });
        }),
      "width: 200px; height: 300px",
    );
  }, PROSE);
  const { x, y, height } = await page.getByText(PROSE).boundingBox();
  expect(height).toBeGreaterThan(40);
  const copy = async () => {
    await frames(page);
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await page.keyboard.press("Control+c");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await page.mouse.move(x + 1, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 158, y + height - 10, { steps: 4 });
  expect(await copy()).toBe(PROSE);
  // Over the gap between two texts, the selection must not jump to somewhere else.
  await page.mouse.move(x + 100, y + height + 10, { steps: 2 });
  expect((await copy()).trim()).toBe(PROSE);
  await page.mouse.move(x + 150, y + height + 50, { steps: 2 });
  await page.mouse.up();
  expect(await copy()).toBe(`${PROSE}\nLast`);

  // A drag may also begin in the margin.
  await page.mouse.click(195, 290);
  await page.mouse.move(5, 30);
  await page.mouse.down();
  await page.mouse.move(190, y + height + 5, { steps: 6 });
  await page.mouse.up();
  expect(await copy()).toBe(`Before\n${PROSE}`);
});

test("find matches once over a wrap, is clipped with its scroller, and scrolls it", async () => {
  const page = await openPage();
  await page.evaluate((prose) => {
    const { Column, Modifier, Spacer, Text } = ui;
    window.scroll = ui.ScrollState(0);
    return mount(() =>
      Column(Modifier.size(160, 200).verticalScroll(scroll), () => {
        Spacer(Modifier.height(250));
        Text(prose, { lineHeight: 20 });
        Spacer(Modifier.height(250));
      }),
    );
  }, PROSE);
  const isTextAt = (y) => host.shadowRoot.elementFromPoint(20, y).matches(".ce-text");
  expect(await page.evaluate(isTextAt, 260)).toBe(false);
  const phrase = "brown fox jumps over the lazy dog";
  const matches = await page.evaluate((wanted) => {
    const control = document.body.appendChild(document.createElement("p"));
    control.textContent = "control";
    // The Chromium from npm finds nothing at all, so there the rendered text is searched instead.
    if (!find("control")) {
      getSelection().selectAllChildren(host.shadowRoot.querySelector(".ce-surface"));
      return String(getSelection()).split(wanted).length - 1;
    }
    getSelection().removeAllRanges();
    return [find(wanted), find(wanted)].filter(Boolean).length;
  }, phrase);
  expect(matches).toBe(1);
  // The find bar reveals a match like this; `find` itself does not inside a shadow root.
  await page.getByText(phrase).evaluate((text) => text.scrollIntoView());
  await expect.poll(() => page.evaluate(() => scroll.value)).toBe(250);
  await expect.poll(() => page.evaluate(isTextAt, 10)).toBe(true);
});

test("links open their address or call their listener, and a script URL does nothing", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Column, LinkAnnotation, Modifier, Text } = ui;
    window.log = [];
    const links = {
      address: LinkAnnotation.Url("#there"),
      listener: LinkAnnotation.Clickable("tag", ({ tag }) => log.push(tag)),
      script: LinkAnnotation.Url("javascript:log.push('ran')"),
      disguised: LinkAnnotation.Url(" Java\nScript:log.push('ran')"),
    };
    const around = Modifier.clickable(() => log.push("around"));
    return mount(() =>
      Column(around, () => {
        for (const [name, link] of Object.entries(links))
          Text(ui.buildAnnotatedString((text) => text.withLink(link, () => text.append(name))));
      }),
    );
  });
  for (const name of ["script", "disguised", "listener", "address"]) {
    await page.getByRole("link", { name }).click();
    await page.getByRole("link", { name }).press("Enter");
  }
  await frames(page);
  expect(await page.evaluate(() => [log, location.hash])).toEqual([["tag", "tag"], "#there"]);
});

test.each([
  ["a font", "latin", "U+0-FF", "iiii iiii iiii iiii", false],
  ["a second subset", "cyrillic", "U+400-4FF", "шшшш шшшш шшшш", false],
  ["a font, with no loadingdone event,", "latin", "U+0-FF", "iiii iiii iiii iiii", true],
])("%s that arrives late lays the text out again", async (_, subset, range, text, isSilent) => {
  const page = await openPage();
  const file = `@fontsource/roboto/files/roboto-${subset}-400-normal.woff2`;
  const arrival = {};
  arrival.promise = new Promise((resolve) => Object.assign(arrival, { resolve }));
  await page.route("**/late.woff2", async (route) => {
    await arrival.promise;
    await route.fulfill({ body: readFileSync(createRequire(import.meta.url).resolve(file)) });
  });
  await page.evaluate(
    ([unicodeRange, text, isSilent]) => {
      if (isSilent) document.fonts.addEventListener = () => {};
      document.fonts.add(new FontFace("Late", "url(/late.woff2)", { unicodeRange }));
      const onTextLayout = (layout) => {
        window.width = layout.size.width;
      };
      return mount(() => ui.Text(text, { onTextLayout }), "font-family: Late, monospace");
    },
    [range, text, isSilent],
  );
  const widths = () =>
    page.getByText(text).evaluate((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return { ours: width, browsers: Math.ceil(range.getBoundingClientRect().width - 0.02) };
    });
  const before = await widths();
  arrival.resolve();
  await expect.poll(async () => (await widths()).ours).not.toBe(before.ours);
  const after = await widths();
  expect(after.ours).toBe(after.browsers);
});

test("text in any script wraps where the browser wraps it, and an ellipsis cuts no grapheme", async () => {
  const page = await openPage();
  const texts = [
    "👨‍👩‍👧‍👦👩🏽‍🚀🇯🇵🇧🇷🇩🇪👍🏿🏳️‍🌈 family 👨‍👩‍👧‍👦🇫🇷🇮🇳🇰🇷🇲🇽",
    "春眠不觉晓，处处闻啼鸟。夜来风雨声，花落知多少。",
    "ภาษาไทยไม่มีช่องว่างระหว่างคำในประโยคเดียวกัน",
    "وصل القطار رقم 42 إلى المحطة في الساعة 10:30 صباحا",
  ];
  await loadFontsFor(page, texts.join());
  const results = await page.evaluate(async (texts) => {
    const { Column, Modifier, Text, TextDirection, TextOverflow, TextStyle } = ui;
    const style = TextStyle({ fontSize: 16, lineHeight: 24, textDirection: TextDirection.Content });
    const layouts = {};
    const keep = (name) => (layout) => {
      layouts[name] = layout;
    };
    await mount(() =>
      Column(Modifier.width(110).verticalScroll(ui.rememberScrollState()), () => {
        texts.forEach((text, index) => {
          Text(text, { style, onTextLayout: keep(index) });
          const cut = { maxLines: 2, overflow: TextOverflow.Ellipsis };
          Text(text, { style, ...cut, onTextLayout: keep(`cut ${index}`) });
        });
      }),
    );
    const elements = host.shadowRoot.querySelectorAll(".ce-text");
    return texts.map((text, index) => {
      const [whole, cut] = [layouts[index], layouts[`cut ${index}`]];
      const element = elements[2 * index];
      const starts = [...new Intl.Segmenter().segment(text)].map((it) => it.index);
      const browserLineOf = (offset, order) => {
        const range = document.createRange();
        range.setStart(element.firstChild, offset);
        range.setEnd(element.firstChild, starts[order + 1] ?? text.length);
        const { top, bottom } = [...range.getClientRects()].at(-1);
        return Math.floor(((top + bottom) / 2 - element.getBoundingClientRect().top) / 24);
      };
      return {
        ours: starts.map((offset) => whole.getLineForOffset(offset)).join(""),
        browsers: starts.map(browserLineOf).join(""),
        isCutWhole: starts.includes(cut.getLineEnd(1, { visibleEnd: true })),
        fits: cut.isLineEllipsized(1) && cut.getLineLeft(1) >= 0 && cut.getLineRight(1) <= 110.01,
        startsAtRight: whole.getLineLeft(0) > 0,
      };
    });
  }, texts);
  for (const [index, { ours, browsers, ...rest }] of results.entries()) {
    expect(ours, texts[index]).toBe(browsers);
    expect(rest).toEqual({ isCutWhole: true, fits: true, startsAtRight: index === 3 });
  }
});

test("font and colour come from the host's CSS, and follow it", async () => {
  const page = await openPage();
  await page.evaluate(() => mount(() => ui.Text("Ii", { fontSize: 90 }), "color: rgb(200, 0, 0)"));
  const ink = async () => (await capture(page)).at(12, 50);
  const width = async () => (await page.getByText("Ii").boundingBox()).width;
  expect(await ink()).toEqual([200, 0, 0, 255]);
  const before = await width();
  await page.evaluate(() => {
    host.style.color = "rgb(0, 0, 200)";
  });
  await expect.poll(ink).toEqual([0, 0, 200, 255]);
  await page.evaluate(() => {
    document.body.style.fontFamily = "monospace";
  });
  await expect.poll(width).not.toBe(before);
});

test("user-select: none on the host turns selection off", async () => {
  const page = await openPage();
  await page.evaluate(() =>
    mount(() => ui.Text("Some words", ui.Modifier.padding(20)), "height: 99px; user-select: none"),
  );
  await page.mouse.move(5, 25);
  await page.mouse.down();
  await page.mouse.move(80, 28, { steps: 4 });
  await page.mouse.up();
  await frames(page);
  expect(await page.evaluate(() => `${getSelection()}`)).toBe("");
});
