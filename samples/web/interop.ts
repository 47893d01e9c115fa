import {
  Alignment,
  Arrangement,
  animateFloatAsState,
  Column,
  HtmlView,
  Modifier,
  mutableStateOf,
  Row,
  remember,
  rememberScrollState,
} from "compose-elements";
import { Card, MaterialTheme, Slider, Text, TextButton } from "compose-elements/material";
import { html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Sample } from "../sample.js";

const MAX_NIGHTS = 14;

/** Plain HTML controls. They write the same state as the drawn slider, and take the theme's colours. */
function Booking(nights: number, setNights: (nights: number) => void) {
  const { onSurface, primary } = MaterialTheme.colorScheme;
  const sheet = styleMap({
    display: "grid",
    gap: "16px",
    color: onSurface.toCss(),
    accentColor: primary.toCss(),
  });
  const line = styleMap({ display: "flex", justifyContent: "space-between", gap: "16px" });
  const onInput = (event: Event) => setNights((event.target as HTMLInputElement).valueAsNumber);
  HtmlView(
    html`
      <div style=${sheet}>
        <label style=${line}>Arrival <input type="date" value="2027-06-21" /></label>
        <label style=${line}>
          Nights
          <input type="range" min="1" max=${MAX_NIGHTS} .value=${`${nights}`} @input=${onInput} />
        </label>
        <details>
          <summary>What is included</summary>
          <p>A bunk in the keeper's cottage, breakfast, and the climb to the lamp room.</p>
        </details>
      </div>`,
    Modifier.fillMaxWidth().padding(20),
  );
}

export const sample: Sample = {
  title: "HTML interop",
  description: "A Lit template in the layout: it shares state, sizes its card and turns with it.",
  content() {
    const nights = remember(() => mutableStateOf(3));
    const isTilted = remember(() => mutableStateOf(false));
    const angle = animateFloatAsState(isTilted.value ? -4 : 0);
    const setNights = (count: number) => {
      nights.value = Math.round(count);
    };
    const tilt = () => {
      isTilted.value = !isTilted.value;
    };
    const { titleMedium } = MaterialTheme.typography;
    const page = Modifier.verticalScroll(rememberScrollState())
      .wrapContentWidth(Alignment.CenterHorizontally)
      .widthIn({ max: 480 })
      .padding(24);
    Column(page, { verticalArrangement: Arrangement.spacedBy(16) }, () => {
      Row({ verticalAlignment: Alignment.CenterVertically }, () => {
        Text("This card holds HTML", Modifier.weight(1), { style: titleMedium });
        TextButton(tilt, () => Text(isTilted.value ? "Straighten" : "Tilt"));
      });
      const turned = Modifier.graphicsLayer((layer) => {
        layer.rotationZ = angle.value;
      });
      Card(turned, () => Booking(nights.value, setNights));
      Text(`This slider is drawn. Nights: ${nights.value}`, { style: titleMedium });
      const named = Modifier.semantics((it) => {
        it.contentDescription = "Length of stay";
      });
      Slider(nights.value, setNights, named, {
        valueRange: [1, MAX_NIGHTS],
        steps: MAX_NIGHTS - 2,
      });
    });
  },
};
