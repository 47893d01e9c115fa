// From Lit's base package: importing "lit" would bring its template engine into every program.
import { css } from "@lit/reactive-element";

/** The styles of a host's own parts. Their classes are prefixed, since embedded HTML shares the root. */
export const HOST_STYLES = css`
:host{display:block;position:relative;overflow:hidden}
:host([hidden]){display:none}
.ce-surface{position:absolute;overflow:clip;contain:strict;direction:ltr}
.ce-sizer{display:grid}
.ce-marker,.ce-box,.ce-probe,.ce-surface>canvas{position:absolute;left:0;top:0;transform-origin:0 0}
.ce-surface>canvas,.ce-mirror,.ce-room,.ce-slider,.ce-input{width:100%;height:100%}
.ce-probe{position:fixed;height:0;visibility:hidden;overflow:clip;white-space:pre;padding-inline-start:1px;padding-left:0;transition:color 1ms}
.ce-probe::before{content:"mWi10.";color:color-mix(in srgb,currentColor,currentColor)}
.ce-box{contain:size layout style;outline-offset:-2px;-webkit-tap-highlight-color:transparent}
.ce-veiled{opacity:0}
.ce-scroller{overflow:hidden!important;overflow-anchor:none}
.ce-room{min-width:1px;min-height:1px;visibility:hidden;box-sizing:content-box}
.ce-text{position:relative;color:transparent;forced-color-adjust:none;white-space:pre;tab-size:1;text-align:start;text-indent:0;text-transform:none;text-shadow:none;letter-spacing:0;word-spacing:0;word-break:normal;hyphens:manual;text-size-adjust:none}
.ce-text ::selection,.ce-text::selection{color:transparent;background:#3884ff59}
.ce-text a{color:inherit;text-decoration:none;cursor:pointer}
.ce-wraps{white-space:pre-wrap;overflow-wrap:break-word}
.ce-cut{overflow:clip}
.ce-clickable{cursor:pointer;-webkit-user-select:none;user-select:none}
.ce-slider{position:absolute;margin:0;opacity:0}
.ce-box:focus-visible,.ce-box:has(>.ce-slider:focus-visible){outline:auto}
.ce-input{display:block;margin:0;border:0;padding:0;outline:0;background:none;resize:none;scrollbar-width:none}
.ce-html{display:grid;width:max-content;-webkit-user-select:text;user-select:text;cursor:auto}
`;
