// Programs whose identity is under test. They run as they are, and bundled with and without the plugin.
import { composable, key, mutableStateOf, remember } from "compose-elements/runtime";

/** Each program logs `name:serial` for every remembered value, under a flag that starts as true. */
export function createPrograms(log) {
  const flag = mutableStateOf(true);
  let serial = 0;
  const slot = (name) => log.push(`${name}:${remember(() => serial++)}`);
  const Item = composable((name, _flag) => slot(name));
  const Wrapper = composable((content) => content());
  const fail = () => {
    throw new Error("expected");
  };

  const distinct = {
    lambdas() {
      if (flag.value) Wrapper(() => slot("a"));
      Wrapper(() => slot("kept"));
    },
    remembers() {
      if (flag.value) remember(() => serial++);
      log.push(`kept:${remember(() => 100 + serial++)}`);
    },
    keys() {
      for (const name of flag.value ? ["a", "kept"] : ["kept", "b"]) key(name, () => slot(name));
    },
  };

  const identical = {
    if() {
      if (flag.value) Item("a", flag.value);
      Item("kept", flag.value);
    },
    ternary() {
      void (flag.value ? slot("a") : null);
      slot("kept");
    },
    and() {
      void (flag.value && slot("a"));
      slot("kept");
    },
    loop() {
      for (let index = 0; index < (flag.value ? 3 : 1); index++) slot("a");
      slot("kept");
    },
    earlyReturn() {
      const maybe = () => {
        if (!flag.value) return;
        slot("a");
      };
      maybe();
      slot("kept");
    },
    optionalCall() {
      (flag.value ? { slot } : null)?.slot("a");
      slot("kept");
    },
    caughtError() {
      try {
        slot("a");
        if (flag.value) fail();
      } catch {
        slot("b");
      }
      slot("kept");
    },
  };
  return { flag, distinct, identical };
}
