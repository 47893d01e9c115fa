/** A value that compares by content. */
interface Equatable {
  equals(other: unknown): boolean;
}

/** Whether the value defines its own `equals`. */
export function isEquatable(value: unknown): value is Equatable {
  return (
    typeof value === "object" && value !== null && typeof (value as Equatable).equals === "function"
  );
}

/** Kotlin's `==`: `equals` where a value has it. 0 equals −0, and NaN equals itself. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || (isEquatable(a) ? a.equals(b) : Object.is(a, b));
}

/** Whether the value is an object literal, as options are. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Whether two objects have the same fields with equal values. */
export function areFieldsEqual(a: object, b: object): boolean {
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const name in left) {
    if (!areEqual(left[name], right[name])) return false;
  }
  for (const name in right) {
    if (!(name in left) && right[name] !== undefined) return false;
  }
  return true;
}

/** Whether two lists have the same length and pairwise equal items. */
export function areListsEqual(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  equal: (a: unknown, b: unknown) => boolean = areEqual,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!equal(a[index], b[index])) return false;
  }
  return true;
}

function isSameArgument(a: unknown, b: unknown): boolean {
  if (areEqual(a, b)) return true;
  return isPlainObject(a) && isPlainObject(b) && !isEquatable(a) && areFieldsEqual(a, b);
}

/** Whether a call can be skipped: options compare field by field, functions by reference. */
export function areArgumentsEqual(a: readonly unknown[], b: readonly unknown[]): boolean {
  return areListsEqual(a, b, isSameArgument);
}
