import type { PropertyDeclarations } from "lit";
import type { Content } from "../../runtime/composition/composable.js";
import { key } from "../../runtime/composition/composable.js";
import { checkFunction } from "../../runtime/support/checks.js";
import { ComposeElement } from "./compose-element.js";

/** `<compose-view>`: shows its `content` property. */
export class ComposeView extends ComposeElement {
  static override properties: PropertyDeclarations = { content: { attribute: false } };

  /** A composable lambda. With none, the element is empty. */
  declare content: Content | null | undefined;

  protected compose(): void {
    const { content } = this;
    if (content != null) key(checkFunction("<compose-view>", "content", content));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "compose-view": ComposeView;
  }
}

if (typeof document !== "undefined" && !customElements.get("compose-view")) {
  customElements.define("compose-view", ComposeView);
}
