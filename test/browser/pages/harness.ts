import "@fontsource/noto-emoji/400.css";
import "@fontsource/noto-sans-arabic/400.css";
import "@fontsource/noto-sans-thai/400.css";
import "@fontsource/roboto/400.css";
import "@fontsource/roboto/700.css";
import * as core from "compose-elements";
import * as material from "compose-elements/material";
import { html } from "lit";
import { property } from "lit/decorators.js";

document.body.style.cssText = "margin: 0; font-family: Roboto";

/** Shows content in a new `<compose-view>`, which also becomes `host`, and waits for its picture. */
async function mount(content, style = "width: 400px; height: 400px", parent = document.body) {
  await document.fonts.load("16px Roboto");
  const host = document.createElement("compose-view");
  host.style.cssText = style;
  host.content = content;
  parent.append(host);
  window.host = host;
  await host.updateComplete;
  return host;
}

Object.assign(window, { ui: { ...core, ...material }, lit: { html, property }, mount });
