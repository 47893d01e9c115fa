import { Box, Key, LazyColumn, LazyListState, Modifier } from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

test("a row that takes focus comes out from under the stuck header, which itself moves nothing", async () => {
  const state = LazyListState();
  const row = (tag) => Box(Modifier.fillMaxWidth().height(50).testTag(tag).focusable());
  const rule = await mount(() =>
    LazyColumn({ state }, (list) => {
      list.stickyHeader(() => row("header"));
      list.items(40, (index) => row(`row ${index}`));
    }),
  );
  await rule.runOnIdle(() => state.dispatchRawDelta(520));
  await rule.onNodeWithTag("header").requestFocus();
  await rule.onRoot().performKeyInput((keys) => keys.pressKey(Key.A));
  expect(rule.boundsOf("row 10").top).toBe(30);
  await rule.onNodeWithTag("row 9").requestFocus();
  expect(rule.boundsOf("row 9").top).toBe(50);
});
