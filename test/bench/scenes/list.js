import { show } from "./floor.js";

const ROWS = Array.from({ length: 100_000 }, (_, id) => ({
  title: `Message number ${id}`,
  detail: `Sent to ${(id * 7) % 90} people on day ${id % 365}`,
}));
const STEP = 37;

export async function ours() {
  const { BasicText, Color, Column, LazyColumn, LazyListState, Modifier, TextStyle } = await import(
    "compose-elements"
  );
  const state = LazyListState();
  const title = TextStyle({ fontSize: 16, lineHeight: 20 });
  const detail = TextStyle({ fontSize: 14, lineHeight: 20, color: Color("#666") });
  await show(() =>
    LazyColumn(Modifier.fillMaxSize(), { state }, (list) =>
      list.items(ROWS, (row) =>
        Column(Modifier.padding(16, 8), () => {
          BasicText(row.title, { style: title });
          BasicText(row.detail, { style: detail });
        }),
      ),
    ),
  );
  return () => state.dispatchRawDelta(STEP);
}

export async function virtualizer() {
  const [{ html }] = await Promise.all([import("lit"), import("@lit-labs/virtualizer")]);
  const list = document.createElement("lit-virtualizer");
  list.scroller = true;
  list.style.height = "720px";
  list.items = ROWS;
  list.renderItem = (row) =>
    html`<div style="padding: 8px 16px"><div style="font-size: 16px">${row.title}</div><div style="color: #666">${row.detail}</div></div>`;
  document.body.append(list);
  await list.updateComplete;
  await list.layoutComplete;
  return (frame) => {
    list.scrollTop = (frame + 1) * STEP;
  };
}
