// One member, from Thursday's rehearsal to Tuesday's clean reconciliation. The page is reloaded each day.
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../support/browser.js";
import { baxJson } from "../support/cli.js";
import { memberWorkspace, openAsMember, PRICES, WHOLE_BOOK_PAYS } from "../support/member-page.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(memberWorkspace);

const CLEARED = "input/member/cleared.csv";
const receivedOn = (day) => [`input/member/${day}/register.csv`, `input/member/${day}/cash.csv`];
/** Four days of work take longer than one step does. */
const timeout = 600_000;

test.for([
  { book: "a report", thursday: "export-thursday.csv", friday: "export-friday.csv" },
  { book: "a workbook with a dated sheet", thursday: "dated-sheet-thursday.xlsx", friday: "dated-sheet-friday.xlsx" },
])(
  "a member whose book is $book states each layout once, and ends complete",
  { timeout },
  async ({ thursday, friday }) => {
    const member = await openAsMember(browser, { positions: thursday, prices: PRICES });
    const { page, text, give, click, clickIn, save, nextDay, openCodes } = member;
    const toConfirm = () =>
      page.$$eval('.file[data-state="unconfirmed"]', (cards) => cards.map((card) => card.dataset.file));
    expect(await member.confirmExport(thursday)).toBe("incomplete");

    const book = { positions: friday, prices: PRICES };
    expect(await nextDay({ ...book, cleared: CLEARED })).toBe("complete");
    expect(await text("#result")).toContain(WHOLE_BOOK_PAYS);

    expect(await nextDay({ ...book, received: receivedOn("monday") })).toBe("failed");
    expect(await toConfirm()).not.toContain(friday);
    for (const name of await toConfirm()) await clickIn(name, "This is right");
    const corrections = await save("#download-corrections");
    // Our own corrections show that they would clear every break, and not that they were booked.
    expect(await give({ received: corrections })).toBe("incomplete");
    expect([await page.locator("#breaks, #corrections").count(), await toConfirm()]).toEqual([0, []]);
    expect(new Set(await openCodes())).toEqual(new Set(["not-final"]));

    expect(await nextDay({ ...book, received: receivedOn("tuesday") })).toBe("complete");
    expect(await give({ received: corrections })).not.toBe("complete");
    expect(await page.locator("#corrections").count()).toBe(0);
    expect(await click(`Remove ${corrections}`)).toBe("complete");

    const received = receivedOn("tuesday").flatMap((file) => ["--received", file]);
    const files = ["--positions", friday, "--prices", PRICES, ...received, "--profile", await save("#save-profile")];
    expect(await baxJson("reconcile", files, "--member", "0478", "--complete")).toMatchObject({
      exit: 0,
      verdict: "complete",
    });
  },
);

test("a member whose book is on two sheets saves them in French, and the profile reads both", { timeout }, async () => {
  const files = { positions: "two-sheets.xlsx", prices: PRICES };
  const member = await openAsMember(browser, files, { locale: "fr-CA", viewport: { width: 380, height: 800 } });
  await member.click("Lire, Clients", "radio");
  expect(await member.flaws()).toEqual([]);
  await member.click("Lire, Firm", "radio");
  await member.clickIn("two-sheets.xlsx", "C’est exact");
  expect(await member.nextDay({ ...files, cleared: CLEARED })).toBe("complete");
  expect(await member.text("#result")).toMatch(/1\s027,50\s\$/);
});
