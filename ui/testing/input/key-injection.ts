import { badArgument } from "../../../runtime/support/checks.js";
import type { Key } from "../../input/key/key-event.js";
import { InjectionScope } from "./injection-scope.js";

/** Lists key presses. An unconsumed Tab moves focus; no key types, which `performTextInput` does. */
export class KeyInjectionScope extends InjectionScope {
  isKeyDown(key: Key): boolean {
    return this.script.keys.has(key);
  }

  keyDown(key: Key): void {
    if (typeof key !== "string") badArgument("keyDown", "key", key, "one of the Key values");
    if (this.isKeyDown(key))
      throw new Error(`keyDown: "${key}" is already down. Call keyUp first.`);
    this.script.keys.add(key);
    this.script.sendKey("keydown", key);
  }

  keyUp(key: Key): void {
    if (!this.script.keys.delete(key))
      throw new Error(`keyUp: "${key}" is not down. Call keyDown first.`);
    this.script.sendKey("keyup", key);
  }

  pressKey(key: Key, { pressDurationMillis = 50 } = {}): void {
    this.withKeyDown(key, () => this.advanceEventTime(pressDurationMillis));
  }

  /** Holds the key while the block's events happen. */
  withKeyDown(key: Key, block: (keys: this) => void): void {
    this.withKeysDown([key], block);
  }

  /** Holds the keys while the block's events happen. */
  withKeysDown(keys: readonly Key[], block: (keys: this) => void): void {
    for (const key of keys) this.keyDown(key);
    block(this);
    for (const key of keys) this.keyUp(key);
  }
}
