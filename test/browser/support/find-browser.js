import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "chrome",
];
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map((name) =>
    join(process.env[name] ?? "", "Google/Chrome/Application/chrome.exe"),
  ),
];

/** `CHROME_PATH`, else an installed Chrome or Chromium, else the Linux binary from npm. */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  if (chosen) return chosen;
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  const found = [...onPath, ...INSTALLED].find(existsSync);
  if (found) return found;
  if (process.platform !== "linux")
    throw new Error("No browser was found. Install Chrome or Chromium, or set CHROME_PATH.");
  // Under this variable the package also unpacks the shared libraries that a bare system lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: bundled } = await import("@sparticuz/chromium");
  return bundled.executablePath();
}

/** Starts a headless browser. WebGL2 is available, through SwiftShader. */
export async function launchBrowser(args = ["--enable-unsafe-swiftshader"]) {
  return chromium.launch({
    executablePath: await findBrowser(),
    args: ["--disable-quic", ...args],
  });
}
