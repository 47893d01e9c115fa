import { Layout, layout, Modifier } from "compose-elements";

/** Runs `change`, then lets the rule settle. */
export async function after(rule, change) {
  change();
  await rule.waitForIdle();
}

/** The messages of the errors that `change` and the next frame report. */
export async function errorsOf(rule, change) {
  change();
  const thrown = await rule.frame().then(
    () => [],
    (error) => error.errors ?? [error],
  );
  return [...thrown, ...rule.takeErrors()].map((error) => error.message);
}

/** A layout with a name. `onTree` gets the names of its children at each measure. */
export function Named(name, content = () => {}, onTree = undefined) {
  Layout(content, Modifier.layoutId(name), (children, constraints) => {
    const placeables = children.map((child) => child.measure(constraints));
    onTree?.(children.map((child) => child.layoutId));
    return layout(0, 0, () => {
      for (const placeable of placeables) placeable.place(0, 0);
    });
  });
}
