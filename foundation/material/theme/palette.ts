import { Color } from "../../../graphics/color/color.js";
import { isShape } from "../../../graphics/shape/shape.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { TextStyle } from "../../../ui/text/style/text-style.js";

/** An immutable set of named values. Two are equal when all of their values are. */
export type Copyable<Values> = Readonly<Values> & {
  /** The same set with some values replaced. */
  copy(changes?: Partial<Values>): Copyable<Values>;
  equals(other: unknown): boolean;
};

type Comparable = boolean | { equals(other: unknown): boolean };

/** Lays changes over defaults. A name that the defaults lack, or a value of another kind, is refused. */
export function copyable<Values extends { [Name in keyof Values]: Comparable }>(
  call: string,
  defaults: Values,
  changes: Partial<Values> = {},
): Copyable<Values> {
  const values = { ...defaults };
  for (const [name, value] of Object.entries(changes) as [keyof Values & string, unknown][]) {
    if (value === undefined || name === "copy" || name === "equals") continue;
    if (!(name in defaults)) {
      badArgument(call, "an option", name, `one of ${Object.keys(defaults).join(", ")}`);
    }
    if (kindOf(value) !== kindOf(defaults[name]))
      badArgument(call, name, value, kindOf(defaults[name]));
    // As in Compose, an unspecified colour asks for the default.
    if (!Color.Unspecified.equals(value)) values[name] = value as Values[typeof name];
  }
  const names = Object.keys(values) as (keyof Values)[];
  return Object.freeze({
    ...values,
    copy: (next?: Partial<Values>) => copyable(call, values, next),
    equals: (other: unknown) =>
      names.every((name) => {
        const own = values[name];
        const theirs = (other as Values | null)?.[name];
        return own === theirs || (typeof own === "object" && own.equals(theirs));
      }),
  });
}

function kindOf(value: unknown): string {
  if (value instanceof Color) return "a Color";
  if (value instanceof TextStyle) return "a TextStyle";
  if (isShape(value)) return "a Shape";
  return typeof value === "boolean" ? "true or false" : "something else";
}

/** One column of a table of `0xRRGGBB` pairs, as opaque colours. */
export function colorsOf<Name extends string>(
  table: Record<Name, readonly [light: number, dark: number]>,
  isDark: boolean,
): Record<Name, Color> {
  const entries = Object.entries<readonly [number, number]>(table).map(([name, [light, dark]]) => [
    name,
    Color(0xff000000 + (isDark ? dark : light)),
  ]);
  return Object.fromEntries(entries);
}
