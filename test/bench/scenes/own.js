// Scenes with no peer.
import {
  Box,
  Color,
  Column,
  composable,
  key,
  Modifier,
  mutableStateOf,
  RoundedCornerShape,
} from "compose-elements";
import { sample } from "../../../samples/showcase/mesh-pager.js";
import { colorOf, show } from "./floor.js";

/** The showcase, paged back and forth by its arrow keys. */
export async function showcase() {
  const host = await show(sample.content);
  return (frame) => {
    if (frame % 20 !== 0) return;
    const pager = host.shadowRoot.querySelector('[aria-roledescription="carousel"]');
    const name = Math.floor(frame / 80) % 2 === 0 ? "ArrowRight" : "ArrowLeft";
    pager.focus();
    pager.dispatchEvent(
      new KeyboardEvent("keydown", {
        key: name,
        code: name,
        bubbles: true,
        composed: true,
        cancelable: true,
      }),
    );
  };
}

/** Fifty moving cards, each with a shadow and a blurred picture. */
export async function cards() {
  const time = mutableStateOf(0);
  await show(() => {
    for (let index = 0; index < 50; index++) {
      const card = Modifier.graphicsLayer((layer) => {
        layer.translationX = 20 + (index % 10) * 125 + 10 * Math.sin(time.value / 15 + index);
        layer.translationY =
          20 + Math.floor(index / 10) * 140 + 10 * Math.cos(time.value / 15 + index);
      });
      Box(card.size(110, 120).shadow(8, RoundedCornerShape(12)).background(Color.White), () =>
        Box(
          Modifier.fillMaxSize()
            .blur(8)
            .padding(24)
            .background(Color(colorOf(index))),
        ),
      );
    }
  });
  return (frame) => {
    time.value = frame;
  };
}

/** A flat, keyed column of small boxes. The step times one named operation, in milliseconds. */
export function growth({ count }) {
  const ids = mutableStateOf([]);
  const color = mutableStateOf(Color.Red);
  const Leaf = composable((id) =>
    Box(Modifier.size(40, 4).drawBehind((d) => d.drawRect(id === 3 ? color.value : Color.Gray))),
  );
  const ready = show(() =>
    Column(Modifier.wrapContentHeight({ unbounded: true, align: { align: () => 0 } }), () => {
      for (const id of ids.value) key(id, () => Leaf(id));
    }),
  );
  const changes = {
    mount: () => [ids, Array.from({ length: Number(count) }, (_, id) => id)],
    recolor: () => [color, color.value.equals(Color.Red) ? Color.Blue : Color.Red],
    reverse: () => [ids, ids.value.toReversed()],
  };
  return async (operation) => {
    const host = await ready;
    const [state, value] = changes[operation]();
    // Asked for first, this callback runs just before the library's in the same frame.
    const started = new Promise((resolve) =>
      requestAnimationFrame(() => resolve(performance.now())),
    );
    state.value = value;
    await host.updateComplete;
    return performance.now() - (await started);
  };
}
