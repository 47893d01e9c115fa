import { composable, DisposableEffect, key, mutableStateOf, remember } from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRule } from "../support/mount.js";
import { errorsOf, Named } from "./support.js";

const VARIABLES = 4;
const variable = fc.nat(VARIABLES - 1);
const { block } = fc.letrec((tie) => ({
  block: fc.array(tie("statement"), { maxLength: 4 }),
  statement: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.record({ kind: fc.constant("leaf"), variable }),
    fc.record({
      kind: fc.constantFrom("if", "loop", "keyed", "scope", "node"),
      variable,
      body: tie("block"),
    }),
    fc.record({
      kind: fc.constantFrom("if", "loop", "keyed", "scope", "node", "throw"),
      variable,
      body: tie("block"),
    }),
  ),
}));
const writes = fc.array(fc.array(fc.tuple(variable, fc.nat(5)), { minLength: 1, maxLength: 3 }), {
  minLength: 4,
  maxLength: 12,
});

const ORDERS = ["abc", "cba", "b", "", "cad", "bdca"];

/** Interprets a program as composables. `useKeys` gives every statement an identity, as the plugin would. */
function interpret(program, values, useKeys) {
  const states = values.map((value) => mutableStateOf(value));
  const run = { states, children: new Map(), live: new Map(), effects: [] };

  const Leaf = composable((path, index) => {
    const identity = remember(() => ({}));
    DisposableEffect(path, () => {
      const effect = { disposals: 0, path, identity };
      run.effects.push(effect);
      return () => void effect.disposals++;
    });
    Named(`${path}=${states[index].value}`);
  });
  const Scope = composable((body, path) => emitAll(body, path));
  const Node = (path, body) =>
    Named(
      path,
      () => emitAll(body, path),
      (names) => run.children.set(path, names),
    );

  function emit({ kind, variable, body }, path) {
    if (kind === "leaf") return Leaf(path, variable);
    if (kind === "scope") return Scope(body, path);
    if (kind === "node") return Node(path, body);
    const value = states[variable].value;
    if (kind === "throw" && value === 5) throw new Error("planned");
    if (kind === "if" && value % 2 === 0) emitAll(body, path);
    if (kind === "keyed")
      for (const name of ORDERS[value]) key(name, () => emitAll(body, path + name));
    if (kind !== "loop") return;
    for (let index = 0; index < value % 3; index++)
      key(useKeys && index, () => emitAll(body, `${path}#${index}`));
  }

  function emitAll(statements, path) {
    statements.forEach((statement, index) => {
      if (useKeys) key(index, () => emit(statement, `${path}/${index}`));
      else emit(statement, `${path}/${index}`);
    });
  }

  const print = (path) =>
    (run.children.get(path) ?? [])
      .map((name) => (name.includes("=") ? name : `${name}(${print(name)})`))
      .join();
  return { ...run, content: () => Node("", program), print: () => print("") };
}

/** What a fresh composition shows, or null if it throws. */
async function freshTree(program, values) {
  const fresh = interpret(program, values, false);
  const rule = createRule();
  const failed = await rule.setContent(fresh.content).then(
    () => false,
    () => true,
  );
  rule.takeErrors();
  rule.dispose();
  return failed ? null : fresh.print();
}

test.each([true, false])(
  "random programs stay equal to a fresh composition (statements keyed: %s)",
  async (useKeys) => {
    const property = fc.asyncProperty(block, writes, async (program, steps) => {
      const run = interpret(program, Array(VARIABLES).fill(0), useKeys);
      const alive = () =>
        new Map(run.effects.filter((it) => it.disposals === 0).map((it) => [it.path, it.identity]));
      const rule = createRule();
      await rule.setContent(run.content);
      for (const step of steps) {
        const before = alive();
        const errors = await errorsOf(rule, () => {
          for (const [index, value] of step) run.states[index].value = value;
        });
        expect(errors.filter((message) => message !== "planned")).toEqual([]);
        const expected = await freshTree(
          program,
          run.states.map((state) => state.value),
        );
        if (expected !== null) {
          expect(run.print()).toBe(expected);
          expect([...alive().keys()].sort()).toEqual((expected.match(/[^,(]+(?==)/g) ?? []).sort());
        }
        if (!useKeys) continue;
        for (const [path, identity] of alive()) expect(before.get(path) ?? identity).toBe(identity);
      }
      rule.dispose();
      expect(run.effects.filter((effect) => effect.disposals !== 1)).toEqual([]);
    });
    await fc.assert(property, { seed: 2718, numRuns: 120 });
  },
);
