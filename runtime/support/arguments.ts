/** The options of a call that gave none. */
export const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/** Arguments that end in a lambda, with optional options before it. */
export type WithOptions<Options, Lambda> = [block: Lambda] | [options: Options, block: Lambda];

/** Options of which the one named `Short` may also stand bare before the rest. */
export type ShortForm<Options, Short extends keyof Options> =
  [options?: Options] | [short: Options[Short], options?: Omit<Options, Short>];

/** The last argument if it is a function. */
export function trailingLambda<Lambda>(args: readonly unknown[]): Lambda | undefined {
  const last = args[args.length - 1];
  return typeof last === "function" ? (last as Lambda) : undefined;
}

/** The options object at `index`, or none when a lambda or nothing stands there. */
export function optionsAt<Options>(args: readonly unknown[], index = 0): Partial<Options> {
  const options = args[index];
  return typeof options === "object" && options !== null ? options : NO_OPTIONS;
}

/** Reads `(short?, options?)` from the start of `args` into one options object. */
export function readShortForm<Options>(
  args: readonly unknown[],
  name: keyof Options,
  isShort: (value: unknown) => boolean,
): Partial<Options> {
  const first = args[0];
  if (first === undefined) return optionsAt(args, 1);
  if (!isShort(first)) return optionsAt(args);
  const rest = optionsAt<Options>(args, 1);
  const options: Partial<Options> = { ...rest };
  // A scope or an AbortController can stand for `{ signal }`, but spreading misses its getter.
  if ("signal" in rest) Object.assign(options, { signal: rest.signal });
  options[name] = first as Options[keyof Options];
  return options;
}

/** Whether the value is a number; the test for most short forms. */
export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
