import { Signal } from "@preact/signals-core";

/** A short, readable form of any value, for error messages. */
export function describe(value: unknown): string {
  if (value instanceof Signal) return "a State, whose .value was not read";
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "object" && value !== null) {
    const hasOwnForm = value.toString !== undefined && value.toString !== Object.prototype.toString;
    if (!hasOwnForm) return `an object with {${Object.keys(value).slice(0, 6).join(", ")}}`;
  }
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** Throws an error that names the call, the parameter, its value, and what to pass instead. */
export function badArgument(call: string, name: string, value: unknown, expected: string): never {
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(`${call}: ${name} is ${describe(value)}. Pass ${expected}.`);
}

/** Returns the value if it is a number other than NaN. */
export function checkNumber(call: string, name: string, value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  return badArgument(call, name, value, "a number");
}

/** Returns the value if it is a finite number. */
export function checkFinite(call: string, name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  return badArgument(call, name, value, "a finite number");
}

/** Returns the value if it is 0 or more. Infinity passes. */
export function checkNonNegative(call: string, name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0) return value;
  return badArgument(call, name, value, "a number that is 0 or more");
}

/** Returns the value if it lies in `min..max`, both included. */
export function checkRange(
  call: string,
  name: string,
  value: unknown,
  min: number,
  max: number,
): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  return badArgument(call, name, value, `a number from ${min} to ${max}`);
}

/** Returns the value if it is a whole number in `min..max`, both included. */
export function checkInteger(
  call: string,
  name: string,
  value: unknown,
  min: number,
  max = Infinity,
): number {
  const number = value as number;
  if (Number.isInteger(value) && number >= min && number <= max) return number;
  const range = max === Infinity ? `that is ${min} or more` : `from ${min} to ${max}`;
  return badArgument(call, name, value, `a whole number ${range}`);
}

/** Returns the value if it is a function. */
export function checkFunction<T>(call: string, name: string, value: T): NonNullable<T> {
  if (typeof value === "function") return value;
  return badArgument(call, name, value, "a function");
}

/** Returns the last argument if it is a function. */
export function checkLambda<Lambda>(call: string, name: string, args: readonly unknown[]): Lambda {
  const last = args[args.length - 1];
  if (typeof last === "function") return last as Lambda;
  return badArgument(call, name, last, "a function last");
}

/** Returns the options if they have no name but these. */
export function checkNames<T extends object>(
  call: string,
  options: T,
  names: readonly string[],
): T {
  for (const name in options) {
    if (!names.includes(name)) badArgument(call, "an option", name, `one of ${names.join(", ")}`);
  }
  return options;
}

/** Returns the value if it is an options object, and not something that belongs inside one. */
export function checkOptions<T>(call: string, options: T): T {
  if (typeof options === "object" && options !== null && !("equals" in options)) return options;
  return badArgument(call, "options", options, "an object that names each option");
}
