// A real Chromium, and the page in it. CHROMIUM names the browser if it is not on the PATH.
import fs from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "./cli.js";

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => fs.existsSync(path));
  if (!executablePath) throw new Error("Install Chromium, or name it in CHROMIUM.");
  return chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/** Opens a lone copy of the built page from the working folder, offline. Any request or error in it fails the test. */
export async function openPage(browser, options = {}) {
  fs.copyFileSync(join(ROOT, "dist/bax-cra.html"), "bax-cra.html");
  const url = pathToFileURL("bax-cra.html").href;
  const context = await browser.newContext({ offline: true, locale: "en-CA", ...options });
  context.setDefaultTimeout(100_000);
  const page = await context.newPage();
  const faults = [];
  context.on(
    "request",
    (request) => request.url() === url || request.url().startsWith("blob:") || faults.push(request.url()),
  );
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);

  /** Waits for the work to end, and gives how it did. */
  const settled = () => page.locator('#status:not([data-state="working"])').getAttribute("data-state");
  /** The card of a file, in step 2. */
  const card = (name) => page.locator(`.file[data-file="${name}"]`);
  const press = async (within, name, role = "button") => {
    await within.getByRole(role, { name }).first().click();
    return settled();
  };
  return {
    page,
    faults,
    settled,
    card,
    text: (selector) => page.locator(selector).innerText(),
    codes: () => page.locator(".problems li:not(.note) code").allInnerTexts(),
    openCodes: () => page.locator("#open-points code").allInnerTexts(),
    async give(files) {
      for (const [name, paths] of Object.entries(files)) {
        await page.setInputFiles(`input[name="${name}"]`, paths);
        await page
          .locator(`#files-${name.replace("-tree", "")} li`)
          .first()
          .waitFor({ state: "attached" });
      }
      return settled();
    },
    /** Drops files as the desktop would, and waits for the page to show `sign`. */
    async drop(selector, paths, sign) {
      const browserItself = await context.newCDPSession(page);
      await page.locator(selector).scrollIntoViewIfNeeded();
      const { x, y, height } = await page.locator(selector).boundingBox();
      const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"])
        await browserItself.send("Input.dispatchDragEvent", { type, x: x + 40, y: y + height / 2, data });
      await page.locator("main", { hasText: sign }).waitFor();
      return settled();
    },
    async type(name, value) {
      await page.fill(`input[name="${name}"]`, value);
      await page.keyboard.press("Tab");
      return settled();
    },
    async pick(label, choice) {
      await page.getByLabel(label).selectOption({ label: choice });
      return settled();
    },
    click: (name, role) => press(page, name, role),
    clickIn: (file, name, role) => press(card(file), name, role),
    /** Clicks, and saves what is downloaded in the working folder. */
    async save(selector) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
      await download.saveAs(download.suggestedFilename());
      return download.suggestedFilename();
    },
    /** What axe finds wrong, and whether the page is wider than its window. */
    async flaws() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      const isTooWide = await page.evaluate("document.documentElement.scrollWidth > innerWidth");
      return [...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ["too wide"] : [])];
    },
  };
}
