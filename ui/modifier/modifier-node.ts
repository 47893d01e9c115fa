import type { LayoutDirection } from "../../graphics/unit/density.js";
import { type CompositionLocal, localKey } from "../../runtime/composition/composition-local.js";
import type { LocalMap } from "../../runtime/composition/local-map.js";
import type { CoroutineScope } from "../../runtime/coroutines/coroutine-scope.js";
import { Task } from "../../runtime/coroutines/task.js";
import { ReadObserver } from "../../runtime/state/read-observer.js";
import type { LayoutCoordinates } from "../layout/layout-coordinates.js";
import type { Coordinator } from "../node/coordinator.js";

const NO_DELEGATES: readonly ModifierNode[] = [];

/**
 * The retained part of a modifier. It lives as long as its element stays in the chain, and takes
 * part in a phase by having that phase's method: `measure`, `draw`, `onPointerEvent` and so on.
 */
export class ModifierNode {
  /** @internal Where the node sits in its layout node's chain; null until it is in one. */
  coordinator: Coordinator | null = null;
  /** @internal */
  delegates = NO_DELEGATES;
  #attached = false;
  #task: Task | null = null;
  #observer: ReadObserver<ModifierNode> | null = null;

  /** Whether an update of its element repeats every phase that the node takes part in. */
  get shouldAutoInvalidate(): boolean {
    return true;
  }

  /** True from just before `onAttach` until just after `onDetach`. */
  get isAttached(): boolean {
    return this.#attached;
  }

  /** A scope that is cancelled when the node is detached. */
  get coroutineScope(): CoroutineScope {
    this.#task ??= new Task(this.#require("coroutineScope").layoutNode.requireOwner().environment);
    return this.#task;
  }

  /** The layout direction here. Reading it subscribes the running phase. */
  get layoutDirection(): LayoutDirection {
    return this.#require("layoutDirection").layoutNode.layoutDirection;
  }

  /** The node joined a host's tree. Its ancestors are attached already. */
  onAttach(): void {}

  /** The node is about to leave the tree. It may be attached again. */
  onDetach(): void {}

  /** The node is about to be detached and reused for other content, as in a lazy list. */
  onReset(): void {}

  /** State read in the last `observeReads` block changed. */
  onObservedReadsChanged(): void {}

  /** Runs the block, and calls `onObservedReadsChanged` once when state that it read changes. */
  observeReads(block: () => void): void {
    this.#observer ??= new ReadObserver<ModifierNode>(this, (node) =>
      node.coordinator?.layoutNode.guard(() => node.onObservedReadsChanged()),
    );
    this.#observer.observe(block);
  }

  /** The local's value here. Reading it subscribes the running phase. */
  currentValueOf<T>(local: CompositionLocal<T>): T {
    const locals: LocalMap = this.#require("currentValueOf").layoutNode.locals;
    return locals.read(localKey(local));
  }

  /** The position and size of the layout at this point of the chain. */
  requireLayoutCoordinates(): LayoutCoordinates {
    return this.#require("requireLayoutCoordinates").coordinates;
  }

  invalidateDraw(): void {
    this.coordinator?.invalidateDraw();
  }

  invalidateMeasurement(): void {
    this.coordinator?.layoutNode.invalidateMeasure();
  }

  invalidatePlacement(): void {
    this.coordinator?.invalidatePlacement();
  }

  invalidateParentData(): void {
    this.coordinator?.layoutNode.invalidateParentData();
  }

  invalidateSemantics(): void {
    this.coordinator?.layoutNode.invalidateSemantics();
  }

  /** Measures the layout again at once, with its last constraints. */
  remeasureSync(): void {
    this.coordinator?.layoutNode.remeasureNow();
  }

  /** Adds a node that follows this one in the chain and shares its life. Returns that node. */
  delegate<Node extends ModifierNode>(node: Node): Node {
    this.delegates = [...this.delegates, node];
    this.coordinator?.layoutNode.chain.rebuild();
    return node;
  }

  /** Removes a node that `delegate` added. */
  undelegate(node: ModifierNode): void {
    this.delegates = this.delegates.filter((delegate) => delegate !== node);
    this.coordinator?.layoutNode.chain.rebuild();
  }

  /** The nearest node before this one, in its chain or an ancestor's, that passes the test. */
  findNearestAncestor<Found extends ModifierNode>(
    test: (node: ModifierNode) => node is Found,
  ): Found | null;
  findNearestAncestor(test: (node: ModifierNode) => boolean): ModifierNode | null;
  findNearestAncestor(test: (node: ModifierNode) => boolean): ModifierNode | null {
    const own = this.coordinator?.layoutNode;
    for (let layoutNode = own ?? null; layoutNode; layoutNode = layoutNode.parent) {
      const { nodes } = layoutNode.chain;
      const end = layoutNode === own ? nodes.indexOf(this) : nodes.length;
      for (let index = end - 1; index >= 0; index--) {
        if (test(nodes[index])) return nodes[index];
      }
    }
    return null;
  }

  /** @internal */
  setAttached(attached: boolean): void {
    this.#attached = attached;
    if (attached) return;
    this.#task?.cancel();
    this.#task = null;
    this.#observer?.dispose();
  }

  #require(member: string): Coordinator {
    if (this.#attached && this.coordinator) return this.coordinator;
    throw new Error(
      `${this.constructor.name}.${member} was used while the node is not attached. ` +
        "Use it from onAttach onwards, or check isAttached first.",
    );
  }
}
