import { Color } from "../../graphics/color/color.js";
import { compositionLocalOf } from "../../runtime/composition/composition-local.js";

/** What content inherits from the CSS of its host. */
export interface HostStyle {
  readonly color: Color;
  /** The computed `font-family`. */
  readonly fontFamily: string;
}

/** The style where there is no CSS, as under the test rule. */
export const DEFAULT_HOST_STYLE: HostStyle = {
  color: Color.Black,
  fontFamily: "Roboto, sans-serif",
};

/** The host's CSS colour and font, which text has where its style sets none. */
export const LocalHostStyle = compositionLocalOf(() => DEFAULT_HOST_STYLE);
