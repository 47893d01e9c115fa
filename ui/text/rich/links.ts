import { optionsAt, trailingLambda, type WithOptions } from "../../../runtime/support/arguments.js";
import { checkFunction } from "../../../runtime/support/checks.js";
import type { SpanStyle } from "../style/text-style.js";
import { withEquality } from "../style/text-values.js";

/** How a link looks. Each state's style is laid over `style`. */
export interface TextLinkStyles {
  readonly style?: SpanStyle | null;
  readonly focusedStyle?: SpanStyle | null;
  readonly hoveredStyle?: SpanStyle | null;
  readonly pressedStyle?: SpanStyle | null;
}

/** Creates `TextLinkStyles`. */
export function TextLinkStyles(styles: TextLinkStyles = {}): TextLinkStyles {
  return withEquality({ ...styles });
}

type LinkListener = (link: LinkAnnotation) => void;

/** A link in an `AnnotatedString`. */
export interface LinkAnnotation {
  readonly url?: string;
  readonly tag?: string;
  readonly styles?: TextLinkStyles | null;
  /** Is called on a click, in place of following the URL. */
  readonly linkInteractionListener?: LinkListener | null;
}

type LinkOptions = Pick<LinkAnnotation, "styles" | "linkInteractionListener">;

function readLinkOptions(args: unknown[]): LinkOptions {
  const { styles, linkInteractionListener } = optionsAt<LinkOptions>(args);
  return {
    styles,
    linkInteractionListener: trailingLambda<LinkListener>(args) ?? linkInteractionListener,
  };
}

/** Creates links. */
export const LinkAnnotation = {
  /** A link to an address. One that would run code, such as `javascript:`, is never followed. */
  Url(
    url: string,
    ...args: [options?: LinkOptions] | WithOptions<LinkOptions, LinkListener>
  ): LinkAnnotation {
    return withEquality({ url: String(url), ...readLinkOptions(args) });
  },
  /** A link that only calls its listener. */
  Clickable(
    tag: string,
    ...args: [options: LinkOptions] | WithOptions<LinkOptions, LinkListener>
  ): LinkAnnotation {
    const options = readLinkOptions(args);
    checkFunction(
      "LinkAnnotation.Clickable",
      "linkInteractionListener",
      options.linkInteractionListener,
    );
    return withEquality({ tag, ...options });
  },
};

/** Whether following the URL opens something, rather than running or showing what it holds. */
export function isSafeUrl(url: string): boolean {
  try {
    // The URL parser drops the tabs, newlines and leading spaces that could disguise a scheme.
    return !/^(javascript|data|vbscript|blob):$/.test(
      new URL(url, "https://base.invalid").protocol,
    );
  } catch {
    return false;
  }
}
