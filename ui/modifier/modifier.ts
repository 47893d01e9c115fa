import { readShortForm } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction, checkLambda } from "../../runtime/support/checks.js";
import { areArgumentsEqual } from "../../runtime/support/equality.js";
import { ModifierNode } from "./modifier-node.js";

/**
 * An immutable, ordered list of decorations for a layout. The first is the outermost.
 * Add chain methods by augmenting this interface and calling `registerModifier`.
 */
export interface Modifier {
  /** This modifier followed by another, or by what a function makes of this one. */
  andThen(other: Modifier | ((modifier: Modifier) => Modifier)): Modifier;
  /** Whether both have equal elements in the same order. */
  equals(other: unknown): boolean;
}

/** How the elements of one kind make and update their node. */
export interface ModifierNodeDefinition<Node extends ModifierNode, Args extends unknown[]> {
  create(...args: Args): Node;
  /** Called when the arguments change. Without it, the node is replaced. */
  update?(node: Node, ...args: NoInfer<Args>): void;
}

/** The definition of any kind of element. */
export type ElementKind = ModifierNodeDefinition<ModifierNode, unknown[]>;

/** The kind of `Modifier.composed` elements, which composition replaces before any node is made. */
export const COMPOSED: ElementKind = { create: () => new ModifierNode() };

/** A modifier is its last element, linked to the modifier before it. */
export class ModifierLink {
  readonly length: number;
  readonly isComposed: boolean;

  constructor(
    readonly previous: ModifierLink | null,
    readonly kind: ElementKind,
    readonly args: readonly unknown[],
  ) {
    this.length = previous ? previous.length + 1 : 0;
    this.isComposed = previous !== null && (kind === COMPOSED || previous.isComposed);
  }

  andThen(other: Modifier | ((modifier: Modifier) => Modifier)): Modifier {
    if (typeof other === "function") return asModifier(linkOf("andThen", other(asModifier(this))));
    const last = linkOf("andThen", other);
    if (this.length === 0) return other;
    if (last.length === 1) return asModifier(new ModifierLink(this, last.kind, last.args));
    const append = (before: ModifierLink, link: ModifierLink) =>
      new ModifierLink(before, link.kind, link.args);
    return asModifier(last.toArray().reduce(append, this));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ModifierLink) || other.length !== this.length) return false;
    let theirs = other;
    for (let ours: ModifierLink = this; ours !== theirs && ours.previous; ours = ours.previous) {
      if (ours.kind !== theirs.kind || !areArgumentsEqual(ours.args, theirs.args)) return false;
      theirs = theirs.previous as ModifierLink;
    }
    return true;
  }

  /** The elements, outermost first. */
  toArray(): ModifierLink[] {
    const links = new Array<ModifierLink>(this.length);
    for (let link: ModifierLink = this; link.previous; link = link.previous) {
      links[link.length - 1] = link;
    }
    return links;
  }
}

/** The link with its registered chain methods in view. */
export function asModifier(link: ModifierLink): Modifier {
  return link as unknown as Modifier;
}

/** The link behind a modifier. Anything else gets an error that names the call. */
export function linkOf(call: string, modifier: unknown): ModifierLink {
  if (modifier instanceof ModifierLink) return modifier;
  return badArgument(call, "modifier", modifier, "a Modifier, such as Modifier.padding(8)");
}

/** The empty modifier, from which every chain starts. */
export const EMPTY_MODIFIER = new ModifierLink(null, COMPOSED, []);

/** The empty modifier, and the class `Modifier.Node` that custom modifiers extend. */
export const Modifier = asModifier(EMPTY_MODIFIER) as Modifier & {
  readonly Node: typeof ModifierNode;
};
// On the prototype, so that the empty modifier has the same shape as all others.
Object.defineProperty(ModifierLink.prototype, "Node", { value: ModifierNode });

/** The types under `Modifier`. */
export declare namespace Modifier {
  /** The retained part of a modifier. */
  type Node = ModifierNode;
}

/**
 * Defines a kind of modifier. The result makes one from its arguments; two are equal, and the
 * update is skipped, when the arguments are.
 */
/* @__NO_SIDE_EFFECTS__ */
export function ModifierNodeElement<Node extends ModifierNode, Args extends unknown[]>(
  definition: ModifierNodeDefinition<Node, Args>,
): (...args: Args) => Modifier {
  checkFunction("ModifierNodeElement", "create", definition?.create);
  const kind = definition as unknown as ElementKind;
  return (...args) => asModifier(new ModifierLink(EMPTY_MODIFIER, kind, args));
}

/** Adds a chain method that appends the factory's result. Declare it on `Modifier` first. */
export function registerModifier<Name extends keyof Modifier>(
  name: Name,
  factory: (...args: Parameters<Modifier[Name]>) => Modifier,
): void {
  checkFunction("registerModifier", "factory", factory);
  if (
    ["then", "andThen", "equals", "toArray", "Node"].includes(name) ||
    Object.hasOwn(EMPTY_MODIFIER, name)
  ) {
    badArgument("registerModifier", "name", name, "a name that Modifier does not use itself");
  }
  Object.defineProperty(ModifierLink.prototype, name, {
    configurable: true,
    value(this: ModifierLink, ...args: Parameters<Modifier[Name]>) {
      if (!(this instanceof ModifierLink)) {
        throw new TypeError(`Modifier.${name} was passed, not called. Write .${name}(…).`);
      }
      return this.andThen(factory(...args));
    },
  });
}

/** The option that every layout takes. */
export interface ModifierOptions {
  modifier?: Modifier;
}

/** A composable's options, of which `modifier` may also stand bare before the rest. */
export type ModifierArgs<Options> =
  [options?: Options] | [modifier: Modifier, options?: Omit<Options, "modifier">];

/** The same, followed by a trailing lambda. */
export type ContentArgs<Options, Lambda> =
  | [content: Lambda]
  | [options: Modifier | Options, content: Lambda]
  | [modifier: Modifier, options: Omit<Options, "modifier">, content: Lambda];

/** Whether the value is a `Modifier`. */
export function isModifier(value: unknown): value is Modifier {
  return value instanceof ModifierLink;
}

/** Reads `(modifier?, options?)` from the start of a composable's arguments. */
export function readOptions<Options extends ModifierOptions>(
  args: readonly unknown[],
): Partial<Options> {
  const options = readShortForm<Options>(args, "modifier", isModifier);
  if (isModifier(args[1])) {
    badArgument("A composable", "the second option", "a Modifier", "the modifier before the rest");
  }
  return options;
}

/** The trailing lambda of a composable that must have one. */
export function readContent<Lambda>(call: string, args: readonly unknown[]): Lambda {
  return checkLambda<Lambda>(call, "the last argument", args);
}
