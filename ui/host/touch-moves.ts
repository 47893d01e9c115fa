/**
 * Gives a listener the cancellable moves of touches that begin on a surface. That includes those made
 * after the touched element is removed, as a row that scrolls away is: some browsers go on sending
 * them to that element, and others to one outside the surface.
 */
export class TouchMoves {
  readonly #listener: (event: Event) => void;
  #gesture: AbortController | undefined;

  constructor(surface: HTMLElement, listener: (event: Event) => void, signal: AbortSignal) {
    this.#listener = listener;
    // Browsers let a touch be cancelled only where a listener was waiting before it began.
    surface.addEventListener("touchmove", listener, { signal, passive: false });
    signal.addEventListener("abort", () => this.stop());
  }

  /** Follows a pointer's touch until `stop`. By `touchstart`, its element may already be gone. */
  follow(press: PointerEvent): void {
    if (press.pointerType === "mouse") return;
    this.#gesture ??= new AbortController();
    const options = { signal: this.#gesture.signal, passive: false, capture: true };
    for (const target of [press.composedPath()[0], window])
      target.addEventListener("touchmove", this.#listener, options);
  }

  /** Ends the following. A listener left on the window would make all scrolling wait for scripts. */
  stop(): void {
    this.#gesture?.abort();
    this.#gesture = undefined;
  }
}
