import { group } from "../../runtime/composition/composable.js";
import { checkFunction } from "../../runtime/support/checks.js";
import {
  asModifier,
  COMPOSED,
  EMPTY_MODIFIER,
  linkOf,
  Modifier,
  ModifierLink,
  registerModifier,
} from "./modifier.js";

type Factory = (modifier: Modifier) => Modifier;

declare module "./modifier.js" {
  interface Modifier {
    /** A modifier with state: the factory is composed anew for each layout that it is applied to. */
    composed(factory: (modifier: Modifier) => Modifier): Modifier;
  }
}

registerModifier("composed", (factory) => {
  checkFunction("Modifier.composed", "factory", factory);
  return asModifier(new ModifierLink(EMPTY_MODIFIER, COMPOSED, [factory]));
});

/** Replaces each `composed` element by what its factory returns. It must run in composition. */
export function materialize(modifier: ModifierLink): ModifierLink {
  if (!modifier.isComposed) return modifier;
  const call = "Modifier.composed";
  let result = EMPTY_MODIFIER;
  for (const { kind, args } of modifier.toArray()) {
    if (kind === COMPOSED) {
      const factory = args[0] as Factory;
      const made = group(call, COMPOSED, factory, () =>
        materialize(linkOf(call, factory(Modifier))),
      );
      result = linkOf(call, result.andThen(asModifier(made)));
    } else {
      result = new ModifierLink(result, kind, args);
    }
  }
  return result;
}
