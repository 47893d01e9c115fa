import type { PropertyDeclaration } from "lit";
import { badArgument, checkFunction, checkNames } from "../../runtime/support/checks.js";
import { ComposeElement } from "./compose-element.js";

/** One of Lit's property declarations, with the value that stands in for null and undefined. */
export interface ComposePropertyDeclaration extends PropertyDeclaration {
  readonly default?: unknown;
}

type ValueOfType<Type> = Type extends NumberConstructor
  ? number
  : Type extends StringConstructor
    ? string
    : Type extends BooleanConstructor
      ? boolean
      : Type extends ArrayConstructor
        ? unknown[]
        : unknown;

const DECLARATION_NAMES = [
  ...["default", "type", "attribute", "reflect", "converter"],
  ...["hasChanged", "state", "noAccessor", "useDefault"],
];

/** Makes an attribute convert to the type of the default, unless the declaration names a type. */
function withType(name: string, declaration: ComposePropertyDeclaration): PropertyDeclaration {
  checkNames(`defineComposeElement's "${name}"`, declaration, DECLARATION_NAMES);
  const type = [Number, Boolean, Array, Object].find(
    (Type) => declaration.default?.constructor === Type,
  );
  return { type, ...declaration };
}

type Widened<Value> = Value extends boolean ? boolean : Value;

/** The values of declared properties: typed by their default, or else by their `type`. */
export type PropertyValuesOf<Declarations> = {
  -readonly [Name in keyof Declarations]: Declarations[Name] extends { default: infer Default }
    ? Widened<Default>
    : Declarations[Name] extends { type: infer Type }
      ? ValueOfType<Type> | undefined
      : string | undefined;
};

/**
 * Defines a custom element whose content is a composable, and returns its class. Reading a
 * property of `props` subscribes to it, in any phase. Without a DOM, nothing is registered.
 * To type its events, declare the content's `host` as a `ComposeElement<Events>`.
 */
export function defineComposeElement<
  Declarations extends Record<string, ComposePropertyDeclaration>,
  Events = Record<string, unknown>,
>(
  tag: string,
  properties: Declarations,
  content: (
    props: Readonly<PropertyValuesOf<Declarations>>,
    host: ComposeElement<Events> & PropertyValuesOf<Declarations>,
  ) => void,
): new () => ComposeElement<Events> & PropertyValuesOf<Declarations> {
  type Host = ComposeElement<Events> & PropertyValuesOf<Declarations>;
  const call = "defineComposeElement";
  checkFunction(call, "content", content);
  if (!/^[a-z][^A-Z\s]*-[^A-Z\s]*$/.test(tag))
    badArgument(call, "tag", tag, 'a lower-case name with a hyphen, such as "my-view"');

  class DefinedElement extends ComposeElement {
    static override properties = Object.fromEntries(
      Object.entries(properties).map(([name, declaration]) => [name, withType(name, declaration)]),
    );

    protected compose(): void {
      content(this as unknown as Host, this as unknown as Host);
    }
  }

  // Lit wraps accessors that the class already has, so these supply the defaults underneath it.
  for (const [name, declaration] of Object.entries(properties)) {
    const values = new WeakMap<object, unknown>();
    Object.defineProperty(DefinedElement.prototype, name, {
      configurable: true,
      get() {
        return values.get(this) ?? declaration.default;
      },
      set(value) {
        values.set(this, value);
      },
    });
  }
  if (typeof document !== "undefined") {
    if (customElements.get(tag)) badArgument(call, "tag", tag, "a name that is not defined yet");
    customElements.define(tag, DefinedElement);
  }
  return DefinedElement as unknown as new () => Host;
}
