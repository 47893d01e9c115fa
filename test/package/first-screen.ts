import {
  Alignment,
  Box,
  Color,
  defineComposeElement,
  HorizontalPager,
  infiniteRepeatable,
  lerp,
  MeshGradientPainter,
  Modifier,
  Offset,
  RepeatMode,
  RoundedCornerShape,
  remember,
  rememberInfiniteTransition,
  rememberPagerState,
  tween,
} from "compose-elements";
import { Text } from "compose-elements/material";

defineComposeElement("mesh-pager", { pages: { type: Number, default: 5 } }, (props) => {
  const pager = rememberPagerState(() => props.pages);
  const drift = rememberInfiniteTransition().animateFloat(
    0.6,
    1,
    infiniteRepeatable(tween(3000), { repeatMode: RepeatMode.Reverse }),
  );
  const painter = remember(() =>
    MeshGradientPainter(1, 1, { hasBicubicColor: true }, (mesh) => {
      const progress = (pager.currentPage + pager.currentPageOffsetFraction) / props.pages;
      mesh.setVertex(0, 0, Offset(0, 0), lerp(Color.Red, Color.Cyan, progress));
      mesh.setVertex(0, 1, Offset(1, 0), Color.Blue);
      mesh.setVertex(1, 0, Offset(0, 1), lerp(Color.Black, Color.Green, drift.value));
      mesh.setVertex(1, 1, Offset(1, 1), Color(0xffffc107));
    }),
  );

  HorizontalPager(pager, { modifier: Modifier.fillMaxSize().paint(painter) }, (page) => {
    const card = Modifier.fillMaxSize()
      .padding(48)
      .graphicsLayer((layer) => {
        layer.rotationY = 25 * pager.getOffsetDistanceInPages(page);
      })
      .background(Color.White.copy({ alpha: 0.3 }), { shape: RoundedCornerShape(24) });
    Box({ modifier: card, contentAlignment: Alignment.Center }, () => {
      Text(`Page ${page + 1}`, { fontSize: 32 });
    });
  });
});
