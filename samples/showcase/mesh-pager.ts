import {
  Alignment,
  Arrangement,
  Box,
  BoxWithConstraints,
  Brush,
  Canvas,
  CircleShape,
  Color,
  Column,
  FontWeight,
  HorizontalPager,
  infiniteRepeatable,
  LayoutDirection,
  LinearEasing,
  LocalLayoutDirection,
  lerp,
  MeshGradientPainter,
  Modifier,
  Offset,
  PaddingValues,
  type PagerState,
  Role,
  RoundedCornerShape,
  Row,
  remember,
  rememberCoroutineScope,
  rememberInfiniteTransition,
  rememberPagerState,
  Spacer,
  StrokeCap,
  tween,
  updateTransition,
} from "compose-elements";
import { Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const PAGES = [
  [
    "Aurora",
    "Charged particles meet the air, a hundred kilometres up.",
    "#0b1046 #4327c9 #00b8a9 #a6ffcb",
  ],
  ["Ember", "What a fire remembers an hour after the flames.", "#2b0a2e #b3124b #ff5e3a #ffd166"],
  [
    "Lagoon",
    "Shallow water over white sand, with the sun overhead.",
    "#03224c #0566c8 #12c2e9 #c8fff4",
  ],
  [
    "Orchid",
    "Colours that were made for the eyes of a single moth.",
    "#1e0b4b #7a1fd1 #f54ea2 #ffd0e4",
  ],
  [
    "Canopy",
    "What is left of the sunlight after forty metres of leaves.",
    "#04282b #0a7355 #63c132 #f4f9a6",
  ],
  [
    "Dusk",
    "The few minutes in which the sky holds day and night.",
    "#111c52 #5b3fa8 #f2709c #ffc58f",
  ],
].map(([title, line, colors]) => ({
  title,
  line,
  colors: colors.split(" ").map((it) => Color(it)),
}));

/** Which of a page's four colours each vertex takes. */
const SHADES = [
  [0, 1, 2, 3],
  [1, 0, 1, 2],
  [2, 1, 0, 1],
  [3, 2, 1, 0],
];

const CARD_SHAPE = RoundedCornerShape(32);
const GLASS = Color(0x800a0620);
const RIM = Color(0x47ffffff);
const SOFT_WHITE = Color(0xd9ffffff);

function positionOf(pager: PagerState): number {
  return pager.currentPage + pager.currentPageOffsetFraction;
}

/** The block runs while drawing, so neither scrolling nor drifting recomposes anything. */
function rememberSky(pager: PagerState) {
  const settled = updateTransition(pager.settledPage);
  const palette = SHADES[0].map((shade) =>
    settled.animateColor({ transitionSpec: () => tween(900) }, (page) => PAGES[page].colors[shade]),
  );
  const lap = infiniteRepeatable(tween<number>(14_000, { easing: LinearEasing }));
  const drift = rememberInfiniteTransition().animateFloat(0, 2 * Math.PI, lap);

  return remember(() =>
    MeshGradientPainter(3, 3, { hasBicubicColor: true }, (mesh) => {
      const position = Math.min(Math.max(positionOf(pager), 0), PAGES.length - 1);
      const [from, to] = [PAGES[Math.floor(position)], PAGES[Math.ceil(position)]];
      // The scroll brings most of the next page's colours, and settling there brings the rest.
      const colors = palette.map((color, shade) =>
        lerp(color.value, lerp(from.colors[shade], to.colors[shade], position % 1), 0.65),
      );
      const phase = drift.value + 1.9 * position;
      for (let row = 0; row <= 3; row++) {
        for (let column = 0; column <= 3; column++) {
          // Vertices on an edge slide along it, so the mesh always covers the window.
          const x = column % 3 ? 0.1 * Math.sin(phase + 1.7 * row + 0.6 * column) : 0;
          const y = row % 3 ? 0.1 * Math.cos(phase + 2.1 * column + 0.6 * row) : 0;
          mesh.setVertex(
            row,
            column,
            Offset(column / 3 + x, row / 3 + y),
            colors[SHADES[row][column]],
          );
        }
      }
    }),
  );
}

function PageCard(pager: PagerState, page: number, height: number) {
  const { title, line, colors } = PAGES[page];
  const side = LocalLayoutDirection.current === LayoutDirection.Rtl ? -1 : 1;
  const card = Modifier.graphicsLayer((layer) => {
    const distance = Math.min(Math.max(pager.getOffsetDistanceInPages(page), -1.5), 1.5);
    layer.cameraDistance = 16;
    layer.rotationY = -24 * distance * side;
    layer.scaleX = layer.scaleY = 1 - 0.14 * Math.abs(distance);
  })
    .fillMaxWidth()
    .height(height)
    .background(GLASS, CARD_SHAPE)
    .border(1, RIM, CARD_SHAPE)
    .padding(28);

  Column(card, () => {
    Text(`0${page + 1}`, { color: SOFT_WHITE, fontSize: 13, letterSpacing: 3 });
    Canvas(Modifier.fillMaxWidth().weight(1).padding({ vertical: 12 }), (d) => {
      const radius = 0.42 * d.size.minDimension;
      const light = d.center.minus(Offset(0.45 * radius, 0.55 * radius));
      const glow = Brush.radialGradient(colors.toReversed(), {
        center: light,
        radius: 1.9 * radius,
      });
      d.drawCircle(glow, { radius });
    });
    Text(title, {
      modifier: Modifier.semantics((it) => it.heading()),
      color: Color.White,
      fontSize: 40,
      lineHeight: 48,
      letterSpacing: -1,
      fontWeight: FontWeight.Bold,
    });
    Text(line, { color: SOFT_WHITE, fontSize: 15, lineHeight: 22, letterSpacing: 0, minLines: 2 });
  });
}

/** Each dot stretches as its page comes near, and takes the pager there when clicked. */
function Indicator(pager: PagerState, modifier: Modifier) {
  const scope = rememberCoroutineScope();
  const pill = modifier.background(Color(0x660a0620), CircleShape).padding({ horizontal: 8 });
  Row({ modifier: pill, horizontalArrangement: Arrangement.Center }, () => {
    for (const [page, { title }] of PAGES.entries()) {
      const dot = Modifier.size(28)
        .clip(CircleShape)
        .semantics((it) => {
          it.contentDescription = `Show ${title}`;
        })
        .clickable({ role: Role.Button }, () => scope.launch(() => pager.animateScrollToPage(page)))
        .drawBehind((d) => {
          const nearness = Math.max(0, 1 - Math.abs(positionOf(pager) - page));
          const reach = Offset(0.01 + 7 * nearness, 0);
          d.drawLine(Color.White, d.center.minus(reach), d.center.plus(reach), {
            strokeWidth: 7,
            cap: StrokeCap.Round,
            alpha: lerp(0.45, 1, nearness),
          });
        });
      Spacer(dot);
    }
  });
}

export const sample: Sample = {
  title: "Mesh pager",
  description:
    "Drag, swipe or use the arrow keys: the pager moves a mesh gradient and tilts its cards.",
  content() {
    const pager = rememberPagerState({ initialPage: 1 }, () => PAGES.length);
    const sky = rememberSky(pager);
    Box(Modifier.fillMaxSize().paint(sky), () => {
      BoxWithConstraints(({ maxWidth, maxHeight }) => {
        const width = Math.min(340, 0.7 * maxWidth);
        const height = Math.max(0, Math.min(460, maxHeight - 136));
        const options = {
          modifier: Modifier.fillMaxSize().semantics((it) => {
            it.contentDescription = "Palettes";
          }),
          contentPadding: PaddingValues({ horizontal: (maxWidth - width) / 2 }),
          pageSpacing: maxWidth < 600 ? -20 : 12,
        };
        HorizontalPager(pager, options, (page) => PageCard(pager, page, height));
      });
      Indicator(pager, Modifier.align(Alignment.BottomCenter).padding({ bottom: 22 }));
    });
  },
};
