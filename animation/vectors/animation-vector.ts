import { constructorOf } from "../../runtime/support/constructor.js";
import { areListsEqual } from "../../runtime/support/equality.js";

/** The numbers that stand for a value while it animates. Each dimension moves on its own. */
export interface AnimationVector {
  readonly size: number;
  get(index: number): number;
  set(index: number, value: number): void;
  equals(other: unknown): boolean;
}

/** A vector of one number. */
export interface AnimationVector1D extends AnimationVector {
  readonly value: number;
}

/** A vector of two numbers. */
export interface AnimationVector2D extends AnimationVector {
  readonly v1: number;
  readonly v2: number;
}

/** A vector of three numbers. */
export interface AnimationVector3D extends AnimationVector2D {
  readonly v3: number;
}

/** A vector of four numbers. */
export interface AnimationVector4D extends AnimationVector3D {
  readonly v4: number;
}

class Vector implements AnimationVector1D, AnimationVector4D {
  readonly #values: number[];

  constructor(values: number[]) {
    this.#values = values;
  }

  get size(): number {
    return this.#values.length;
  }

  get value(): number {
    return this.get(0);
  }

  get v1(): number {
    return this.get(0);
  }

  get v2(): number {
    return this.get(1);
  }

  get v3(): number {
    return this.get(2);
  }

  get v4(): number {
    return this.get(3);
  }

  get(index: number): number {
    return this.#values[index] ?? 0;
  }

  set(index: number, value: number): void {
    if (index < this.size) this.#values[index] = value;
  }

  equals(other: unknown): boolean {
    return other instanceof Vector && areListsEqual(this.#values, other.#values);
  }

  toString(): string {
    return `AnimationVector${this.size}D(${this.#values.join(", ")})`;
  }
}

function createVector(v1: number): AnimationVector1D;
function createVector(v1: number, v2: number): AnimationVector2D;
function createVector(v1: number, v2: number, v3: number): AnimationVector3D;
function createVector(v1: number, v2: number, v3: number, v4: number): AnimationVector4D;
function createVector(...values: number[]): AnimationVector {
  return new Vector(values);
}

/** Creates a vector of one to four numbers. */
export const AnimationVector = constructorOf(Vector, createVector);

/** Creates an `AnimationVector1D`. */
export function AnimationVector1D(value: number): AnimationVector1D {
  return createVector(value);
}

/** Creates an `AnimationVector2D`. */
export function AnimationVector2D(v1: number, v2: number): AnimationVector2D {
  return createVector(v1, v2);
}

/** Creates an `AnimationVector3D`. */
export function AnimationVector3D(v1: number, v2: number, v3: number): AnimationVector3D {
  return createVector(v1, v2, v3);
}

/** Creates an `AnimationVector4D`. */
export function AnimationVector4D(
  v1: number,
  v2: number,
  v3: number,
  v4: number,
): AnimationVector4D {
  return createVector(v1, v2, v3, v4);
}

/** A vector of zeros with as many dimensions as the given one. */
export function zerosLike<V extends AnimationVector>(vector: V): V {
  return new Vector(new Array(vector.size).fill(0)) as AnimationVector as V;
}

/** Copies a vector into `out`, or into a new one. */
export function copyVector<V extends AnimationVector>(vector: V, out = zerosLike(vector)): V {
  for (let index = 0; index < out.size; index++) out.set(index, vector.get(index));
  return out;
}

/** Whether every dimension is a finite number. */
export function isFiniteVector(vector: AnimationVector): boolean {
  for (let index = 0; index < vector.size; index++) {
    if (!Number.isFinite(vector.get(index))) return false;
  }
  return true;
}
