import {
  Alignment,
  Arrangement,
  Column,
  type Content,
  Modifier,
  rememberScrollState,
} from "compose-elements";

/** A centred column of readable width, which scrolls if it must. */
export function DemoColumn(content: Content): void {
  const modifier = Modifier.fillMaxSize()
    .verticalScroll(rememberScrollState())
    .wrapContentSize()
    .widthIn({ max: 560 })
    .padding(24);
  Column(
    {
      modifier,
      verticalArrangement: Arrangement.spacedBy(20),
      horizontalAlignment: Alignment.CenterHorizontally,
    },
    content,
  );
}
