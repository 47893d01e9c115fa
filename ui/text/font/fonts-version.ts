import { mutableStateOf } from "../../../runtime/state/state.js";

/** Counts the arrivals of fonts. Whatever was measured under an older count is wrong. */
export const fontsVersion = mutableStateOf(0);

/** Has all text measured and drawn again. */
export function fontsChanged(): void {
  fontsVersion.value = fontsVersion.peek() + 1;
}
