import { Offset } from "../../../graphics/geometry/offset.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import type { CoroutineScope } from "../../../runtime/coroutines/coroutine-scope.js";
import { Task } from "../../../runtime/coroutines/task.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { ModifierNode } from "../../modifier/modifier-node.js";
import { Velocity } from "../velocity/velocity.js";

/** Where a delta comes from: a drag, wheel or key, or else the frames of a fling. */
export const NestedScrollSource = { UserInput: "UserInput", SideEffect: "SideEffect" } as const;
/** One of the `NestedScrollSource` values. */
export type NestedScrollSource = (typeof NestedScrollSource)[keyof typeof NestedScrollSource];

/**
 * Takes part in the scrolling of the scrollers inside a layout. Each method returns what it
 * consumed. Signs are the pointer's: a finger moving up is negative.
 */
export interface NestedScrollConnection {
  /** Before the child scrolls; outermost connections first. */
  onPreScroll?(available: Offset, source: NestedScrollSource): Offset;
  /** After the child has scrolled; innermost connections first. */
  onPostScroll?(consumed: Offset, available: Offset, source: NestedScrollSource): Offset;
  /** Before the child flings, which waits for the result. */
  onPreFling?(available: Velocity): Velocity | Promise<Velocity>;
  /** After the child's fling has ended. */
  onPostFling?(consumed: Velocity, available: Velocity): Velocity | Promise<Velocity>;
}

/** A connection that forgot to return, or returned NaN, must not poison the scroller's position. */
function checked<Value extends Offset | Velocity>(method: string, value: Value): Value {
  if (!Number.isNaN(value?.x + value?.y)) return value;
  return badArgument(method, "the result", value, "back what was consumed, or Zero");
}

class Dispatcher {
  /** @internal */
  node: NestedScrollNode | null = null;

  /** A scope that lives as long as the modifier that holds this dispatcher. */
  get coroutineScope(): CoroutineScope {
    if (this.node) return this.node.coroutineScope;
    throw new Error(
      "NestedScrollDispatcher.coroutineScope: pass the dispatcher to a Modifier.nestedScroll first.",
    );
  }

  /** Offers a delta to the ancestors before scrolling. Returns what they consumed. */
  dispatchPreScroll(available: Offset, source: NestedScrollSource): Offset {
    let taken = Offset.Zero;
    for (const connection of this.#ancestors().reverse()) {
      if (!connection.onPreScroll) continue;
      taken = taken.plus(
        checked("onPreScroll", connection.onPreScroll(available.minus(taken), source)),
      );
    }
    return taken;
  }

  /** Offers what is left after scrolling. Returns what the ancestors consumed. */
  dispatchPostScroll(consumed: Offset, available: Offset, source: NestedScrollSource): Offset {
    let taken = Offset.Zero;
    for (const connection of this.#ancestors()) {
      if (!connection.onPostScroll) continue;
      const own = connection.onPostScroll(consumed.plus(taken), available.minus(taken), source);
      taken = taken.plus(checked("onPostScroll", own));
    }
    return taken;
  }

  /** Offers a velocity to the ancestors before flinging. Gives what they consumed. */
  dispatchPreFling(available: Velocity, options?: SuspendOptions): Promise<Velocity> {
    return this.#offer("onPreFling", this.#ancestors().reverse(), options, (connection, taken) =>
      connection.onPreFling?.(available.minus(taken)),
    );
  }

  /** Offers what is left after a fling. Gives what the ancestors consumed. */
  dispatchPostFling(
    consumed: Velocity,
    available: Velocity,
    options?: SuspendOptions,
  ): Promise<Velocity> {
    return this.#offer("onPostFling", this.#ancestors(), options, (connection, taken) =>
      connection.onPostFling?.(consumed.plus(taken), available.minus(taken)),
    );
  }

  #offer(
    method: "onPreFling" | "onPostFling",
    connections: NestedScrollConnection[],
    options: SuspendOptions | undefined,
    ask: (
      connection: NestedScrollConnection,
      taken: Velocity,
    ) => Velocity | Promise<Velocity> | undefined,
  ): Promise<Velocity> {
    return Task.forCall(options).run(async (task) => {
      let taken = Velocity.Zero;
      for (const connection of connections.filter((it) => it[method])) {
        const own = await Task.forCall(task).run(() => ask(connection, taken));
        taken = taken.plus(checked(method, own as Velocity));
      }
      return taken;
    });
  }

  /** Innermost first. */
  #ancestors(): NestedScrollConnection[] {
    const connections: NestedScrollConnection[] = [];
    for (let node = this.node?.parent(); node; node = node.parent())
      connections.push(node.connection);
    return connections;
  }
}

/** Lets a custom scroller share its deltas and velocities with the connections around it. */
export interface NestedScrollDispatcher extends Dispatcher {}

/** Creates a `NestedScrollDispatcher`, to be given to `Modifier.nestedScroll`. */
export const NestedScrollDispatcher = constructorOf(
  Dispatcher,
  (): NestedScrollDispatcher => new Dispatcher(),
);

/** One link in the chain of nested scrolling. */
export class NestedScrollNode extends ModifierNode {
  constructor(
    public connection: NestedScrollConnection,
    public dispatcher: NestedScrollDispatcher | null,
  ) {
    super();
  }

  parent(): NestedScrollNode | null {
    return this.findNearestAncestor(isNestedScrollNode);
  }

  override onAttach(): void {
    if (this.dispatcher) this.dispatcher.node = this;
  }

  override onDetach(): void {
    if (this.dispatcher?.node === this) this.dispatcher.node = null;
  }
}

function isNestedScrollNode(node: ModifierNode): node is NestedScrollNode {
  return node instanceof NestedScrollNode;
}

/** The node behind `Modifier.nestedScroll`, for a custom node to delegate to. */
export function nestedScrollModifierNode(
  connection: NestedScrollConnection,
  dispatcher: NestedScrollDispatcher | null,
): ModifierNode {
  return new NestedScrollNode(connection, dispatcher);
}
