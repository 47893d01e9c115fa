import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Matrix } from "../geometry/matrix.js";
import { Offset } from "../geometry/offset.js";
import { Rect } from "../geometry/rect.js";
import { traceArc } from "./figure.js";
import { Path } from "./path.js";

/** What each command's numbers are: an x, a y, a flag, or a plain number. */
const OPERANDS: Record<string, string> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
  Z: "",
};
const COMMAND = /[\s,]*([MLHVCSQTAZ])/iy;
const NUMBER = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const END = /[\s,]*($)/y;

/** SVG's arc from one point to another, found by working on the unit circle. */
function addArc(
  path: Path,
  from: Offset,
  [radiusX, radiusY, rotation, isLarge, isClockwise, x, y]: number[],
): void {
  const to = Offset(x, y);
  if (from.equals(to)) return;
  if (radiusX * radiusY === 0) {
    path.lineTo(x, y);
    return;
  }
  const toPlane = Matrix();
  toPlane.rotateZ(rotation);
  toPlane.scale({ x: Math.abs(radiusX), y: Math.abs(radiusY) });
  const toCircle = Matrix(toPlane);
  toCircle.invert();
  const half = toCircle.map(to.minus(from).div(2));
  const length = half.getDistance();
  const radius = Math.max(length, 1);
  const side =
    (isLarge === isClockwise ? -1 : 1) * (Math.sqrt(radius * radius - length * length) / length);
  const center = half.plus(Offset(-half.y * side, half.x * side));
  const minor = (360 / Math.PI) * Math.asin(length / radius);
  const sweep = (isLarge ? 360 - minor : minor) * (isClockwise ? 1 : -1);
  const place = (px: number, py: number) => from.plus(toPlane.map(Offset(px, py)));
  const ignore = () => {};
  const bezierCurveTo = (
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
  ) => {
    const [a, b, c] = [place(x1, y1), place(x2, y2), place(x3, y3)];
    path.cubicTo(a.x, a.y, b.x, b.y, c.x, c.y);
  };
  const start = (Math.atan2(-center.y, -center.x) * 180) / Math.PI;
  traceArc(
    { moveTo: ignore, lineTo: ignore, closePath: ignore, bezierCurveTo },
    Rect(center, radius),
    start,
    sweep,
    "moveTo",
  );
}

/** The path that SVG path data describes. Errors name `call`. */
export function parsePathData(call: string, data: string): Path {
  if (typeof data !== "string") badArgument(call, "pathData", data, "SVG path data");
  const path = Path();
  let position = 0;
  const read = (pattern: RegExp) => {
    pattern.lastIndex = position;
    const match = pattern.exec(data);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };
  const fail = () =>
    badArgument(
      call,
      `pathData from index ${position}`,
      data.slice(position),
      'SVG path data, such as "M0 0L10 10z"',
    );
  let here = Offset.Zero;
  let start = here;
  let control = here;
  let command = "";
  while (read(END) === undefined) {
    const previous = command.toUpperCase();
    // Numbers without a letter repeat the command, and those after a move draw lines.
    command =
      read(COMMAND) ??
      (previous && previous !== "Z" ? command.replace("M", "L").replace("m", "l") : fail());
    const kind = command.toUpperCase();
    const origin = kind === command ? Offset.Zero : here;
    const values = [...OPERANDS[kind]].map((operand) => {
      const value = Number(read(operand === "f" ? FLAG : NUMBER) ?? fail());
      return operand === "x" || operand === "y" ? value + origin[operand] : value;
    });
    if (kind === "H") values.push(here.y);
    if (kind === "V") values.unshift(here.x);
    if (kind === "S" || kind === "T") {
      const isSmooth = (kind === "S" ? ["C", "S"] : ["Q", "T"]).includes(previous);
      values.unshift(...(isSmooth ? here.times(2).minus(control) : here));
    }
    const [a, b, c, d, e, f] = values;
    if (kind === "Z") path.close();
    else if (kind === "M") path.moveTo(a, b);
    else if (kind === "A") addArc(path, here, values);
    else if (values.length === 2) path.lineTo(a, b);
    else if (values.length === 4) path.quadraticTo(a, b, c, d);
    else path.cubicTo(a, b, c, d, e, f);
    const last = values.length;
    control = Offset(values[last - 4], values[last - 3]);
    here = kind === "Z" ? start : Offset(values[last - 2], values[last - 1]);
    if (kind === "M") start = here;
  }
  return path;
}

class Parser {
  #path = Path();

  /** Reads SVG path data, in place of what was read before. */
  parsePathString(pathData: string): PathParser {
    this.#path = parsePathData("PathParser.parsePathString", pathData);
    return this;
  }

  /** What was read, in a new path or in place of the target's contours. */
  toPath({ target = Path() }: { target?: Path } = {}): Path {
    target.reset();
    target.addPath(this.#path);
    return target;
  }
}

/** Reads SVG path data into a `Path`. */
export interface PathParser extends Parser {}

/** Creates a `PathParser`. */
export const PathParser = constructorOf(Parser, (): PathParser => new Parser());
