import {
  BasicText,
  defineComposeElement,
  Modifier,
  mutableStateOf,
  remember,
} from "compose-elements";
import { html, LitElement } from "lit";
import { createElement, StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";

/** Shows its properties and its own count of clicks, and emits `pick` with the next item. */
defineComposeElement(
  "item-picker",
  { items: { type: Array, default: [] }, index: { type: Number, default: 0 } },
  (props, host) => {
    const clicks = remember(() => mutableStateOf(0));
    const pickNext = () => {
      clicks.value++;
      host.emit("pick", props.index + 1);
    };
    BasicText(`${props.items[props.index]} ${clicks.value}`, Modifier.clickable(pickNext));
  },
);

const items = ["plum", "pear", "fig"];

class LitApp extends LitElement {
  static properties = { index: { state: true } };

  constructor() {
    super();
    this.index = 0;
  }

  render() {
    const onPick = ({ detail }) => {
      this.index = detail;
    };
    return html`<item-picker .items=${items} index=${this.index} @pick=${onPick}></item-picker>
      <output>${this.index}</output>`;
  }
}
customElements.define("lit-app", LitApp);

function ReactApp() {
  const [index, setIndex] = useState(0);
  const onpick = ({ detail }) => setIndex(detail);
  return [
    createElement("item-picker", { key: "picker", items, index, onpick }),
    createElement("output", { key: "output" }, index),
  ];
}

window.start = {
  Lit: () => document.body.append(new LitApp()),
  React: () =>
    createRoot(document.body.appendChild(document.createElement("main"))).render(
      createElement(StrictMode, null, createElement(ReactApp)),
    ),
};
