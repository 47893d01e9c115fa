import { Offset } from "../../graphics/geometry/offset.js";
import { Rect, type Size } from "../../graphics/geometry/rect.js";
import { Bounds } from "../../graphics/render/bounds.js";
import type { MutablePoint } from "../../graphics/render/projection.js";
import type { RenderNode } from "../../graphics/render/render-node.js";
import type { AlignmentLine } from "../layout/alignment-line.js";
import type { LayoutCoordinates } from "../layout/layout-coordinates.js";
import type { Coordinator } from "./coordinator.js";

/** Moves a point from a box's parent into the box. */
export function mapIntoBox(render: RenderNode, point: MutablePoint): void {
  point.x -= render.x;
  point.y -= render.y;
  render.effects?.transform.unmapPoint(point);
}

/** Moves a point out of a box into an ancestor's; null stands for the host. */
export function mapToAncestor(
  from: Coordinator,
  ancestor: Coordinator | null,
  point: MutablePoint,
): void {
  for (let box: Coordinator | null = from; box && box !== ancestor; box = box.parent) {
    box.render.effects?.transform.mapPoint(point);
    point.x += box.render.x;
    point.y += box.render.y;
  }
}

/** The inverse of `mapToAncestor`. */
export function mapFromAncestor(
  to: Coordinator | null,
  ancestor: Coordinator | null,
  point: MutablePoint,
): void {
  if (!to || to === ancestor) return;
  mapFromAncestor(to.parent, ancestor, point);
  mapIntoBox(to.render, point);
}

function commonAncestor(a: Coordinator, b: Coordinator): Coordinator | null {
  const around = new Set<Coordinator>();
  for (let box: Coordinator | null = a; box; box = box.parent) around.add(box);
  let common: Coordinator | null = b;
  while (common && !around.has(common)) common = common.parent;
  return common;
}

function boxAround(
  { left, top, right, bottom }: Bounds | Rect,
  map: (point: MutablePoint) => void,
): Rect {
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: left, y: bottom },
    { x: right, y: bottom },
  ];
  corners.forEach(map);
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  return Rect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
}

/** The `LayoutCoordinates` of one box. */
export class Coordinates implements LayoutCoordinates {
  readonly #box: Coordinator;

  constructor(box: Coordinator) {
    this.#box = box;
  }

  get size(): Size {
    return this.#box.size;
  }

  get isAttached(): boolean {
    return this.#box.layoutNode.owner !== null;
  }

  get parentLayoutCoordinates(): LayoutCoordinates | null {
    return this.#box.layoutNode.parent?.chain.innermost.coordinates ?? null;
  }

  get parentCoordinates(): LayoutCoordinates | null {
    return this.#box.parent?.coordinates ?? null;
  }

  localToRoot({ x, y }: Offset): Offset {
    const point = { x, y };
    mapToAncestor(this.#box, null, point);
    return Offset(point.x, point.y);
  }

  localToWindow(relativeToLocal: Offset): Offset {
    const point = { ...this.localToRoot(relativeToLocal) };
    this.#box.layoutNode.requireOwner().platform.rootToWindow().mapPoint(point);
    return Offset(point.x, point.y);
  }

  windowToLocal({ x, y }: Offset): Offset {
    const point = { x, y };
    this.#box.layoutNode.requireOwner().platform.rootToWindow().unmapPoint(point);
    mapFromAncestor(this.#box, null, point);
    return Offset(point.x, point.y);
  }

  localPositionOf(source: LayoutCoordinates, { x, y } = Offset.Zero): Offset {
    const from = (source as Coordinates).#box;
    const common = commonAncestor(from, this.#box);
    const point = { x, y };
    mapToAncestor(from, common, point);
    mapFromAncestor(this.#box, common, point);
    return Offset(point.x, point.y);
  }

  localBoundingBoxOf(source: LayoutCoordinates, { clipBounds = true } = {}): Rect {
    const from = (source as Coordinates).#box;
    const common = commonAncestor(from, this.#box);
    const whole = source.size.toRect();
    let inCommon = boxAround(whole, (point) => mapToAncestor(from, common, point));
    if (clipBounds && !whole.isEmpty) {
      const shown = new Bounds().copyFrom(whole);
      for (let box: Coordinator | null = from; box && box !== common; box = box.parent) {
        box.render.effects?.mapLayoutBounds(shown);
        if (shown.translate(box.render.x, box.render.y).isEmpty) return Rect.Zero;
      }
      inCommon = Rect(shown.left, shown.top, shown.right, shown.bottom);
    }
    return boxAround(inCommon, (point) => mapFromAncestor(this.#box, common, point));
  }

  positionInParent(): Offset {
    return this.parentLayoutCoordinates?.localPositionOf(this) ?? Offset.Zero;
  }

  positionInRoot(): Offset {
    return this.localToRoot(Offset.Zero);
  }

  positionInWindow(): Offset {
    return this.localToWindow(Offset.Zero);
  }

  boundsInParent(): Rect {
    return this.parentLayoutCoordinates?.localBoundingBoxOf(this) ?? this.size.toRect();
  }

  boundsInRoot(): Rect {
    return this.findRootCoordinates().localBoundingBoxOf(this);
  }

  boundsInWindow(): Rect {
    const toWindow = this.#box.layoutNode.requireOwner().platform.rootToWindow();
    return boxAround(this.boundsInRoot(), (point) => toWindow.mapPoint(point));
  }

  findRootCoordinates(): LayoutCoordinates {
    let root = this.#box;
    while (root.parent) root = root.parent;
    return root.coordinates;
  }

  get(line: AlignmentLine): number {
    return this.#box.lineAt(line);
  }
}
