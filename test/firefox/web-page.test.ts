// The page's main jobs in Firefox, against the command.
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { bax, baxJson, put, read } from "../support/cli.js";
import { CONTAINERS } from "../support/containers.js";
import { launchFirefox } from "../support/firefox.js";
import { keyFiles } from "../support/keys.js";
import { sampleWorkspace } from "../support/transcripts.js";

const [POSITIONS, PRICES, BOOK] = ["input/positions.csv", "input/prices.csv", "input/member/book.csv"];
const MARKET = ["--positions", POSITIONS, "--prices", PRICES];
const filesOf = (day) => ["cash.csv", "register.csv"].map((name) => `input/member/${day}/${name}`);
const TO_CONFIRM = '.file[data-state="unconfirmed"] [id$="/confirm"]';

let firefox = null;
beforeAll(async () => {
  firefox = await launchFirefox();
});
afterAll(() => firefox?.close());
beforeEach(sampleWorkspace);

test("a workbook is rehearsed as the command does it, with a fee typed just before the download", async () => {
  put({ "book.xlsx": CONTAINERS.xlsx(parse(read(POSITIONS))) });
  const { page, give, save } = await firefox.openPage("en");
  expect(await give({ positions: "book.xlsx", prices: PRICES })).toBe("incomplete");
  await page.type("#option-fee", "0.25");
  const { exit, fingerprint } = await baxJson("verify", await save("#download"));
  expect([exit, fingerprint]).toEqual([0, (await baxJson("dry-run", MARKET, "--fee", "0.25")).fingerprint]);
});

test.each([
  ["en", /4 breaks.*\$1,642\.95/, "There is no break"],
  ["fr", /4 écarts.*1\s642,95/, /aucun écart/i],
])("in %s, a member goes from Monday's breaks to a complete verdict on Tuesday", async (language, breaks, noBreak) => {
  const monday = await firefox.openPage(language);
  await monday.page.type("#option-member", "0478\n");
  expect(await monday.give({ positions: BOOK, prices: PRICES, received: filesOf("monday") })).toBe("failed");
  expect(await monday.text("#verdict")).toMatch(breaks);
  while (await monday.page.$(TO_CONFIRM)) await monday.click(TO_CONFIRM);
  const profile = await monday.save("#save-profile");
  expect(await monday.give({ received: await monday.save("#download-corrections") })).toBe("incomplete");
  expect(await monday.text("#verdict")).toMatch(noBreak);

  // Tuesday's register has another title, so it is confirmed again.
  const tuesday = await firefox.openPage(language);
  await tuesday.give({ profile, positions: BOOK, prices: PRICES, received: filesOf("tuesday") });
  while (await tuesday.page.$(TO_CONFIRM)) await tuesday.click(TO_CONFIRM);
  expect(await tuesday.settled()).toBe("complete");
});

test("a signed archive verifies with its sender's key, and with no other", async () => {
  put({ ...keyFiles("cdcc"), ...keyFiles("other") });
  await bax("convert", MARKET, "--sign", "cdcc.pem", "--out", "out");
  await bax("pack", "out", "--out", "sent");
  const { click, give } = await firefox.openPage("en");
  await click("#task-verify");
  expect(await give({ folder: "sent/0478.zip", key: "cdcc.pub" })).toBe("verified");
  expect(await give({ key: "other.pub" })).toBe("unsound");
});

test("at 380 pixels the breaks stack, and the bar leaves the result in sight", async () => {
  const { page, click } = await firefox.openPage("fr");
  await page.setViewport({ width: 380, height: 700 });
  await click("#sample-member");
  await page.waitForSelector("#breaks td");
  await click("#see-result");
  const found = await page.evaluate(() => ({
    tooWide: [document.documentElement, ...document.querySelectorAll(".on-screen .scrolling")].some(
      (box) => box.scrollWidth > box.clientWidth,
    ),
    focused: document.activeElement.id,
    isHidden:
      document.activeElement.getBoundingClientRect().top <
      document.querySelector(".bar").getBoundingClientRect().bottom,
  }));
  expect(found).toEqual({ tooWide: false, focused: "step-3", isHidden: false });
});
