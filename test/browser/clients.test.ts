// From a reconciliation that agrees to the clients' confirmations.
import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { bax, INPUTS, POSITIONS, PRICES, put, read, workspace } from "../support/cli.js";
import { sampleWorkspace } from "../support/transcripts.js";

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

test("the sample firm leads to its clients' files", async () => {
  workspace();
  const { page, save, settled, flaws } = await openPage(browser, { viewport: { width: 380, height: 800 } });
  await page.click("#sample-clients");
  await page.click("#prepare-clients");
  await settled();
  expect(await flaws()).toEqual([]);
  const files = unzipSync(fs.readFileSync(await save("#download-clients")));
  // This client is short 273 and long 25, and each short contract pays five cents.
  expect(strFromU8(files["bax-cra-clients/allocations.csv"])).toContain("0478,C-1003,CLIENT-OMNIBUS,0,248,12.40,PAY,");
});

test.each([
  ["archives", "received", "0478.zip", "0478 (2).zip", ["run", "amendment"]],
  ["archives", "received", "0478.zip", "0478 (2).zip", ["amendment", "run"]],
  ["folders", "received-tree", "0478", "0478 (2)", ["run", "amendment"]],
])("%s of a run and of its amendment are both kept under one name, once each", async (_, box, name, second, order) => {
  sampleWorkspace();
  for (const [kind, file] of Object.entries({ run: "0478.zip", amendment: "0478-amendment.zip" })) {
    const archive = fs.readFileSync(`input/member/cdcc/${file}`);
    put({ [`${kind}/0478.zip`]: archive });
    for (const [path, bytes] of Object.entries(unzipSync(archive))) put({ [`${kind}/${path}`]: bytes });
  }
  const { page, give, type, text, clickIn, settled } = await openPage(browser);
  await give({ positions: "input/member/lots-amended.csv", accounts: "input/member/accounts.csv" });
  await type("member", "0478");
  await clickIn("lots-amended.csv", "This is right");
  expect(await give({ prices: "input/prices.csv", [box]: `${order[0]}/${name}` })).not.toBe("complete");

  /** Gives one of the two, and waits for the box to show `sign`. */
  const add = async (kind, sign) => {
    await give({ [box]: `${kind}/${name}` });
    await page.locator("#files-received", { hasText: sign }).waitFor();
    return [await settled(), await page.locator("#files-received li").count()];
  };
  expect(await add(order[1], second)).toEqual(["complete", 2]);
  expect(await page.locator(".replaced").count()).toBe(0);
  expect(await text("main")).toMatch(/positions-after\.csv.{0,80}set aside/);
  expect(await add(order[1], `"${second}" replaced`)).toEqual(["complete", 2]);
  expect(await add(order[0], `"${name}" replaced`)).toEqual(["complete", 2]);
});
