// Each driver starts its engine and gives back goto, evaluate, dragMouse, press and close.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";
import { vi } from "vitest";

const WEBDRIVER_KEYS = { Tab: "\ue004", Enter: "\ue006" };

function findCommand(names, debianPackage) {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  if (!found)
    throw new Error(`${names[0]} is not on the PATH. On Debian, install ${debianPackage}.`);
  return found;
}

export async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath:
      process.env.FIREFOX_PATH ?? findCommand(["firefox-esr", "firefox"], "firefox-esr"),
    protocolTimeout: 240_000,
    timeout: 90_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    async dragMouse([first, ...rest]) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(...point);
      await page.mouse.up();
    },
    async press(keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  const command = [findCommand(["WebKitWebDriver"], "webkit2gtk-driver"), `--port=${port}`];
  // A group of its own lets one signal end the display, the driver and the browser.
  const driver = spawn(findCommand(["xvfb-run"], "xvfb and xauth"), ["-a", ...command], {
    detached: true,
    stdio: "ignore",
  });
  const stop = () => process.kill(-driver.pid);

  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => send("GET", "/status"), { timeout: 60_000, interval: 200 });
    session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
    await send("POST", `${session}/timeouts`, { script: 240_000 });
  } catch (error) {
    stop();
    throw error;
  }
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (script, argument = null) =>
      send("POST", `${session}/execute/sync`, {
        script: `return (${script})(arguments[0])`,
        args: [argument],
      }),
    dragMouse(points) {
      const [first, ...rest] = points.map(([x, y]) => ({ type: "pointerMove", x, y }));
      const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const mouse = { type: "pointer", id: "mouse", parameters: { pointerType: "mouse" } };
      return send("POST", `${session}/actions`, {
        actions: [{ ...mouse, actions: [first, down, ...rest, up] }],
      });
    },
    press(keys) {
      const actions = keys.flatMap((key) =>
        ["keyDown", "keyUp"].map((type) => ({ type, value: WEBDRIVER_KEYS[key] ?? key })),
      );
      return send("POST", `${session}/actions`, {
        actions: [{ type: "key", id: "keys", actions }],
      });
    },
    close: () => send("DELETE", session).finally(stop),
  };
}
