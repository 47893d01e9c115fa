import {
  Alignment,
  AnimationVector2D,
  Box,
  Canvas,
  Color,
  infiniteRepeatable,
  LinearEasing,
  LinearOutSlowInEasing,
  Modifier,
  RepeatMode,
  rememberInfiniteTransition,
  Stroke,
  TwoWayConverter,
  tween,
} from "compose-elements";
import { Icon, Icons } from "compose-elements/material";
import type { Sample } from "../sample.js";

const BEAT_MILLIS = 1000;
const BRIGHT = Color(0xffff1744);
const DEEP = Color(0xff9b0030);

interface Halo {
  radius: number;
  alpha: number;
}

/** Two functions are all that a type of your own needs to animate. */
const HALO_CONVERTER = TwoWayConverter(
  (halo: Halo) => AnimationVector2D(halo.radius, halo.alpha),
  (vector) => ({ radius: vector.v1, alpha: vector.v2 }),
);

export const sample: Sample = {
  title: "Pulsing heart",
  description:
    "One infinite transition drives a size that restarts, a colour that goes back and forth, and a halo of a custom type.",
  content() {
    const beat = rememberInfiniteTransition({ label: "heartbeat" });
    const swell = beat.animateFloat(0.6, 1, infiniteRepeatable(tween(BEAT_MILLIS)));
    const tint = beat.animateColor(
      BRIGHT,
      DEEP,
      infiniteRepeatable(tween(BEAT_MILLIS, { easing: LinearEasing }), {
        repeatMode: RepeatMode.Reverse,
      }),
    );
    const halo = beat.animateValue(
      { radius: 60, alpha: 0.6 },
      { radius: 150, alpha: 0 },
      HALO_CONVERTER,
      infiniteRepeatable(tween(BEAT_MILLIS, { easing: LinearOutSlowInEasing })),
    );

    Box({ modifier: Modifier.fillMaxSize(), contentAlignment: Alignment.Center }, () => {
      Canvas(Modifier.size(304), (d) =>
        d.drawCircle(tint.value, { ...halo.value, style: Stroke({ width: 3 }) }),
      );
      // The size is read in a layer block, so it costs no composition. The tint is an argument,
      // so it recomposes this lambda, and nothing around it.
      const pulsing = Modifier.size(160).graphicsLayer((layer) => {
        layer.scaleX = layer.scaleY = swell.value;
      });
      Icon(Icons.Filled.Favorite, "A beating heart", pulsing, { tint: tint.value });
    });
  },
};
