// Each kind of page, in both languages, in a real Chromium.
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.js";
import { built, cases, ROOT, read, records } from "../support/cli.js";

const HOSTILE = `<img src=x onerror="document.title='run'">`;
const top = fs.mkdtempSync(join(tmpdir(), "bax-cra-"));
let browser: Browser;

beforeAll(async () => {
  const quoted = `"${HOSTILE.replaceAll('"', '""')}"`;
  const [positions, prices] = [join(top, "positions.csv"), cases("market/prices.csv")];
  fs.writeFileSync(
    positions,
    `${read(cases("market/positions.csv"))}${`0478,${quoted},BAXU24,3,3,,gross\n0478,${quoted},CGBM24,1,0,,gross\n`.repeat(2)}`,
  );
  const inputs = ["--positions", positions, "--prices", prices];
  const statuses = [
    built(["convert", ...inputs, "--fee", "0.25", "--account-statements", "--out", join(top, "live")]),
    built(["dry-run", ...inputs, "--out", join(top, "dry")]),
    built([
      "reconcile",
      ...inputs,
      "--member",
      "0478",
      "--received",
      join(ROOT, "input/member/received"),
      "--out",
      join(top, "breaks"),
    ]),
    built(["convert", "--positions", cases("market/positions.csv"), "--prices", prices, "--out", join(top, "first")]),
    built(["compare", join(top, "first"), join(top, "live"), "--out", join(top, "amendment")]),
    built(["roll-call", join(top, "first"), join(top, "dry"), join(top, "breaks"), "--out", join(top, "roll")]),
  ].map(({ status }) => status);
  expect(statuses).toEqual([0, 0, 1, 0, 1, 1]);

  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  fs.rmSync(top, { recursive: true });
});

describe.each(["en", "fr"])("in %s", (language) => {
  async function open(name, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const url = pathToFileURL(join(top, `${name}.${language}.html`)).href;
    await page.goto(url);
    return { page, otherRequests: requests.filter((requested) => requested !== url) };
  }

  /** Each table's body, with figures back in the notation of the CSV files. */
  async function tablesOf(page) {
    const tables = await page.$$eval("tbody", (bodies) =>
      bodies.map((body) => [...body.rows].map((row) => [...row.cells].map((cell) => cell.textContent))),
    );
    const plain = (text) =>
      language === "fr" ? text.replaceAll("\u00a0", "").replace(",", ".") : text.replaceAll(",", "");
    return tables.map((rows) =>
      rows.map((cells) => cells.map((text) => (/^-?\d[\d.,\u00a0]*$/.test(text) ? plain(text) : text))),
    );
  }
  const picked = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]));
  const csv = (path, ...columns) => picked(records(join(top, path)), ...columns);

  test.each([
    "live/report",
    "dry/report",
    "live/members/0478/statement",
    "dry/members/0478/statement",
    "breaks/reconciliation",
    "amendment/report",
    "amendment/members/0478/statement",
    "roll/roll-call",
    "roll/members/0478/roll-call",
  ])("%s stands alone, is accessible wide and narrow, and shows a hostile id as text", async (name) => {
    for (const width of [1280, 320]) {
      const { page, otherRequests } = await open(name, { viewport: { width, height: 800 } });
      expect([
        otherRequests,
        await page.locator("script, img, link, iframe").count(),
        await page.getAttribute("html", "lang"),
      ]).toEqual([[], 0, language]);
      expect(await page.textContent("main")).toContain(HOSTILE);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      expect(await page.locator(".caution").count()).toBe(Number(name.startsWith("dry")));
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain("color-contrast");
    }
  });

  test.each([
    "live/report",
    "live/members/0478/statement",
    "breaks/reconciliation",
    "amendment/report",
    "roll/roll-call",
  ])("%s fits the width of a printed sheet", async (name) => {
    // A4 less the page's margins, at 96 pixels an inch.
    const { page } = await open(name, { viewport: { width: 688, height: 1000 } });
    await page.emulateMedia({ media: "print" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(688);
  });

  test.each(["live/report", "live/members/0478/statement", "live/members/0478/accounts/FIRM", "breaks/reconciliation"])(
    "%s has no table that is cut off, at any width",
    async (name) => {
      const { page } = await open(name);
      for (let width = 320; width <= 1280; width += 40) {
        await page.setViewportSize({ width, height: 800 });
        const cutOff = await page.$$eval(".scroll", (boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.ariaLabel),
        );
        expect([width, cutOff]).toEqual([width, []]);
      }
    },
  );

  test("the report's figures are those of the CSV files", async () => {
    const { page } = await open("live/report", { javaScriptEnabled: false });
    const [prices, contracts, money, notConverted] = await tablesOf(page);
    expect(prices).toEqual(
      csv(
        "live/settlement-prices.csv",
        "bax_contract",
        "cra_contract",
        "cra_price",
        "spread",
        "exact_price",
        "bax_price",
        "bax_price",
      ),
    );
    const sold = (month) =>
      records(join(top, "live/liquidation-trades.csv")).reduce(
        (sum, row) => sum + (row.contract === month && row.side === "SELL" ? Number(row.quantity) : 0),
        0,
      );
    expect(picked(contracts, 0, 2, 3)).toEqual(prices.map(([month]) => [month, `${sold(month)}`, `${sold(month)}`]));
    expect(picked(money, 0, 1, 2, 3, 5, 7)).toEqual(
      csv("live/member-totals.csv", "member", "long", "short", "cash_adjustment", "mark_to_market", "fee"),
    );
    expect(picked(notConverted, 0, 1, 2, 3, 4)).toEqual(
      csv("live/not-converted.csv", "member", "account", "contract", "long", "short"),
    );
    expect(await page.locator("svg circle").count()).toBe(14);
    expect(await page.textContent("main")).toContain(JSON.parse(read(join(top, "live/manifest.json"))).fingerprint);
  });

  test("a statement's figures are those of the member's CSV files", async () => {
    const { page } = await open("live/members/0478/statement", { javaScriptEnabled: false });
    const own = (name, ...columns) => csv(`live/members/0478/${name}.csv`, ...columns);
    const [, , before, after, liquidations, openings, adjustments] = await tablesOf(page);
    expect(picked(before, 0, 1, 2, 3)).toEqual(own("positions-before", "account", "contract", "long", "short"));
    expect(after).toEqual(own("positions-after", "account", "contract", "long", "short"));
    expect(picked(liquidations, 0, 1, 2, 4, 5)).toEqual(
      own("liquidation-trades", "trade_id", "account", "contract", "quantity", "price"),
    );
    expect(picked(openings, 0, 1, 2, 4, 5)).toEqual(
      own("opening-trades", "trade_id", "account", "contract", "quantity", "price"),
    );
    expect(picked(adjustments, 0, 1, 3, 5)).toEqual(
      own("cash-adjustments", "account", "contract", "quantity", "cash_adjustment"),
    );
    expect(await page.locator(".verdict").last().textContent()).toContain(
      language === "fr" ? "1\u00a0027,50\u00a0$" : "$1,027.50",
    );
  });

  test("the reconciliation shows every row of breaks.csv under its cause", async () => {
    const { page } = await open("breaks/reconciliation", { javaScriptEnabled: false });
    const [causes, tables] = [await page.locator("h3 code").allTextContents(), await tablesOf(page)];
    const shown = causes.flatMap((cause, index) =>
      tables[index].map((cells) => [cause, ...cells.slice(-8, -6), ...cells.slice(-4, -1)].join().replace("—", "")),
    );
    expect(shown.sort()).toEqual(
      csv("breaks/breaks.csv", "cause", "account", "contract", "expected", "received", "difference").map(String).sort(),
    );
  });
});
