import { type MutableState, mutableStateOf } from "../../runtime/state/state.js";

let isDark: MutableState<boolean> | undefined;

/** Whether the user prefers a dark colour scheme. It is state: readers follow a change. */
export function isSystemInDarkTheme(): boolean {
  if (!isDark) {
    const query = globalThis.matchMedia?.("(prefers-color-scheme: dark)");
    const state = mutableStateOf(query?.matches ?? false);
    query?.addEventListener("change", (event) => {
      state.value = event.matches;
    });
    isDark = state;
  }
  return isDark.value;
}
