import { badArgument, checkNumber, checkOptions } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Offset } from "../geometry/offset.js";
import { type Cubic, cubicOf, lineBetween } from "./cubic.js";
import { Path } from "./path.js";
import { Ruler } from "./ruler.js";

const CHORDS = 48;
/** Tangents are taken across this much of the parameter, so that a cusp has one too. */
const TANGENT_SPAN = 1e-6;

/** The curves of the first contour that has any length. */
function firstContour(path: Path, forceClosed: boolean): Cubic[] {
  const cubics: Cubic[] = [];
  let start = Offset.Zero;
  let here = start;
  let isDone = false;
  const add = (cubic: Cubic) => {
    const { points } = cubic;
    if (!isDone && points.some((value, at) => value !== points[at & 1])) cubics.push(cubic);
    here = cubic.pointAt(1);
  };
  const finish = (isClosed: boolean) => {
    if (isClosed) add(lineBetween(here, start));
    isDone = cubics.length > 0;
  };
  path.snapshot().trace({
    moveTo(x, y) {
      finish(forceClosed);
      here = start = Offset(x, y);
    },
    lineTo: (x, y) => add(lineBetween(here, Offset(x, y))),
    bezierCurveTo: (...points) => add(cubicOf([...here, ...points])),
    closePath: () => finish(true),
  });
  finish(forceClosed);
  return cubics;
}

class Measure {
  #ruler = new Ruler([], CHORDS);

  get length(): number {
    return this.#ruler.length || 0;
  }

  /** Measures what the path is now. `forceClosed` adds the line back to its start. */
  setPath(path: Path | null, forceClosed: boolean): void {
    if (path !== null && !(path instanceof Path))
      badArgument("PathMeasure.setPath", "path", path, "a Path or null");
    this.#ruler = new Ruler(path ? firstContour(path, forceClosed) : [], CHORDS);
  }

  /** The point at the distance, which is held within the length. Unspecified without a path. */
  getPosition(distance: number): Offset {
    return this.#at("getPosition", distance, (cubic, t) => cubic.pointAt(t));
  }

  /** The unit vector in which the path runs at the distance. Unspecified without a path. */
  getTangent(distance: number): Offset {
    return this.#at("getTangent", distance, (cubic, t) => {
      const ahead = cubic.pointAt(Math.min(t + TANGENT_SPAN, 1));
      const step = ahead.minus(cubic.pointAt(Math.max(t - TANGENT_SPAN, 0)));
      return step.div(step.getDistance() || 1);
    });
  }

  /** Adds the part between two distances to `destination`. Returns false if there is none. */
  getSegment(
    startDistance: number,
    stopDistance: number,
    destination: Path,
    options: { startWithMoveTo?: boolean } = {},
  ): boolean {
    const call = "PathMeasure.getSegment";
    const { startWithMoveTo = true } = checkOptions(call, options);
    if (!(destination instanceof Path)) badArgument(call, "destination", destination, "a Path");
    const from = Math.max(checkNumber(call, "startDistance", startDistance), 0);
    const to = Math.min(checkNumber(call, "stopDistance", stopDistance), this.length);
    if (from >= to) return false;
    const ruler = this.#ruler;
    const first = ruler.indexAt(from);
    const last = ruler.indexAt(to);
    for (let index = first; index <= last; index++) {
      const [x0, y0, x1, y1, x2, y2, x, y] = ruler.partOf(index, from, to).points;
      if (index === first) destination[startWithMoveTo ? "moveTo" : "lineTo"](x0, y0);
      destination.cubicTo(x1, y1, x2, y2, x, y);
    }
    return true;
  }

  #at(method: string, distance: number, read: (cubic: Cubic, t: number) => Offset): Offset {
    checkNumber(`PathMeasure.${method}`, "distance", distance);
    if (this.length === 0) return Offset.Unspecified;
    const index = this.#ruler.indexAt(distance);
    return read(this.#ruler.cubics[index], this.#ruler.parameterAt(index, distance));
  }
}

/** Finds points and parts of a path's first contour by their distance along it. */
export interface PathMeasure extends Measure {}

/** Creates a `PathMeasure` that has no path yet. */
export const PathMeasure = constructorOf(Measure, (): PathMeasure => new Measure());
