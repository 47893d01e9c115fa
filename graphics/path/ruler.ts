import { clamp } from "../../runtime/support/math.js";
import type { Cubic } from "./cubic.js";

/** Finds places along a chain of curves by distance. Each curve is measured as a row of chords. */
export class Ruler {
  /** The distance at which each chord starts, and then the whole length. */
  readonly #marks = [0];

  constructor(
    readonly cubics: readonly Cubic[],
    readonly chords: number,
  ) {
    for (const cubic of cubics) {
      for (let chord = 0; chord < chords; chord++) {
        const step = cubic.pointAt((chord + 1) / chords).minus(cubic.pointAt(chord / chords));
        this.#marks.push(this.length + step.getDistance());
      }
    }
  }

  get length(): number {
    return this.#marks[this.#marks.length - 1];
  }

  /** The distance at which a curve starts. */
  startOf(index: number): number {
    return this.#marks[index * this.chords];
  }

  /** The index of the curve that the distance falls on. */
  indexAt(distance: number): number {
    return Math.floor(this.#chordAt(distance, 0, this.#marks.length - 2) / this.chords);
  }

  /** The parameter of a curve at the distance, within 0..1. */
  parameterAt(index: number, distance: number): number {
    const first = index * this.chords;
    const chord = this.#chordAt(distance, first, first + this.chords - 1);
    const start = this.#marks[chord];
    const share = clamp((distance - start) / (this.#marks[chord + 1] - start) || 0, 0, 1);
    return (chord - first + share) / this.chords;
  }

  /** What lies of a curve between two distances. */
  partOf(index: number, from: number, to: number): Cubic {
    return this.cubics[index].between(this.parameterAt(index, from), this.parameterAt(index, to));
  }

  /** The first chord in `first..last` that ends at the distance or beyond it. */
  #chordAt(distance: number, first: number, last: number): number {
    let low = first;
    let high = last;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#marks[middle + 1] < distance) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
