import "../../support/roboto.js";
import {
  Alignment,
  BasicText,
  Box,
  buildAnnotatedString,
  Color,
  Constraints,
  em,
  FontWeight,
  LayoutDirection,
  Modifier,
  mutableStateOf,
  Offset,
  Row,
  SpanStyle,
  TextAlign,
  TextMeasurer,
  TextOverflow,
  TextStyle,
} from "compose-elements";
import { Text } from "compose-elements/material";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

const style = TextStyle({ fontSize: 16 });
const measure = (text, maxWidth = Infinity, options = {}) =>
  TextMeasurer().measure(text, { style, constraints: Constraints({ maxWidth }), ...options });
const linesOf = (text, result) =>
  Array.from({ length: result.lineCount }, (_, line) =>
    String(text).slice(result.getLineStart(line), result.getLineEnd(line, { visibleEnd: true })),
  );

test("text wraps at spaces and then fills the width it was given", () => {
  const text = "one two three four";
  const result = measure(text, 70);
  expect(linesOf(text, result)).toEqual(
    ["one two", "three four"].flatMap((line) =>
      measure(line).size.width > 70 ? line.split(" ") : line,
    ),
  );
  expect([result.size.width, result.size.height]).toEqual([70, 19 * result.lineCount]);
});

test("every newline starts a line, and empty text is one line tall", () => {
  expect(linesOf("a\r\n\nb\n", measure("a\r\n\nb\n"))).toEqual(["a", "", "b", ""]);
  expect([...measure("").size]).toEqual([0, 19]);
});

test("lines cover the text, fit the width and cut no grapheme, with or without spans", () => {
  const word = fc.constantFrom(
    "a",
    "word",
    "extraordinarily",
    " ",
    "  ",
    "\n",
    "👨‍👩‍👧",
    "🇯🇵",
    "漢字",
    "é",
    "-",
    "مرحبا",
    "\t",
  );
  fc.assert(
    fc.property(
      fc.array(word, { maxLength: 20 }),
      fc.integer({ min: 70, max: 200 }),
      fc.boolean(),
      (words, width, isStyled) => {
        const plain = words.join("");
        const styled = buildAnnotatedString((b) => {
          for (const [index, it] of words.entries())
            b.withStyle(SpanStyle({ fontWeight: index % 2 ? 700 : 400 }), () => b.append(it));
        });
        const result = measure(isStyled ? styled : plain, width);
        const cuts = [
          ...Array.from(new Intl.Segmenter().segment(plain), ({ index }) => index),
          plain.length,
        ];
        for (let line = 0; line < result.lineCount; line++) {
          expect(result.getLineStart(line)).toBe(line ? result.getLineEnd(line - 1) : 0);
          expect(cuts).toContain(result.getLineStart(line));
          expect(result.getLineRight(line)).toBeLessThanOrEqual(width + 1.5);
        }
        expect(result.getLineEnd(result.lineCount - 1)).toBe(plain.length);
      },
    ),
    { seed: 7, numRuns: 200 },
  );
});

test("an ellipsis ends the last allowed line, inside the width", () => {
  const result = measure("The quick brown fox jumps over the lazy dog", 100, {
    maxLines: 2,
    overflow: TextOverflow.Ellipsis,
  });
  expect([
    result.lineCount,
    result.isLineEllipsized(0),
    result.isLineEllipsized(1),
    result.hasVisualOverflow,
  ]).toEqual([2, false, true, true]);
  expect(result.getLineRight(1)).toBeGreaterThan(85);
  expect(result.getLineRight(1)).toBeLessThanOrEqual(100);
});

test("alignment follows the layout direction", () => {
  const leftOf = (textAlign, layoutDirection) => {
    const result = measure("Hi", 0, {
      style: style.copy({ textAlign }),
      constraints: Constraints.fixedWidth(100),
      layoutDirection,
    });
    return Math.round(
      (result.getLineLeft(0) / (100 - result.getLineRight(0) + result.getLineLeft(0))) * 100,
    );
  };
  const aligns = [TextAlign.Start, TextAlign.Center, TextAlign.End, TextAlign.Left];
  expect(aligns.map((it) => leftOf(it, LayoutDirection.Ltr))).toEqual([0, 50, 100, 0]);
  expect(aligns.map((it) => leftOf(it, LayoutDirection.Rtl))).toEqual([100, 50, 0, 0]);
});

test("line height and letter spacing take pixels or ems", () => {
  const result = measure("abcd\nabcd", Infinity, {
    style: style.copy({ lineHeight: em(2), letterSpacing: 5 }),
  });
  expect(result.size.height).toBe(64);
  expect(Math.abs(result.size.width - measure("abcd").size.width - 20)).toBeLessThanOrEqual(1);
});

test("a point and an offset map to each other", () => {
  const result = measure("Hello\nworld");
  expect(result.getOffsetForPosition(result.getBoundingBox(8).topLeft.plus(Offset(1, 5)))).toBe(8);
});

test("styled stretches of right-to-left text are laid out from the right, numbers from the left", () => {
  const text = buildAnnotatedString((b) => {
    b.append("אבג ");
    b.withStyle(SpanStyle({ fontWeight: FontWeight.Bold }), () => b.append("12"));
    b.append("34 דה");
  });
  const result = measure(text, Infinity, { layoutDirection: LayoutDirection.Rtl });
  const byPosition = [0, 4, 7, 9].sort(
    (a, b) => result.getBoundingBox(a).left - result.getBoundingBox(b).left,
  );
  expect(byPosition).toEqual([9, 4, 7, 0]);
});

test("a colour producer repaints the glyphs without composing or measuring", async () => {
  const color = mutableStateOf(Color.Red);
  const rule = await mount(() =>
    BasicText("I", {
      style: TextStyle({ fontSize: 100, fontWeight: 700 }),
      color: () => color.value,
    }),
  );
  expect(rule.pixelAt(14, 60)).toEqual(Color.Red);
  color.value = Color.Blue;
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0, recorded: 1 });
  expect(rule.pixelAt(14, 60)).toEqual(Color.Blue);
});

test("texts of two sizes share a baseline in a row", async () => {
  const baselines = {};
  const label = (tag, fontSize) =>
    Text("x", {
      fontSize,
      modifier: Modifier.testTag(tag).alignByBaseline(),
      onTextLayout: (it) => Object.assign(baselines, { [tag]: it.firstBaseline }),
    });
  const rule = await mount(() =>
    Box({ contentAlignment: Alignment.TopStart }, () =>
      Row(() => [label("small", 10), label("large", 40)]),
    ),
  );
  expect(rule.boundsOf("small").top + baselines.small).toBe(baselines.large);
});

test("bad text and styles get errors that name the fix", async () => {
  await expect(mount(() => Text(undefined))).rejects.toThrow(
    "Text: text is undefined. Pass a string",
  );
  await expect(mount(() => Text("a", { maxLines: 0 }))).rejects.toThrow("maxLines is 0");
  expect(() => TextStyle({ fontSize: Number.NaN })).toThrow("fontSize is NaN");
  expect(() => TextStyle({ color: "red" })).toThrow("Pass a Color");
});
