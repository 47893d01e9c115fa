import {
  BasicText,
  Box,
  Column,
  key,
  Modifier,
  mutableStateOf,
  rememberScrollState,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "../../../ui/semantics/mirror/arrange.js";
import { MirrorTree } from "../../../ui/semantics/mirror/mirror-tree.js";
import { mount } from "../../support/mount.js";

function mirrorOf({ owner }) {
  const tree = new MirrorTree(owner.root);
  owner.listeners.push(tree);
  owner.geometryChanged(owner.root);
  tree.sync();
  return tree;
}

/** What the mirror shows, with each scroller's shift folded into its children's places. */
function describe(entry) {
  const { element, children, port, parent } = entry;
  const container = port?.content ?? element;
  const elements = children.map((child) => child.element);
  return {
    attributes: ["role", "data-testid", "aria-label"].map((name) => element.getAttribute(name)),
    text: element.textContent,
    top: Number.parseFloat(element.style.top || 0) + (parent?.port?.shiftY ?? 0),
    height: element.style.height,
    isInOrder: [...container.children]
      .filter((it) => elements.includes(it))
      .every((it, index) => it === elements[index]),
    children: children.map(describe),
  };
}

const KINDS = {
  plain: () => Modifier,
  padded: () => Modifier.padding(3),
  tagged: (id) => Modifier.testTag(`tag ${id}`),
  button: () => Modifier.clickable(() => {}),
  cleared: (id) =>
    Modifier.clearAndSetSemantics((s) => Object.assign(s, { contentDescription: `${id}` })),
  scroller: () => Modifier.height(30).verticalScroll(rememberScrollState()),
};

function Item({ id, kind, text, children }) {
  key(id, () => {
    if (children.length === 0) BasicText(text, KINDS[kind](id));
    else Column(KINDS[kind](id), () => children.forEach(Item));
  });
}

const itemsOf = (depth) =>
  fc.uniqueArray(
    fc.record({
      id: fc.nat(4),
      kind: fc.constantFrom("plain", ...Object.keys(KINDS)),
      text: fc.constantFrom("a", "b", "c\nd", ""),
      children: depth > 0 ? itemsOf(depth - 1) : fc.constant([]),
    }),
    { selector: ({ id }) => id, maxLength: 4 },
  );

test("after any changes, however many frames apart its syncs are, the mirror equals a new one", async () => {
  const items = mutableStateOf([]);
  const rule = await mount(() => Column(() => items.value.forEach(Item)), { height: 5000 });
  const tree = mirrorOf(rule);
  const steps = fc.sample(fc.tuple(itemsOf(2), fc.boolean()), { seed: 1, numRuns: 300 });
  for (const [next, syncs] of steps) {
    items.value = next;
    await rule.waitForIdle();
    if (!syncs) continue;
    tree.sync();
    const fresh = mirrorOf(rule);
    expect(describe(tree.root)).toEqual(describe(fresh.root));
    rule.owner.listeners.pop();
    fresh.dispose();
  }
});

test("state that a semantics block reads reaches the mirror without composing", async () => {
  const label = mutableStateOf("Off");
  const described = Modifier.size(9).semantics((s) => {
    s.contentDescription = label.value;
  });
  const rule = await mount(() => Box(described));
  const tree = mirrorOf(rule);
  label.value = "On";
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0 });
  tree.sync();
  expect(tree.root.element.querySelector("[role=img]").getAttribute("aria-label")).toBe("On");
});

test("traversalIndex orders siblings", async () => {
  const at = (traversalIndex) => Modifier.semantics((s) => Object.assign(s, { traversalIndex }));
  const rule = await mount(() =>
    Column(() => {
      BasicText("c", at(1));
      BasicText("b");
      BasicText("a", at(-1));
    }),
  );
  expect(mirrorOf(rule).root.element.textContent).toBe("abc");
});

test.each([
  ["bcdea", "a"],
  ["eabcd", "e"],
  ["aebcd", "e"],
  ["abxcde", "x"],
  ["edcba", "bade"],
])("arranging abcde as %s moves only %s", (order, moved) => {
  const container = document.createElement("div");
  const elements = {};
  for (const name of "abcdex")
    elements[name] = Object.assign(document.createElement("p"), { textContent: name });
  container.append(...[..."abcde"].map((name) => elements[name]));
  const inserted = new Set();
  arrange(
    container,
    [...order].map((name) => elements[name]),
    inserted,
  );
  expect(container.textContent).toBe(order);
  expect([...inserted].map((it) => it.textContent).join("")).toBe(moved);
});
