import { Offset } from "../../../graphics/geometry/offset.js";
import { areListsEqual } from "../../../runtime/support/equality.js";
import type { AnyNode } from "../../modifier/node-kinds.js";
import { mapFromAncestor } from "../../node/coordinates.js";
import type { Coordinator } from "../../node/coordinator.js";
import type { Owner, TreeListener } from "../../owner/owner.js";
import { hitTest } from "./hit-test.js";
import { MultiTouchEvent } from "./multi-touch.js";
import {
  Change,
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerSample,
  type PointerStep,
  PointerType,
} from "./pointer-event.js";

/** One thing that a pointer did. `Exit` means that a hovering pointer left the host. */
export interface PointerInput {
  readonly type: PointerEventType;
  readonly sample: PointerSample;
  readonly nativeEvent?: MouseEvent;
  /** Called after the last pass, with what became of the change. */
  onDispatched?(step: PointerStep): void;
}

interface TrackedPointer {
  last: PointerSample;
  /** The nodes that follow it: those hit when it went down, or those it hovers over. */
  targets: AnyNode[];
  /** The nodes that it is inside of; for mice and pens. */
  hovered: AnyNode[];
}

const PASSES = [PointerEventPass.Initial, PointerEventPass.Main, PointerEventPass.Final];

function outermostFirst(a: AnyNode, b: AnyNode): number {
  const first = (a.coordinator as Coordinator).layoutNode;
  const second = (b.coordinator as Coordinator).layoutNode;
  if (first !== second) return first.depth - second.depth;
  return first.chain.nodes.indexOf(a) - first.chain.nodes.indexOf(b);
}

/**
 * Takes each input through the three passes. It is synchronous unless a handler returns a promise;
 * then that input, and those behind it, wait for the promise.
 */
export class PointerDispatcher implements TreeListener {
  /** Is told of the CSS cursor for what a mouse or pen is over. */
  showCursor: ((cursor: string) => void) | undefined;
  readonly #owner: Owner;
  readonly #pointers = new Map<number, TrackedPointer>();
  readonly #queue: Iterator<Promise<void>>[] = [];
  #draining: Promise<void> | undefined;
  #isRunning = false;
  #hasLayoutChanged = false;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** Whether a pointer is down, or input is still waiting for a handler. */
  get isBusy(): boolean {
    return this.#queue.length > 0 || [...this.#pointers.values()].some(({ last }) => last.pressed);
  }

  /** Returns a promise only if the input has not been through all its passes yet. */
  dispatch(input: PointerInput): Promise<void> | undefined {
    const { listeners } = this.#owner;
    if (!listeners.includes(this)) listeners.push(this);
    return this.#enqueue(this.#process(input));
  }

  geometryChanged(): void {
    this.#hasLayoutChanged = true;
  }

  structureChanged(): void {
    this.#hasLayoutChanged = true;
  }

  /** Hover follows content that moves under a mouse which is still. */
  frameEnded(): void {
    if (!this.#hasLayoutChanged || this.#isRunning) return;
    this.#hasLayoutChanged = false;
    for (const { last } of [...this.#pointers.values()]) this.#enqueue(this.#updateHover(last));
  }

  /** Ends every gesture without a release, as when the browser takes over. */
  cancel(): Promise<void> | undefined {
    return this.#enqueue({
      next: () => {
        const nodes = new Set(
          [...this.#pointers.values()].flatMap((it) => [...it.targets, ...it.hovered]),
        );
        this.#pointers.clear();
        for (const node of [...nodes].reverse()) this.#cancelNode(node);
        return { done: true, value: undefined };
      },
    });
  }

  /** Stops sending events to a node that is leaving the tree. */
  remove(node: AnyNode): void {
    let wasFollowing = false;
    for (const pointer of this.#pointers.values()) {
      wasFollowing ||= pointer.targets.includes(node) || pointer.hovered.includes(node);
      pointer.targets = pointer.targets.filter((target) => target !== node);
      pointer.hovered = pointer.hovered.filter((target) => target !== node);
    }
    if (wasFollowing) this.#cancelNode(node);
  }

  /** The pointer nodes under a position in the host, outermost first. */
  hit({ x, y }: Offset): AnyNode[] {
    const hits: AnyNode[] = [];
    hitTest(this.#owner.root.chain.outermost, x, y, hits);
    return hits.filter((node) => node.isAttached);
  }

  #cancelNode(node: AnyNode): void {
    node.coordinator?.layoutNode.guard(() => node.onCancelPointerInput?.());
  }

  #enqueue(job: Iterator<Promise<void>>): Promise<void> | undefined {
    this.#queue.push(job);
    if (!this.#isRunning) this.#draining = this.#drain();
    return this.#draining;
  }

  #drain(): Promise<void> | undefined {
    this.#isRunning = true;
    for (let job = this.#queue[0]; job; job = this.#queue[0]) {
      this.#owner.enter();
      const step = job.next();
      if (!step.done) {
        return step.value
          .catch((error) => this.#owner.environment.reportError(error))
          .then(() => this.#drain());
      }
      this.#queue.shift();
    }
    this.#isRunning = false;
    return undefined;
  }

  /** Makes up a move, if a pointer that is not pressed is over other nodes than it was. */
  *#updateHover({ id, type, uptimeMillis, position }: PointerSample): Generator<Promise<void>> {
    const pointer = this.#pointers.get(id);
    if (type === PointerType.Touch || pointer?.last.pressed) return;
    if (areListsEqual(this.hit(position), pointer?.hovered ?? [], Object.is)) return;
    const sample = { id, type, uptimeMillis, position, pressed: false };
    yield* this.#process({ type: PointerEventType.Move, sample });
  }

  *#process({ type, sample, nativeEvent, onDispatched }: PointerInput): Generator<Promise<void>> {
    if (type === PointerEventType.Press || type === PointerEventType.Scroll)
      yield* this.#updateHover(sample);
    const pointer = this.#pointers.get(sample.id) ?? {
      last: { ...sample, pressed: false },
      targets: [],
      hovered: [],
    };
    const previous = pointer.last;
    const canHover = sample.type !== PointerType.Touch;
    const wasHovered = pointer.hovered;
    const needsHit = canHover || !previous.pressed;
    const under = type === PointerEventType.Exit || !needsHit ? [] : this.hit(sample.position);
    if (!previous.pressed) pointer.targets = under;
    if (canHover) pointer.hovered = under.filter((node) => pointer.targets.includes(node));
    // Later events repeat this pointer as unchanged, without its one-off parts.
    pointer.last = { ...sample, scrollDelta: undefined, historical: undefined };
    this.#pointers.set(sample.id, pointer);

    const moved: PointerStep = { current: sample, previous, consumed: false };
    const steps = new Map<AnyNode, PointerStep[]>();
    for (const other of this.#pointers.values()) {
      if (other !== pointer && !other.last.pressed) continue;
      const step =
        other === pointer ? moved : { current: other.last, previous: other.last, consumed: false };
      const nodes =
        other === pointer ? new Set([...wasHovered, ...pointer.targets]) : other.targets;
      for (const node of nodes) steps.set(node, [...(steps.get(node) ?? []), step]);
    }

    const events: [AnyNode, PointerEvent][] = [];
    for (const node of [...steps.keys()].sort(outermostFirst)) {
      const own = steps.get(node) as PointerStep[];
      if (!own.includes(moved)) continue;
      const isInside = pointer.hovered.includes(node);
      const crossed = isInside !== wasHovered.includes(node);
      const isMove = type === PointerEventType.Move;
      const crossing = isInside ? PointerEventType.Enter : PointerEventType.Exit;
      // A node that the pointer has left hears only that, not of a press or wheel elsewhere.
      const hasLeft = !pointer.targets.includes(node);
      const seen = hasLeft ? [{ ...moved, current: { ...pointer.last, pressed: false } }] : own;
      const changes = seen.map((step) => new Change(step, (position) => toLocal(node, position)));
      events.push([
        node,
        new MultiTouchEvent(
          crossed && (isMove || hasLeft) ? crossing : type,
          changes,
          nativeEvent ?? null,
        ),
      ]);
    }

    for (const pass of PASSES) {
      if (pass !== PointerEventPass.Initial) events.reverse();
      for (const [node, event] of events) {
        const box = node.isAttached ? node.coordinator : null;
        const pending = box?.layoutNode.guard(() => node.onPointerEvent?.(event, pass, box.size));
        if (pending instanceof Promise) yield pending;
      }
    }
    if (!sample.pressed && (!canHover || type === PointerEventType.Exit))
      this.#pointers.delete(sample.id);
    if (canHover) this.showCursor?.(cursorOf(pointer.targets));
    onDispatched?.(moved);
  }
}

/** The innermost node's icon, unless one further out overrides its descendants. */
function cursorOf(nodes: readonly AnyNode[]): string {
  let cursor = "";
  for (const node of nodes) {
    const icon = node.pointerIcon;
    if (icon && !(icon.isFallback && cursor)) cursor = icon.cursor;
    if (node.overridesPointerIcons) break;
  }
  return cursor;
}

function toLocal(node: AnyNode, { x, y }: Offset): Offset {
  const point = { x, y };
  mapFromAncestor(node.coordinator, null, point);
  return Offset(point.x, point.y);
}
