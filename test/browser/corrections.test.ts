// A member's way from Monday's breaks to a complete verdict, and the open points on that way.
import fs from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { bax, put, read } from "../support/cli.js";
import { sampleWorkspace } from "../support/transcripts.js";

const [BOOK, PRICES] = ["input/member/book.csv", "input/prices.csv"];
const filesOf = (day) => ["cash.csv", "register.csv"].map((name) => `input/member/${day}/${name}`);
const [MONDAY, TUESDAY] = [filesOf("monday"), filesOf("tuesday")];

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(sampleWorkspace);

const WORDS = {
  "en-CA": {
    noBreak: "There is no break",
    howToCheck: /add that zip to .Received.*No break should remain/,
    replaced: /"cash\.csv" replaced what was here/,
    replacedProfile: /"new\.json" replaced "old\.json"/,
    stale: /Remove the old corrections/,
    goneThrough: "Gone through",
    cancelled: "Cancelled",
    twoCents: "0.02",
  },
  "fr-CA": {
    noBreak: /aucun écart/i,
    howToCheck: /ajoutez ce zip à la case «\sFichiers reçus.*aucun écart/,
    replaced: /cash\.csv\s» a remplacé ce qui portait ce nom/,
    replacedProfile: /new\.json\s» a remplacé «\sold\.json/,
    stale: /Retirez les anciennes corrections/,
    goneThrough: "Traitée",
    cancelled: "Annulée",
    twoCents: "0,02",
  },
};

describe.each(Object.entries(WORDS))("in %s", (locale, words) => {
  async function reconciling(received) {
    const opened = await openPage(browser, { locale });
    const { page, settled } = opened;
    await opened.type("member", "0478");
    await opened.give({ positions: BOOK, prices: PRICES, ...received });
    return {
      ...opened,
      names: () => page.locator("#files-received li span").allInnerTexts(),
      async confirmAll() {
        const next = page.locator('.file[data-state="unconfirmed"] [id$="/confirm"]').first();
        while (await next.count()) {
          await next.click();
          await settled();
        }
        return settled();
      },
      /** Clicks the button of the first open point with this code. */
      follow: (code) => page.locator("#open-points li", { hasText: code }).getByRole("button").first().click(),
    };
  }

  test("the corrections are downloaded by themselves, and leave no break when given back", async () => {
    const { give, save, text, names, openCodes } = await reconciling({ received: MONDAY });
    await bax(
      "reconcile --member 0478 --out out".split(" "),
      "--positions",
      BOOK,
      "--prices",
      PRICES,
      "--received",
      MONDAY,
    );
    expect(await text("#corrections")).toMatch(words.howToCheck);
    const zip = await save("#download-corrections");
    const inZip = Object.entries(unzipSync(fs.readFileSync(zip)));
    expect(Object.fromEntries(inZip.map(([name, bytes]) => [name, Buffer.from(bytes).toString()]))).toEqual({
      [zip.replace(".zip", "_trades.csv")]: read("out/corrections/trades.csv"),
      [zip.replace(".zip", "_cash.csv")]: read("out/corrections/cash.csv"),
    });
    expect(await give({ received: zip })).toBe("incomplete");
    expect(await names()).toEqual(["cash.csv", "register.csv", zip]);
    expect(await text("#verdict")).toMatch(words.noBreak);
    expect(await openCodes()).toContain("not-final");
  });

  test("the whole folder given back applies its corrections, and must be removed on Tuesday", async () => {
    const { page, give, save, text, follow, confirmAll, settled } = await reconciling({ received: MONDAY });
    const zip = await save("#download");
    expect(await give({ received: zip })).toBe("incomplete");
    expect(await text("#verdict")).toMatch(words.noBreak);

    expect(await give({ received: TUESDAY })).toBe("failed");
    expect(await text("#verdict")).toMatch(words.stale);
    expect(await page.locator("#corrections, #download-corrections").count()).toBe(0);
    await follow("not-final");
    expect(await text("li:has(> :focus)")).toContain(zip);
    await page.keyboard.press("Enter");
    await settled();
    expect(await confirmAll()).toBe("complete");
  });

  test("the report's files have names of their own, so they join the member's", async () => {
    const { page, give, save, text, names } = await reconciling({ received: MONDAY });
    await page.click("#full-report");
    const cash = await save('#sheet a[href="corrections/cash.csv"]');
    const trades = await save('#sheet a[href="corrections/trades.csv"]');
    expect(await give({ received: [cash, trades] })).toBe("incomplete");
    expect(await names()).toEqual(["cash.csv", "register.csv", cash, trades]);
    expect([await text("#verdict"), await page.locator(".replaced").count()]).toEqual([
      expect.stringMatching(words.noBreak),
      0,
    ]);
  });

  test("a file that replaces another is named, and both can be kept", async () => {
    const { page, give, save, text, names, settled, flaws } = await reconciling({ received: MONDAY });
    const folder = unzipSync(fs.readFileSync(await save("#download")));
    put({ "cash.csv": folder["corrections/cash.csv"], "trades.csv": folder["corrections/trades.csv"] });
    expect(await give({ received: ["cash.csv", "trades.csv"] })).toBe("failed");
    expect(await text("#files-received .replaced")).toMatch(words.replaced);
    expect(await flaws()).toEqual([]);
    await page.click("#keep-both-received");
    expect(await settled()).toBe("incomplete");
    expect((await names()).sort()).toEqual(["cash (2).csv", "cash.csv", "register.csv", "trades.csv"]);
    expect(await page.locator(".replaced").count()).toBe(0);
  });

  test("a profile that replaces another is named, and two files of one name that come together both stay", async () => {
    put({ "old.json": '{"files":[{"match":"a.csv"}]}', "new.json": '{"files":[{"match":"b.csv"}]}' });
    const { drop, text, names } = await reconciling({ received: [MONDAY[0], TUESDAY[0]] });
    expect(await names()).toEqual(["cash.csv", "cash (2).csv"]);
    await drop("h1", ["old.json"], "old.json");
    await drop("h1", ["new.json"], "new.json");
    expect(await text(".replaced:visible")).toMatch(words.replacedProfile);
  });

  test.each(["folder", "zip"])("a PDF in a received %s is left out where its button leads", async (form) => {
    const files = { "cash.csv": read(TUESDAY[0]), "register.csv": read(TUESDAY[1]), "notice.pdf": "%PDF-1.7\n" };
    const entries = Object.entries(files).map(([name, content]) => [`day/${name}`, Buffer.from(content)]);
    put({ ...Object.fromEntries(entries), "day.zip": zipSync(Object.fromEntries(entries)) });
    const given = form === "zip" ? { received: "day.zip" } : { "received-tree": "day" };
    const { page, confirmAll, follow, openCodes, settled, text } = await reconciling(given);
    expect([await confirmAll(), await openCodes()]).toEqual(["incomplete", ["not-compared"]]);
    await follow("not-compared");
    expect(await text("p:has(> :focus)")).toContain("notice.pdf");
    await page.keyboard.press("Enter");
    await page.locator("#files-received .remark").waitFor({ state: "detached" });
    expect(await settled()).toBe("complete");
  });

  test("a tolerated amount is named, and becomes a break where its button leads", async () => {
    put({ "cash.csv": read(TUESDAY[0]).replace("589.75", "589.77") });
    const { page, confirmAll, follow, type, text, settled, openCodes } = await reconciling({
      received: ["cash.csv", TUESDAY[1]],
    });
    await page.click("#more-options");
    await type("tolerance", "0.05");
    expect([await confirmAll(), await openCodes()]).toEqual(["incomplete", ["tolerated"]]);
    expect(await text("#open-points")).toMatch(/cash\.csv:4.*FIRM/);
    await follow("tolerated");
    expect(await text("#tolerated:focus tbody")).toMatch(new RegExp(`FIRM.*${words.twoCents}.*cash\\.csv:4`, "s"));
    await page.click("#no-tolerance");
    expect([await settled(), await openCodes()]).toEqual(["failed", []]);
    expect(await text("#breaks tbody")).toMatch(new RegExp(`FIRM.*${words.twoCents}`, "s"));
  });

  test.each([
    ["goneThrough", "complete"],
    ["cancelled", "failed"],
  ])("a pending status is said to mean %s where its button leads, and the verdict is %s", async (meaning, verdict) => {
    put({ "register.csv": read(TUESDAY[1]).replace("Cleared", "Pending") });
    const { page, confirmAll, follow, settled, openCodes } = await reconciling({
      received: [TUESDAY[0], "register.csv"],
    });
    expect([await confirmAll(), await openCodes()]).toEqual(["incomplete", ["not-final"]]);
    await follow("not-final");
    await page.locator(".panel:focus tr", { hasText: "Pending" }).locator("select").selectOption(words[meaning]);
    await settled();
    expect([await confirmAll(), await openCodes()]).toEqual([verdict, []]);
  });
});
