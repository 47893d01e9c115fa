import { Box, Color, Modifier, mutableStateOf, TextStyle } from "compose-elements";
import {
  contentColorFor,
  darkColorScheme,
  darkColors,
  HorizontalDivider,
  Icon,
  Icons,
  LocalContentColor,
  LocalTextStyle,
  lightColorScheme,
  MaterialTheme,
  Surface,
  Typography,
} from "compose-elements/material";
import { expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

test("a surface follows the theme, and gives its content the matching colour", async () => {
  const isDark = mutableStateOf(false);
  let contentColor;
  const rule = await mount(() =>
    MaterialTheme({ colorScheme: isDark.value ? darkColorScheme() : lightColorScheme() }, () =>
      Surface(Modifier.size(50), { color: MaterialTheme.colorScheme.primary }, () => {
        contentColor = LocalContentColor.current;
      }),
    ),
  );
  expect([rule.pixelAt(5, 5), contentColor]).toEqual([Color(0xff6750a4), Color.White]);
  await rule.runOnIdle(() => (isDark.value = true));
  expect([rule.pixelAt(5, 5), contentColor]).toEqual([Color(0xffd0bcff), Color(0xff381e72)]);
});

test("a scheme that is made anew but equal recomposes no reader", async () => {
  const tick = mutableStateOf(0);
  let runs = 0;
  const reader = () => void (MaterialTheme.colorScheme && runs++);
  const content = () => Box(reader);
  const rule = await mount(() => {
    void tick.value;
    MaterialTheme({ colorScheme: lightColorScheme({ primary: Color.Red }) }, content);
  });
  await rule.runOnIdle(() => tick.value++);
  expect(runs).toBe(1);
});

test("the older colours and the scheme follow each other, and inner themes inherit", async () => {
  const seen = [];
  const look = () => {
    const { colors, colorScheme } = MaterialTheme;
    seen.push([
      colors.primary,
      colorScheme.primary,
      colors.isLight,
      LocalTextStyle.current.fontSize,
    ]);
  };
  const typography = Typography({ bodyLarge: TextStyle({ fontSize: 21 }) });
  await mount(() => {
    MaterialTheme({ colors: darkColors({ primary: Color.Green }), typography }, () =>
      MaterialTheme(look),
    );
    MaterialTheme({ colorScheme: lightColorScheme({ primary: Color.Red }) }, look);
  });
  expect(seen).toEqual([
    [Color.Green, Color.Green, false, 21],
    [Color.Red, Color.Red, true, 16],
  ]);
});

test("tonal elevation adds up, and an unknown background keeps the content colour", async () => {
  let fallback;
  const rule = await mount(() =>
    Surface(Modifier.size(40), { tonalElevation: 1 }, () =>
      Surface(Modifier.padding(10), { tonalElevation: 2 }, () => {
        fallback = contentColorFor(Color.Cyan);
      }),
    ),
  );
  const { surface, primary, onSurface } = lightColorScheme();
  const tinted = (alpha) => primary.copy({ alpha }).compositeOver(surface);
  expect([rule.pixelAt(2, 2), rule.pixelAt(20, 20)]).toEqual([tinted(0.0512), tinted(0.0824)]);
  expect(fallback).toEqual(onSurface);
});

test("a surface keeps taps from what lies under it", async () => {
  let clicks = 0;
  const rule = await mount(() =>
    Box(() => {
      Box(Modifier.size(80).clickable(() => clicks++));
      Surface(Modifier.size(80).testTag("sheet"), () => {});
    }),
  );
  await rule.onNodeWithTag("sheet").performClick();
  expect(clicks).toBe(0);
});

test("a wrong role or colour is named", () => {
  expect(() => lightColorScheme({ primry: Color.Red })).toThrow(
    /lightColorScheme.*"primry".*primary/,
  );
  expect(() => darkColorScheme({ error: "red" })).toThrow(
    /darkColorScheme: error is "red". Pass a Color/,
  );
});

test("every icon draws in its tint, and directional ones mirror", async () => {
  const icon = mutableStateOf(Icons.Filled.Add);
  const content = () => Icon(icon.value, null, Modifier.testTag("icon"), { tint: Color.Red });
  const rule = await mount(content, { width: 24, height: 24 });
  for (const next of Object.values(Icons.Filled)) {
    await rule.runOnIdle(() => (icon.value = next));
    const pixels = new Uint32Array(rule.capturePixels().data.buffer);
    expect(pixels.filter((it) => it === 0xff0000ff).length, next.name).toBeGreaterThan(3);
  }
  icon.value = Icons.AutoMirrored.Filled.Send;
  const rtl = await mount(content, { width: 24, height: 24, layoutDirection: "Rtl" });
  expect([rtl.pixelAt(20, 6).alpha, rtl.pixelAt(3, 6).alpha]).toEqual([1, 0]);
});

test("a divider is a line across its parent", async () => {
  const rule = await mount(() => HorizontalDivider(Modifier.testTag("line"), { thickness: 2 }));
  expect(xywh(rule.boundsOf("line"))).toEqual([0, 0, 400, 2]);
  expect(rule.pixelAt(399, 1)).toEqual(lightColorScheme().outlineVariant);
});
