import {
  Arrangement,
  Box,
  BoxWithConstraints,
  Canvas,
  CircleShape,
  Color,
  CompositionLocalProvider,
  type Content,
  type DrawScope,
  FlowRow,
  FontFamily,
  Key,
  KeyEventType,
  LayoutDirection,
  LocalLayoutDirection,
  Modifier,
  type MutableState,
  mutableStateOf,
  Offset,
  Path,
  PointerIcon,
  Role,
  Row,
  remember,
  Size,
  Stroke,
} from "compose-elements";
import { Button, MaterialTheme, Text, TextButton } from "compose-elements/material";
import type { Sample } from "../sample.js";
import { EditableMesh, PALETTE, PATCHES, type Vertex } from "../support/editable-mesh.js";
import { Toggle, Workbench } from "../support/workbench.js";

const TARGET = 32;
const INK = Color(0xff1d1b20);
const ARROWS: Record<Key, Offset> = {
  [Key.DirectionLeft]: Offset(-0.02, 0),
  [Key.DirectionUp]: Offset(0, -0.02),
  [Key.DirectionRight]: Offset(0.02, 0),
  [Key.DirectionDown]: Offset(0, 0.02),
};

const inPixels = ({ x, y }: Offset, size: Size) => Offset(x * size.width, y * size.height);
const inBoard = ({ x, y }: Offset) =>
  Offset(Math.min(Math.max(x, 0), 1), Math.min(Math.max(y, 0), 1));

/** Coordinates and code run from the left in any language. */
function LeftToRight(content: Content) {
  CompositionLocalProvider(LocalLayoutDirection.provides(LayoutDirection.Ltr), content);
}

interface Point {
  name: string;
  radius: number;
  color(): Color;
  /** In fractions of the board. */
  position(): Offset;
  moveTo(position: Offset): void;
  select(): void;
}

/** A dot that the pointer and the arrow keys move. */
function Grip(board: Size, point: Point) {
  const isFocused = remember(() => mutableStateOf(false));
  const moveBy = (step: Offset) => point.moveTo(inBoard(point.position().plus(step)));
  const modifier = Modifier.offset(() =>
    inPixels(point.position(), board).minus(Offset(TARGET / 2, TARGET / 2)),
  )
    .size(TARGET)
    .pointerHoverIcon(PointerIcon("move"))
    .pointerInput(board, point.name, (input) =>
      input.detectDragGestures({ onDragStart: point.select }, (_, { x, y }) =>
        moveBy(Offset(x / board.width, y / board.height)),
      ),
    )
    .onKeyEvent(({ key, type }) => {
      if (type === KeyEventType.KeyDown && key in ARROWS) moveBy(ARROWS[key]);
      return key in ARROWS;
    })
    .onFocusChanged((state) => {
      isFocused.value = state.isFocused;
    })
    .semantics((it) => {
      it.contentDescription = point.name;
    })
    .clickable({ role: Role.Button, indication: null }, point.select);
  Canvas(modifier, (d) => {
    const radius = point.radius + (isFocused.value ? 3 : 0);
    d.drawCircle(INK, { radius: radius + 4, alpha: 0.6 });
    d.drawCircle(Color.White, { radius: radius + 3 });
    d.drawCircle(point.color(), { radius });
  });
}

/** The patches' edges, and the arms of the selected vertex. */
function drawGuides(d: DrawScope, mesh: EditableMesh, selected: Vertex) {
  const at = ({ position }: Vertex, by = Offset.Zero) => inPixels(position.value.plus(by), d.size);
  const edges = Path();
  for (const from of mesh.vertices) {
    for (const [side, opposite] of [
      ["right", "left"],
      ["bottom", "top"],
    ] as const) {
      const to = mesh.neighbour(from, side);
      if (to === from) continue;
      const [start, end] = [at(from), at(to)];
      const [a, b] = [at(from, mesh.handleOf(from, side)), at(to, mesh.handleOf(to, opposite))];
      edges.moveTo(start.x, start.y);
      edges.cubicTo(a.x, a.y, b.x, b.y, end.x, end.y);
    }
  }
  d.drawPath(edges, Color.White, { style: Stroke(), alpha: 0.5 });
  for (const side of mesh.sidesOf(selected))
    d.drawLine(INK, at(selected), at(selected, mesh.handleOf(selected, side)), {
      strokeWidth: 1.5,
      alpha: 0.7,
    });
}

function Board(mesh: EditableMesh, selected: MutableState<Vertex>) {
  const painted = Modifier.padding(28)
    .fillMaxSize()
    .meshGradient(PATCHES, PATCHES, { hasBicubicColor: mesh.isBicubic.value }, (it) =>
      mesh.setVertices(it),
    )
    .drawBehind((d) => drawGuides(d, mesh, selected.value));
  BoxWithConstraints(painted, ({ maxWidth, maxHeight }) => {
    const board = Size(maxWidth, maxHeight);
    for (const vertex of mesh.vertices) {
      Grip(board, {
        name: `Vertex ${vertex.row}, ${vertex.column}`,
        radius: 8,
        color: () => vertex.color.value,
        position: () => vertex.position.value,
        moveTo(position) {
          vertex.position.value = position;
          selected.value = vertex;
        },
        select() {
          selected.value = vertex;
        },
      });
    }
    const vertex = selected.value;
    for (const side of mesh.sidesOf(vertex)) {
      Grip(board, {
        name: `The ${side} handle of vertex ${vertex.row}, ${vertex.column}`,
        radius: 3,
        color: () => INK,
        position: () => vertex.position.value.plus(mesh.handleOf(vertex, side)),
        moveTo(position) {
          const offset = position.minus(vertex.position.value);
          vertex.handles.value = { ...vertex.handles.value, [`${side}ControlPoint`]: offset };
        },
        select() {},
      });
    }
  });
}

function Swatches({ color: chosen }: Vertex) {
  const { onSurface, outlineVariant } = MaterialTheme.colorScheme;
  FlowRow(Modifier.selectableGroup(), () => {
    for (const [name, color] of Object.entries(PALETTE)) {
      const isChosen = color.equals(chosen.value);
      const swatch = Modifier.size(48)
        .clip(CircleShape)
        .semantics((it) => {
          it.contentDescription = name;
        })
        .selectable(isChosen, { role: Role.RadioButton }, () => {
          chosen.value = color;
        })
        .padding(6)
        .border(isChosen ? 3 : 1, isChosen ? onSurface : outlineVariant, CircleShape);
      Box(swatch.background(color, CircleShape));
    }
  });
}

function Controls(mesh: EditableMesh, vertex: Vertex) {
  const outcome = remember(() => mutableStateOf({ code: "", label: "" }));
  const copy = async () => {
    const { code } = mesh;
    try {
      await navigator.clipboard.writeText(code);
      outcome.value = { code, label: "Copied" };
    } catch {
      outcome.value = { code, label: "Select it below" };
    }
  };
  const resetHandles = () => {
    vertex.handles.value = {};
  };
  Text(`Vertex ${vertex.row}, ${vertex.column}`, { style: MaterialTheme.typography.titleMedium });
  Swatches(vertex);
  Toggle("Bicubic colour", mesh.isBicubic);
  Row({ horizontalArrangement: Arrangement.spacedBy(8) }, () => {
    Button(copy, () => Text(outcome.value.code === mesh.code ? outcome.value.label : "Copy code"));
    TextButton(resetHandles, () => Text("Reset handles"));
  });
  const style = MaterialTheme.typography.bodySmall;
  LeftToRight(() => Text(mesh.code, { style, fontSize: 11, fontFamily: FontFamily.Monospace }));
}

export const sample: Sample = {
  title: "Mesh editor",
  description:
    "Move vertices and their handles by pointer or arrow keys, pick colours, and copy the painter's code.",
  content() {
    const mesh = remember(() => new EditableMesh());
    const selected = remember(() => mutableStateOf(mesh.vertices[4]));
    Workbench(
      () => LeftToRight(() => Board(mesh, selected)),
      () => Controls(mesh, selected.value),
    );
  },
};
