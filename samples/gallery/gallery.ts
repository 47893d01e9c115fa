import { type Content, inspect, isSystemInDarkTheme, mutableStateOf } from "compose-elements";
import { html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Sample } from "../sample.js";
import { ENTRIES, type Entry, GROUPS, labelOf } from "./catalog.js";
import { highlight } from "./highlight.js";
import { staged } from "./stage.js";

interface Shown {
  readonly entry: Entry;
  readonly sample: Sample;
  readonly source: string;
  readonly content: Content;
}

type Setting = "menu" | "source" | "dark" | "rtl" | "inspect";

const isWide = () => matchMedia("(min-width: 1100px)").matches;

/** The page around the samples: their list, the settings, and the source of the one that shows. */
export class Gallery extends LitElement {
  readonly #isDark = mutableStateOf(isSystemInDarkTheme());
  readonly #settings = {
    menu: false,
    source: false,
    dark: this.#isDark.value,
    rtl: false,
    inspect: false,
  };
  #shown: Shown | null = null;
  #stopInspecting: (() => void) | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("hashchange", () => this.#followAddress());
    this.#followAddress();
  }

  async #followAddress(): Promise<void> {
    const { hash } = location;
    const entry = ENTRIES.find(({ path }) => hash === `#/${path}`) ?? ENTRIES[0];
    const { sample, source } = await entry.load();
    if (hash !== location.hash) return;
    // The showcase has the window to itself, and on a phone so does every sample.
    const hasRoom = isWide() && entry.group !== "showcase";
    if (!hasRoom || !this.#shown || this.#shown.entry.group === "showcase") {
      this.#settings.menu = this.#settings.source = hasRoom;
    }
    this.#shown = { entry, sample, source, content: staged(sample, this.#isDark) };
    document.title = `${sample.title} · compose-elements`;
    this.requestUpdate();
  }

  #toggle(setting: Setting): void {
    this.#settings[setting] = !this.#settings[setting];
    this.#isDark.value = this.#settings.dark;
    this.requestUpdate();
  }

  protected override updated(): void {
    document.documentElement.style.colorScheme = this.#settings.dark ? "dark" : "light";
    const host = this.querySelector("compose-view");
    this.#stopInspecting?.();
    this.#stopInspecting = host && this.#settings.inspect ? inspect(host) : undefined;
  }

  #button(setting: Setting, label: string) {
    const isOn = this.#settings[setting];
    return html`<button aria-pressed=${isOn} @click=${() => this.#toggle(setting)}>${label}</button>`;
  }

  #menu(current: Entry) {
    const link = (entry: Entry) => html`
      <li>
        <a href="#/${entry.path}" aria-current=${entry === current ? "page" : nothing}>${entry.label}</a>
      </li>`;
    const section = (group: string) => html`
      <h2>${labelOf(group)}</h2>
      <ul>${ENTRIES.filter((entry) => entry.group === group).map(link)}</ul>`;
    return html`<nav aria-label="Samples">${GROUPS.map(section)}</nav>`;
  }

  #source({ entry, source }: Shown) {
    const [imports] = source.match(/^(import [^;]*;\n+)*/) ?? [""];
    return html`
      <section class="source" aria-label="Source" tabindex="0">
        <p>samples/${entry.path}.ts</p>
        <details><summary>Imports</summary><pre><code>${highlight(imports)}</code></pre></details>
        <pre><code>${highlight(source.slice(imports.length))}</code></pre>
      </section>`;
  }

  protected override render() {
    const shown = this.#shown;
    if (!shown) return nothing;
    const { entry, sample, content } = shown;
    const { menu, source, rtl } = this.#settings;
    const stage = html`
      <compose-view data-sample=${entry.path} dir=${rtl ? "rtl" : "ltr"} .content=${content}></compose-view>`;
    return html`
      <header>
        ${this.#button("menu", "Samples")}
        <hgroup>
          <h1>${sample.title}</h1>
          <p>${sample.description}</p>
        </hgroup>
        <div class="settings">
          ${this.#button("source", "Source")} ${this.#button("dark", "Dark")}
          ${this.#button("rtl", "RTL")} ${this.#button("inspect", "Inspect")}
        </div>
      </header>
      ${menu ? this.#menu(entry) : nothing}
      <main>${keyed(entry, stage)} ${source ? keyed(entry, this.#source(shown)) : nothing}</main>`;
  }
}
