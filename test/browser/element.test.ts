import { expect, inject, test } from "vitest";
import { frames, openPage } from "./support/browser.js";

test.each(["Lit", "React"])(
  "a %s app sets an element's properties and hears its events",
  async (name) => {
    const page = await openPage({ path: "/test/browser/pages/frameworks.html" });
    await page.evaluate((name) => start[name](), name);
    await page.getByRole("button", { name: "plum 0" }).click();
    await page.getByRole("button", { name: "pear 1" }).click();
    await page.getByRole("button", { name: "fig 2" }).waitFor();
    expect(await page.locator("output").textContent()).toBe("2");
  },
);

test("properties set before the definition apply, and null or undefined mean the default", async () => {
  const page = await openPage();
  const shown = await page.evaluate(async () => {
    const element = document.body.appendChild(document.createElement("late-element"));
    element.count = 7;
    element.setAttribute("label", "early");
    const properties = { count: { type: Number, default: 1 }, label: { default: "none" } };
    ui.defineComposeElement("late-element", properties, (props) =>
      ui.BasicText(`${props.label} ${props.count}`),
    );
    const changes = [
      () => {},
      () => Object.assign(element, { count: 8 }),
      () => Object.assign(element, { count: null }),
      () => element.setAttribute("count", "9"),
      () => Object.assign(element, { count: undefined }),
      () => element.removeAttribute("label"),
    ];
    const shown = [];
    for (const change of changes) {
      change();
      await element.updateComplete;
      shown.push(element.shadowRoot.querySelector(".ce-text").textContent);
    }
    return shown;
  });
  expect(shown).toEqual(["early 7", "early 8", "early 1", "early 9", "early 1", "none 1"]);
});

test("Lit's own @property fields recompose a subclass, and only when they are read", async () => {
  const page = await openPage();
  const composed = await page.evaluate(async () => {
    const composed = [];
    class Greeting extends ui.ComposeElement {
      constructor() {
        super();
        this.name = "Ada";
      }

      compose() {
        composed.push(this.name);
      }
    }
    // This is what TypeScript emits for a decorated field.
    for (const name of ["name", "unread"]) lit.property()(Greeting.prototype, name);
    customElements.define("a-greeting", Greeting);
    const element = document.body.appendChild(new Greeting());
    for (const change of [{}, { name: "Grace" }, { unread: 1 }, { name: "Grace" }])
      await Object.assign(element, change).updateComplete;
    element.setAttribute("name", "Edsger");
    await element.updateComplete;
    return composed;
  });
  expect(composed).toEqual(["Ada", "Grace", "Edsger"]);
});

test("an error fires compose-error, keeps the last content, and ends with its cause", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    Object.assign(window, { count: ui.mutableStateOf(0), errors: [] });
    addEventListener("compose-error", (event) => {
      event.preventDefault();
      errors.push(event.detail.error.message);
    });
    await mount(() => {
      ui.Text(`Count ${count.value}`);
      if (count.value === 1) throw new Error("one");
    });
    count.value = 1;
    await host.updateComplete;
  });
  expect(await page.getByText("Count").textContent()).toBe("Count 0");
  await page.evaluate(() => void count.value++);
  await page.getByText("Count 2").waitFor();
  expect(await page.evaluate(() => errors)).toEqual(["one"]);
});

test("nothing violates a strict content security policy", async () => {
  const page = await openPage();
  const policy = "style-src 'self'; script-src 'self'; require-trusted-types-for 'script'";
  await page.route("**/harness.html", async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { "content-security-policy": policy, "content-type": "text/html" },
    }),
  );
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  });
  await page.goto(`${inject("origin")}/test/browser/pages/harness.html`);
  await page.evaluate(() => {
    const { BasicTextField, HtmlView, LazyColumn, Modifier, SpanStyle, Text } = ui;
    return mount(() =>
      LazyColumn((list) =>
        list.item(() => {
          Text(ui.AnnotatedString("Styled", SpanStyle({ fontSize: 30 })), Modifier.blur(2));
          BasicTextField("field", () => {});
          HtmlView(lit.html`<b>${"HTML"}</b>`);
        }),
      ),
    );
  });
  await frames(page);
  expect(await page.getByText("Styled").evaluate((it) => getComputedStyle(it).fontSize)).toBe(
    "30px",
  );
  expect(await page.evaluate(() => violations)).toEqual([]);
  // The policy is in force.
  await page.evaluate(() => document.body.setAttribute("style", "color: red"));
  await expect.poll(() => page.evaluate(() => violations)).toEqual(["style-src-attr"]);
});
