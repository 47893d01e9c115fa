import {
  badArgument,
  checkFinite,
  checkNonNegative,
  checkOptions,
} from "../../runtime/support/checks.js";
import { Offset } from "../geometry/offset.js";
import type { Figure, PathSink } from "./figure.js";

/** Changes a stroke's geometry. */
export interface PathEffect {
  /** @internal */
  readonly dash?: { readonly intervals: number[]; readonly phase: number };
  /** @internal */
  reshape?(figure: Figure): Figure;
}

/** A line, or a curve if it has controls, that ends at a point. */
interface Piece {
  readonly end: Offset;
  readonly controls?: [number, number, number, number];
}

function traceRounded(sink: PathSink, pieces: Piece[], isClosed: boolean, radius: number): void {
  const start = pieces[0].end;
  if (isClosed && !start.equals(pieces[pieces.length - 1].end)) pieces.push({ end: start });
  const count = pieces.length - 1;
  // How far along a line its rounding reaches, as a vector.
  const step = (index: number) => {
    const line = pieces[index].end.minus(pieces[index - 1].end);
    return line.times(Math.min(radius / line.getDistance(), 0.5) || 0);
  };
  const after = (index: number) => (index % count) + 1;
  const isRounded = (index: number) =>
    count > 0 &&
    (isClosed || index < count) &&
    !pieces[index].controls &&
    !pieces[after(index)].controls;
  const first = isRounded(count) ? start.plus(step(1)) : start;
  sink.moveTo(first.x, first.y);
  for (let index = 1; index <= count; index++) {
    const { end, controls } = pieces[index];
    if (controls) {
      sink.bezierCurveTo(...controls, end.x, end.y);
    } else if (isRounded(index)) {
      const into = step(index);
      const out = step(after(index));
      sink.lineTo(end.x - into.x, end.y - into.y);
      sink.bezierCurveTo(
        end.x - into.x / 3,
        end.y - into.y / 3,
        end.x + out.x / 3,
        end.y + out.y / 3,
        end.x + out.x,
        end.y + out.y,
      );
    } else {
      sink.lineTo(end.x, end.y);
    }
  }
  if (isClosed) sink.closePath();
}

function roundCorners(figure: Figure, radius: number): Figure {
  const trace = (sink: PathSink) => {
    let pieces: Piece[] = [];
    const finish = (isClosed: boolean) => {
      if (pieces.length > 0) traceRounded(sink, pieces, isClosed, radius);
      pieces = [];
    };
    figure.trace({
      moveTo(x, y) {
        finish(false);
        pieces.push({ end: Offset(x, y) });
      },
      lineTo: (x, y) => void pieces.push({ end: Offset(x, y) }),
      bezierCurveTo: (x1, y1, x2, y2, x, y) =>
        void pieces.push({ end: Offset(x, y), controls: [x1, y1, x2, y2] }),
      closePath: () => finish(true),
    });
    finish(false);
  };
  return { bounds: figure.bounds, trace };
}

/** The path effects. */
export const PathEffect = {
  /** Dashes with these lengths, on and off by turns, starting `phase` into the pattern. */
  dashPathEffect(intervals: ArrayLike<number>, options: { phase?: number } = {}): PathEffect {
    const call = "PathEffect.dashPathEffect";
    const lengths = Array.from(intervals, (length) =>
      checkNonNegative(call, "an interval", checkFinite(call, "an interval", length)),
    );
    if (lengths.length < 2 || lengths.length % 2)
      badArgument(call, "intervals", lengths, "an even number of lengths");
    return {
      dash: {
        intervals: lengths,
        phase: checkFinite(call, "phase", checkOptions(call, options).phase ?? 0),
      },
    };
  },

  /** Rounds the corners between straight lines. */
  cornerPathEffect(radius: number): PathEffect {
    checkNonNegative("PathEffect.cornerPathEffect", "radius", radius);
    return { reshape: (figure) => roundCorners(figure, radius) };
  },

  /** Applies `inner`, then `outer`. Only the outer one may be a dash. */
  chainPathEffect(outer: PathEffect, inner: PathEffect): PathEffect {
    if (inner.dash)
      badArgument("PathEffect.chainPathEffect", "inner", inner, "the dash as the outer effect");
    const apply = (effect: PathEffect, figure: Figure) => effect.reshape?.(figure) ?? figure;
    return { dash: outer.dash, reshape: (figure) => apply(outer, apply(inner, figure)) };
  },
};
