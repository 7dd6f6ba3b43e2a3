// A stock Firefox, driven by WebDriver BiDi, and the page in it. FIREFOX names the browser if it is not on the PATH.
// Puppeteer drives it, since Playwright sends a command that Firefox ESR lacks: emulation.setMediaFeaturesOverride.
import fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, vi } from "vitest";
import { ROOT } from "./cli.js";

const PATIENCE = 100_000;
/** The value of browser.download.folderList that has downloads go to browser.download.dir. */
const NAMED_FOLDER = 2;

export async function launchFirefox() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["firefox-esr", "firefox"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.FIREFOX ?? onPath.find((path) => fs.existsSync(path));
  if (!executablePath) throw new Error("Install Firefox, or name it in FIREFOX.");
  const downloads = fs.mkdtempSync(join(tmpdir(), "bax-cra-downloads-"));
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    timeout: PATIENCE,
    extraPrefsFirefox: {
      "browser.download.folderList": NAMED_FOLDER,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  return {
    openPage: (language) => openPage(browser, downloads, language),
    async close() {
      await browser.close();
      fs.rmSync(downloads, { recursive: true });
    },
  };
}

/** Opens a lone copy of the built page from the working folder. Any error in it fails the test. */
async function openPage(browser, downloads, language) {
  fs.copyFileSync(join(ROOT, "dist/bax-cra.html"), "bax-cra.html");
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL("bax-cra.html").href);
  if (!(await page.$(`html[lang="${language}"]`))) await page.click("#language");

  async function settled() {
    const status = await page.waitForSelector('#status:not([data-state="working"])');
    return status.evaluate(({ dataset }) => dataset.state);
  }
  async function click(selector) {
    await page.$eval(selector, (element) => element.scrollIntoView({ block: "center" }));
    await page.click(selector);
  }
  return {
    page,
    settled,
    text: (selector) => page.$eval(selector, ({ textContent }) => textContent),
    click: (selector) => click(selector).then(settled),
    async give(files) {
      for (const [name, paths] of Object.entries(files)) {
        const input = await page.$(`input[name="${name}"]`);
        await input.uploadFile(...[paths].flat().map((path) => resolve(path)));
        await page.waitForSelector(`#files-${name} li`);
      }
      return settled();
    },
    /** Clicks, and moves what is downloaded to the working folder. Firefox keeps a file empty until it is whole. */
    async save(selector) {
      await click(selector);
      const name = await vi.waitUntil(
        () => {
          const [first, another] = fs.readdirSync(downloads);
          const size = first && fs.statSync(join(downloads, first), { throwIfNoEntry: false })?.size;
          return size && !another && !first.endsWith(".part") && first;
        },
        { timeout: PATIENCE },
      );
      fs.copyFileSync(join(downloads, name), name);
      fs.rmSync(join(downloads, name));
      return name;
    },
  };
}
