import {
  Alignment,
  type AnnotatedString,
  Arrangement,
  BringIntoViewRequester,
  Brush,
  buildAnnotatedString,
  Column,
  FontStyle,
  FontWeight,
  LinkAnnotation,
  Modifier,
  remember,
  rememberCoroutineScope,
  rememberScrollState,
  SpanStyle,
  TextDecoration,
  TextDirection,
  TextLinkStyles,
  TextOverflow,
} from "compose-elements";
import { Card, HorizontalDivider, MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const SCRIPTS = [
  "灯塔每十秒闪一次，船员在很远的地方就能认出它。",
  "ประภาคารส่องแสงทุกสิบวินาทีเพื่อบอกตำแหน่งแก่เรือ",
  "تومض المنارة مرة كل 10 ثوانٍ لتدل السفن على الميناء.",
  "🌊⛵🧑‍✈️ Long lines end in an ellipsis that never cuts a character in two, whether it is a letter, a flag or a whole family 👨‍👩‍👧‍👦",
];

function Heading(text: string) {
  const modifier = Modifier.padding({ top: 8 }).semantics((it) => it.heading({ level: 3 }));
  Text(text, { modifier, style: MaterialTheme.typography.titleLarge });
}

/** Each paragraph takes its direction from its own first letter, whatever the layout's is. */
function Paragraph(text: string | AnnotatedString, maxLines = Infinity) {
  const style = MaterialTheme.typography.bodyLarge.copy({ textDirection: TextDirection.Content });
  Text(text, Modifier.fillMaxWidth(), { style, maxLines, overflow: TextOverflow.Ellipsis });
}

function Article() {
  const { primary, tertiary, primaryContainer, onSurfaceVariant } = MaterialTheme.colorScheme;
  const { displaySmall, bodyMedium } = MaterialTheme.typography;
  const styles = TextLinkStyles({
    style: SpanStyle({ color: primary, textDecoration: TextDecoration.Underline }),
    hoveredStyle: SpanStyle({ background: primaryContainer }),
  });
  const note = remember(() => BringIntoViewRequester());
  const scope = rememberCoroutineScope();
  const toNote = LinkAnnotation.Clickable("note", { styles }, () => {
    scope.launch(() => note.bringIntoView());
  });

  Text("How to read a lighthouse", {
    modifier: Modifier.semantics((it) => it.heading()),
    style: displaySmall.copy({ brush: Brush.linearGradient([primary, tertiary]) }),
  });
  Text("All of this is drawn on a canvas. Select it, copy it, or search the page for “eclipse”.", {
    style: bodyMedium,
    color: onSurfaceVariant,
  });
  Paragraph(
    buildAnnotatedString((text) => {
      text.append(
        "From a boat at night, one white light looks much like another. So each is given a ",
      );
      text.withStyle(SpanStyle({ fontWeight: FontWeight.Bold }), () =>
        text.append("characteristic"),
      );
      text.append(
        ": a rhythm of light and dark that no neighbour shares. Count the flashes, time the ",
      );
      text.withStyle(SpanStyle({ fontStyle: FontStyle.Italic }), () => text.append("period"));
      text.append(", and the chart tells you where you are. Charts write it in ");
      text.withLink(toNote, () => text.append("a short code"));
      text.append(".");
    }),
  );
  Heading("Light and dark");
  Paragraph(
    "A flashing light is dark for longer than it is lit. An occulting light is the reverse: it burns " +
      "steadily, and is broken by a brief eclipse. When the two halves are equal, it is isophase.",
  );
  Paragraph(
    buildAnnotatedString((text) => {
      const lens = LinkAnnotation.Url("https://en.wikipedia.org/wiki/Fresnel_lens", { styles });
      text.append("In many towers the lamp never blinks at all. A ");
      text.withLink(lens, () => text.append("Fresnel lens"));
      text.append(
        " turns around it and gathers its light into beams, like the spokes of a wheel. ",
      );
      text.append("What you see as a flash is one spoke sweeping past.");
    }),
  );
  Heading("On every coast");
  Card(() =>
    Column(Modifier.padding(16), { verticalArrangement: Arrangement.spacedBy(8) }, () => {
      for (const line of SCRIPTS) Paragraph(line, 2);
    }),
  );
  HorizontalDivider();
  Text("“Fl(3) 15s” means a group of three flashes, repeated every fifteen seconds.", {
    modifier: Modifier.bringIntoViewRequester(note),
    style: bodyMedium.copy({ textDirection: TextDirection.Content }),
  });
}

export const sample: Sample = {
  title: "Article",
  description: "Drawn text that can be selected, copied and found, with spans and real links.",
  content() {
    const page = Modifier.verticalScroll(rememberScrollState())
      .wrapContentWidth(Alignment.CenterHorizontally)
      .widthIn({ max: 680 })
      .padding(24);
    Column(page, { verticalArrangement: Arrangement.spacedBy(16) }, Article);
  },
};
