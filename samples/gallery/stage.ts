import { type Content, Modifier, type State } from "compose-elements";
import {
  darkColorScheme,
  lightColorScheme,
  MaterialTheme,
  Surface,
} from "compose-elements/material";
import type { Sample } from "../sample.js";

const LIGHT = lightColorScheme();
const DARK = darkColorScheme();

/** The sample as the content of a host: in a theme, on a surface that fills it. */
export function staged(sample: Sample, isDark: State<boolean>): Content {
  return () =>
    MaterialTheme({ colorScheme: isDark.value ? DARK : LIGHT }, () =>
      Surface(Modifier.fillMaxSize(), sample.content),
    );
}
