import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { filesUnder } from "../support/cli.js";
import { CAUSES, HEADLINES, makeSentFolders, ONLY_CLAIMS, UNSOUND } from "../support/sent-folders.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** The tone of a colour as it is drawn, by its red and its green. */
function toneOf(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map(Number);
  if (green > red && green > blue) return "good";
  if (red > green && red > blue) return green > red / 2 ? "unsure" : "bad";
  return "plain";
}

describe.each([
  ["en", 1280],
  ["fr", 380],
])("in %s at %d pixels", (language, width) => {
  async function verifying() {
    await makeSentFolders();
    const opened = await openPage(browser, { locale: `${language}-CA`, viewport: { width, height: 800 } });
    const { page, give } = opened;
    await page.click("#task-verify");
    return {
      ...opened,
      verify: (folder, key) => give({ ...(key && { key }), "folder-tree": folder }),
      barTone: async () => toneOf(await page.$eval(".bar", (bar) => getComputedStyle(bar).backgroundColor)),
    };
  }

  test.each(HEADLINES)("%s with key %j is %s, and the bar says why", async (folder, key, tone, en, fr) => {
    const { page, verify, text, barTone } = await verifying();
    expect(await verify(folder, key)).toBe("verified");
    const headline = await text("#status");
    expect([headline, await barTone()]).toEqual([expect.stringMatching({ en, fr }[language]), tone]);
    expect(await page.locator(`.verdict.${tone} p:first-child`).allInnerTexts()).toEqual([headline]);
  });

  test.each(ONLY_CLAIMS)("%s with key %j only claims to be a member's, and nothing passed", async (folder, key) => {
    const { page, verify, text, barTone, flaws } = await verifying();
    const { headline, claim, passed } = UNSOUND[language];
    expect(await verify(folder, key)).toBe("unsound");
    expect([await text("#status"), await barTone()]).toEqual([expect.stringMatching(headline), "bad"]);
    expect(await text("#verdict")).toContain(claim);
    expect(await text("#verdict")).not.toMatch(passed);
    expect(await page.locator("#verdict :is(.passed, .good)").count()).toBe(0);
    expect(await flaws()).toEqual([]);
  });

  test("two archives, a key, and an archive with a file added at its top are refused with the cause", async () => {
    const { give, text, codes } = await verifying();
    for (const [cause, folder] of [
      ["several", ["sent/0478.zip", "sent/0101.zip"]],
      ["key", "cdcc.pub"],
      ["extra", "added.zip"],
      ["key", ["sent/0478.zip", "cdcc.pub"]],
    ]) {
      expect([await give({ folder }), await codes()]).toEqual(["refused", ["folder-not-ours"]]);
      expect(await text("#verdict")).toMatch(CAUSES[language][cause]);
      expect(await text("#verdict")).not.toMatch(/\s\.\s?:/);
    }
  });

  test("a key in its own box waits for the folder, whose loose files verify too", async () => {
    const { page, give, text, barTone } = await verifying();
    expect([await give({ key: "cdcc.pub" }), await barTone()]).toEqual(["none", "plain"]);
    await give({ folder: filesUnder("0478/0478").map((name) => join("0478/0478", name)) });
    expect(await barTone()).toBe("good");
    expect(await page.locator("#verdict .passed").count()).toBeGreaterThan(0);
    expect(await text("#verdict")).toContain({ en: "The folder verifies", fr: "Le dossier est vérifié" }[language]);
  });
});
