/**
 * Makes a factory stand for a class, as a Kotlin constructor does: it is called without `new`,
 * carries the companion's members, and works on the right of `instanceof`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function constructorOf<Factory extends (...args: never[]) => unknown, Companion = unknown>(
  Class: abstract new (...args: never[]) => unknown,
  factory: Factory,
  companion?: Companion,
): Factory & Readonly<Companion> {
  Object.defineProperty(factory, Symbol.hasInstance, {
    value: (it: unknown) => it instanceof Class,
  });
  return Object.assign(factory, companion);
}
