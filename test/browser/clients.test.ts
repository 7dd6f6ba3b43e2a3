// From a reconciliation that agrees to the clients' confirmations.
import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { bax, INPUTS, POSITIONS, PRICES, put, read, workspace } from "../support/cli.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const TRADES = "account,contract,side,quantity,price\nFIRM,BAXU24,SELL,10,95.0736\nFIRM,CRAU24,BUY,10,95.395\n";
const CASH = "account,contract,cash_adjustment\nFIRM,BAXU24,-0.50\n";

test("the page offers the clients' files once there is no break, and they are the command's", async () => {
  workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES, "trades.csv": TRADES });
  put({ "cash.csv": CASH.replace("-0.50", "-0.55") });
  const { page, give, save, settled } = await openPage(browser);
  await give({ positions: ["positions.csv"], prices: ["prices.csv"], received: ["trades.csv", "cash.csv"] });
  expect(await page.locator("#verdict").innerText()).toContain("1 break");
  expect(await page.locator("#prepare-clients").count()).toBe(0);

  put({ "cash.csv": CASH });
  await give({ received: ["cash.csv"] });
  await page.click("#prepare-clients");
  await settled();
  const files = unzipSync(fs.readFileSync(await save("#download-clients")));
  await bax("reconcile", INPUTS, "--received", "trades.csv", "cash.csv", "--account-statements", "--out", "out");
  expect(Object.keys(files).sort()).toEqual(
    fs
      .readdirSync("out/clients")
      .map((name) => `bax-cra-clients/${name}`)
      .sort(),
  );
  expect(strFromU8(files["bax-cra-clients/allocations.csv"])).toBe(read("out/clients/allocations.csv"));
  expect(strFromU8(files["bax-cra-clients/FIRM.fr.html"])).toContain("ont été convertis en CRA");
});
