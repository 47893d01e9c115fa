import { group } from "../../../runtime/composition/composable.js";
import { optionsAt, type WithOptions } from "../../../runtime/support/arguments.js";
import {
  badArgument,
  checkFunction,
  checkInteger,
  checkLambda,
} from "../../../runtime/support/checks.js";
import type { LazyLayoutItemProvider } from "../core/item-provider.js";

/** The options of a single item. */
export interface ItemOptions {
  /** A stable identity, unique in the layout: state and scroll position follow it. */
  key?: unknown;
  contentType?: unknown;
}

/** The options of a run of items, each a function of `Args`. */
export interface ItemsOptions<Args extends unknown[]> {
  /** A stable identity, unique in the layout: state and scroll position follow it. */
  key?: (...args: Args) => unknown;
  /** Items of one type reuse each other's nodes. */
  contentType?: (...args: Args) => unknown;
}

/** Describes a lazy layout's items. Only the visible ones are ever composed. */
export interface LazyListScope {
  item(...args: WithOptions<ItemOptions, () => void>): void;
  items(
    count: number,
    ...args: WithOptions<ItemsOptions<[index: number]>, (index: number) => void>
  ): void;
  items<T>(
    items: ArrayLike<T>,
    ...args: WithOptions<ItemsOptions<[item: T]>, (item: T) => void>
  ): void;
  itemsIndexed<T>(
    items: ArrayLike<T>,
    ...args: WithOptions<ItemsOptions<[index: number, item: T]>, (index: number, item: T) => void>
  ): void;
  /** An item that stays at the leading edge until the next header pushes it out. It gets its index. */
  stickyHeader(...args: WithOptions<ItemOptions, (index: number) => void>): void;
}

type ByIndex<Result> = (index: number, ...rest: unknown[]) => Result;
type Callback = (...args: unknown[]) => unknown;

/** A run of items from one call. Its functions take the index within the run. */
export interface Interval {
  readonly start: number;
  readonly count: number;
  readonly content: ByIndex<unknown>;
  /** The user's lambda, whose source tells this run's items from another's. */
  readonly source: Callback;
  readonly key?: ByIndex<unknown>;
  readonly contentType?: ByIndex<unknown>;
  readonly span?: ByIndex<unknown>;
  readonly isSticky?: boolean;
}

/** The index of the last entry that starts at or before `index`, or −1. */
export function lastStartingBy<Entry>(
  entries: readonly Entry[],
  startOf: (entry: Entry) => number,
  index: number,
): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(entries[middle]) <= index) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The runs that a content lambda declared: the scope that it is given, and then the item provider. */
export class Intervals implements LazyListScope, LazyLayoutItemProvider {
  itemCount = 0;
  readonly runs: Interval[] = [];
  /** The indices of the sticky headers, rising. */
  readonly headers: number[] = [];

  constructor(content: (scope: never) => void) {
    content(this as never);
  }

  item(...args: unknown[]): void {
    this.#addOne("item", args, false);
  }

  stickyHeader(...args: unknown[]): void {
    this.headers.push(this.itemCount);
    this.#addOne("stickyHeader", args, true);
  }

  items(items: number | ArrayLike<unknown>, ...args: unknown[]): void {
    if (typeof items === "number") this.#addRun("items", items, args, (callback) => callback);
    else
      this.#addRun(
        "items",
        lengthOf("items", items),
        args,
        (callback) =>
          (index, ...rest) =>
            callback(items[index], ...rest),
      );
  }

  itemsIndexed(items: ArrayLike<unknown>, ...args: unknown[]): void {
    const count = lengthOf("itemsIndexed", items);
    this.#addRun(
      "itemsIndexed",
      count,
      args,
      (callback) =>
        (index, ...rest) =>
          callback(index, items[index], ...rest),
    );
  }

  runAt(index: number): Interval {
    return this.runs[lastStartingBy(this.runs, (run) => run.start, index)];
  }

  Item(index: number): void {
    const run = this.runAt(index);
    group("A lazy item", Intervals, run.source, () => run.content(index - run.start));
  }

  getKey(index: number): unknown {
    const run = this.runAt(index);
    return run.key?.(index - run.start);
  }

  getContentType(index: number): unknown {
    const run = this.runAt(index);
    return run.contentType?.(index - run.start);
  }

  #addOne(call: string, args: unknown[], isSticky: boolean): void {
    const source = checkLambda<Callback>(call, "content", args);
    const { key, contentType, span } = optionsAt<ItemOptions & { span: unknown }>(args);
    const start = this.itemCount++;
    this.runs.push({
      start,
      count: 1,
      source,
      isSticky,
      content: () => (isSticky ? source(start) : source()),
      key: () => key,
      contentType: () => contentType,
      span:
        span === undefined
          ? undefined
          : (_, scope) => (typeof span === "function" ? span(scope) : span),
    });
  }

  #addRun(
    call: string,
    count: number,
    args: unknown[],
    byIndex: (callback: Callback) => ByIndex<unknown>,
  ): void {
    const source = checkLambda<Callback>(call, "itemContent", args);
    const options = optionsAt<Record<"key" | "contentType" | "span", Callback>>(args);
    const option = (name: keyof typeof options) =>
      options[name] == null ? undefined : byIndex(checkFunction(call, name, options[name]));
    const run = {
      start: this.itemCount,
      count,
      source,
      content: byIndex(source),
      key: option("key"),
      contentType: option("contentType"),
      span: option("span"),
    };
    if (checkInteger(call, "count", count, 0) === 0) return;
    this.runs.push(run);
    this.itemCount += count;
  }
}

function lengthOf(call: string, items: ArrayLike<unknown>): number {
  return items?.length ?? badArgument(call, "items", items, "an array or a count");
}
