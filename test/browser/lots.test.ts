// A broker's book of lots on the page, from a rehearsal on Thursday's prices to day T.
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { baxJson, workspace } from "../support/cli.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const FILES = {
  "lots.csv":
    "Member,Account,Symbol,Qty,Trade Date,Price\n1,A,BAXU24,100,2024-02-13,95.215\n1,A,BAXU24,10,2024-04-25,95.08\n",
  "cleared.csv": "contract,long,short\nBAXU24,110,0\n",
  "prices.csv": "date,contract,settle\n2024-04-24,BAXU24,95.06\n2024-04-25,CRAU24,95.385\n2024-04-25,BAXU24,95.065\n",
};
const GIVEN = { positions: "lots.csv", prices: "prices.csv", cleared: "cleared.csv" };

test("a book of lots is ready for day T once its price is read as the trade price", async () => {
  workspace(FILES);
  const { type, give, pick, clickIn, text, codes, save, flaws } = await openPage(browser);
  await type("price-date", "2024-04-25");
  await give(GIVEN);
  expect(await codes()).toEqual(["trade-price-ignored"]);
  await pick('Read the column "Price" as', "Lot's trade price");
  await pick('Read the column "Trade Date" as', "Lot's trade date");
  expect(await clickIn("lots.csv", "This is right")).toBe("incomplete");
  expect(await text("#verdict")).toMatch(/^READY FOR DAY T/);
  expect((await text("#open-points")).match(/Waiting for day T/g)).toHaveLength(2);
  expect(await flaws()).toEqual([]);

  const files = Object.entries(GIVEN).flatMap(([option, file]) => [`--${option}`, file]);
  const again = await baxJson("dry-run", files, "--price-date", "2024-04-25", "--profile", await save("#save-profile"));
  // (95.06 − 95.0636) × 2,500 × 100 + (95.08 − 95.0636) × 2,500 × 10
  expect([again.totals.markToMarket, again.fingerprint]).toEqual(["-490.00", await text("#fingerprint")]);
});

test("a profile that fits no file says why its nearest entry does not", async () => {
  const columns = { account: "Account", contract: "Symbol", quantity: "Lots" };
  workspace({ ...FILES, "p.json": JSON.stringify({ files: [{ columns }] }) });
  const { give, drop, text } = await openPage(browser);
  await give({ positions: "lots.csv" });
  await drop("h1", ["p.json"], "fits none of these files");
  expect(await text("#profile-given")).toContain('nearest to "lots.csv", but the file has no column "Lots"');
});
