// The reports as Chromium prints them, read back sheet by sheet with Poppler's pdftotext.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { built, HEADER, ROOT, workspace } from "../support/cli.js";

const top = fs.mkdtempSync(join(tmpdir(), "bax-cra-"));
const sample = (name) => join(ROOT, "input", name);
const ODD_MEMBER = "A&B</style>";
let browser: Browser;

beforeAll(async () => {
  const prices = ["--prices", sample("prices.csv")];
  const market = ["--positions", sample("positions.csv"), ...prices];
  const out = (name) => ["--out", join(top, name)];
  fs.writeFileSync(join(top, "odd.csv"), `${HEADER}\n${ODD_MEMBER},FIRM,BAXU24,1,0\n`);
  const book = ["--positions", sample("member/book.csv"), "--member", "0478", ...prices];
  const statuses = [
    built(["dry-run", ...market, ...out("old")]),
    built(["dry-run", ...market, "--fee", "0.25", ...out("new")]),
    built(["compare", join(top, "old"), join(top, "new"), ...out("amendment")]),
    built(["reconcile", ...book, "--received", sample("member/monday"), ...out("breaks")]),
    built(["dry-run", "--positions", join(top, "odd.csv"), ...prices, ...out("odd")]),
  ].map(({ status }) => status);
  expect(statuses).toEqual([0, 0, 1, 1, 0]);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  fs.rmSync(top, { recursive: true });
});

async function printed(page, format) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf({ format }) }).toString();
  return text
    .split("\f")
    .slice(0, -1)
    .map((sheet) => sheet.replace(/\s+/g, " "));
}

/** In pixels. The steps are shorter than any sign-off, so one of them puts it across the end of a sheet. */
const ADDED_LENGTHS = [0, 250, 500, 750];

describe.each([
  ["en", /Sign-off .*(INCOMPLETE|FAILED).* UTC .*Prepared by Name .*Approved by Name Signature Date/, /Run of .* UTC/],
  [
    "fr",
    /Approbation .*(INCOMPLET|ÉCHEC).* UTC .*Préparé par Nom .*Approuvé par Nom Signature Date/,
    /Exécution du .* UTC/,
  ],
])("in %s", (language, wholeSignOff, run) => {
  async function expectToPrintWell(page, whose) {
    for (const length of ADDED_LENGTHS) {
      await page
        .locator("section:not(:has(section, .sign-off))")
        .last()
        .evaluate((section, pixels) => section.style.setProperty("padding-bottom", `${pixels}px`), length);
      for (const format of ["Letter", "A4"]) {
        const sheets = await printed(page, format);
        expect(sheets.at(-1), `${format}, ${length} px longer`).toMatch(wholeSignOff);
        expect(sheets.filter((sheet) => !whose.test(sheet) || !run.test(sheet))).toEqual([]);
      }
    }
  }

  async function open(name) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(join(top, `${name}.${language}.html`)).href);
    return page;
  }

  test.each([
    ["old/report", /6 memb\w+ (of this run|de cette exécution)/],
    ["old/members/0478/statement", /memb\w+ 0478/],
    ["breaks/reconciliation", /memb\w+ 0478/],
    ["amendment/members/0478/statement", /memb\w+ 0478/],
  ])("%s keeps its sign-off whole at any length, and each sheet names the member and the run", async (name, whose) => {
    await expectToPrintWell(await open(name), whose);
  });

  test("so does the web page's print of a rehearsal", async () => {
    workspace();
    const { page, give, type } = await openPage(browser, { locale: `${language}-CA` });
    await give({ positions: sample("member/book.csv"), prices: sample("prices.csv") });
    await type("member", "0478");
    await page.locator(".sign-off").waitFor({ state: "attached" });
    await page.emulateMedia({ media: "print" });
    await expectToPrintWell(page, /memb\w+ 0478/);
  });

  test("a member's id stands in the margin as it is written", async () => {
    const sheets = await printed(await open("odd/report"), "Letter");
    expect(sheets.length).toBeGreaterThan(1);
    expect(sheets.filter((sheet) => !sheet.includes(ODD_MEMBER))).toEqual([]);
  });
});
