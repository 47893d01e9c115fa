import { colorOf, show } from "./floor.js";

const PAGES = 20;
/** Each turn starts while the last is still under way, so neither side ever rests. */
const FRAMES_PER_TURN = 20;

/** Calls `turnTo` with the pages in order, there and back. */
function keepTurning(turnTo) {
  return (frame) => {
    const turn = frame / FRAMES_PER_TURN + 1;
    if (Number.isInteger(turn))
      turnTo(PAGES - 1 - Math.abs((turn % (2 * PAGES - 2)) - (PAGES - 1)));
  };
}

export async function ours() {
  const {
    Alignment,
    BasicText,
    Box,
    Color,
    HorizontalPager,
    Modifier,
    PagerState,
    RoundedCornerShape,
    spring,
    TextStyle,
  } = await import("compose-elements");
  const state = PagerState(() => PAGES);
  const style = TextStyle({ fontSize: 48, color: Color.White });
  await show(() =>
    HorizontalPager(state, Modifier.fillMaxSize(), (page) => {
      const card = Modifier.fillMaxSize()
        .padding(48)
        .background(Color(colorOf(page)), RoundedCornerShape(24));
      Box(card, { contentAlignment: Alignment.Center }, () =>
        BasicText(`Page ${page + 1}`, { style }),
      );
    }),
  );
  return keepTurning((page) =>
    state.animateScrollToPage(page, { animationSpec: spring({ stiffness: 100 }) }),
  );
}

export async function embla() {
  const [{ default: EmblaCarousel }, { html, render }] = await Promise.all([
    import("embla-carousel"),
    import("lit"),
  ]);
  const card = (_, page) =>
    html`<div style="flex: 0 0 100%; min-width: 0">
      <div style="margin: 48px; height: 624px; border-radius: 24px; display: grid; place-items: center; font-size: 48px; color: white; background: ${colorOf(page)}">Page ${page + 1}</div>
    </div>`;
  render(
    html`<div style="overflow: hidden"><div style="display: flex">${Array.from({ length: PAGES }, card)}</div></div>`,
    document.body,
  );
  const carousel = EmblaCarousel(document.body.firstElementChild);
  return keepTurning((page) => carousel.scrollTo(page));
}
