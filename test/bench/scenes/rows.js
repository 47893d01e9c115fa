import { show } from "./floor.js";

const COUNT = 1000;
const WORDS = ["quiet", "amber", "rapid", "hollow", "silver", "gentle", "narrow"];
const rowsFrom = (first) =>
  Array.from({ length: COUNT }, (_, index) => ({
    id: first + index,
    label: `A ${WORDS[(first + index) % 7]} row, number ${first + index}`,
  }));

/** Gives `update` a new array each frame: all new rows, or the same with every tenth relabelled. */
function keepChanging({ change }, update) {
  const first = rowsFrom(0);
  return (frame) => {
    if (change === "all") update(rowsFrom((frame + 1) * COUNT));
    else
      update(
        first.map((row, index) =>
          index % 10 === 0 ? { ...row, label: `${row.label} (${frame})` } : row,
        ),
      );
  };
}

export async function ours(options) {
  const {
    BasicText,
    Column,
    composable,
    key,
    Modifier,
    mutableStateOf,
    rememberScrollState,
    TextStyle,
  } = await import("compose-elements");
  const rows = mutableStateOf(rowsFrom(0));
  const style = TextStyle({ fontSize: 14, lineHeight: 20 });
  const RowView = composable((row) => BasicText(row.label, Modifier.padding(8, 2), { style }));
  await show(() =>
    Column(Modifier.fillMaxSize().verticalScroll(rememberScrollState()), () => {
      for (const row of rows.value) key(row.id, () => RowView(row));
    }),
  );
  return keepChanging(options, (next) => {
    rows.value = next;
  });
}

export async function lit(options) {
  const [{ html, render }, { repeat }] = await Promise.all([
    import("lit"),
    import("lit/directives/repeat.js"),
  ]);
  document.head.appendChild(document.createElement("style")).textContent =
    ".row { padding: 2px 8px }";
  const update = (rows) =>
    render(
      html`<div style="height: 720px; overflow-y: auto">${repeat(
        rows,
        (row) => row.id,
        (row) => html`<div class="row">${row.label}</div>`,
      )}</div>`,
      document.body,
    );
  update(rowsFrom(0));
  return keepChanging(options, update);
}
