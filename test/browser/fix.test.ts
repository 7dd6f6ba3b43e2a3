// FIX and FIXML on the web page.
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { PRICES, put, workspace } from "../support/cli.js";
import { fixLog } from "../support/fix-messages.mjs";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const report = (account, contract, long) =>
  `<PosRpt BizDt="2024-04-26" Acct="${account}"><Pty ID="0101" R="4"/><Instrmt Sym="${contract}"/><Qty Typ="FIN" Long="${long}"/></PosRpt>`;
const SALE = "35=8|17=E1|150=F|1=FIRM|55=BAXU24|54=2|32=10|31=95.0736";
const PURCHASE = "35=8|17=E2|150=F|1=FIRM|55=CRAU24|54=1|32=10|31=95.395";
const FILES = {
  "book.xml": `<FIXML><Batch TotMsg="3">${report("FIRM", "BAXU24", 10)}<SecDef/>${report("FIRM", "CGBM24", 3)}</Batch></FIXML>`,
  "prices.csv": PRICES,
  "cash.csv": "account,contract,cash_adjustment\nFIRM,BAXU24,-0.50\n",
  "morning.log": fixLog(["35=A", SALE.replace("32=10", "32=12"), PURCHASE, `${PURCHASE}|34=3|43=Y`]),
  "noon.log": fixLog([`${SALE.replace("17=E1|150=F", "17=E3|19=E1|150=G")}|34=4`], { separator: "|" }),
};
const BOOK = { positions: ["book.xml"], prices: ["prices.csv"] };

test("a FIXML book and two logs reconcile with nothing to confirm, and the grid shows each message's fate", async () => {
  workspace(FILES);
  const { give, card, clickIn, codes, flaws } = await openPage(browser);
  expect(await give({ ...BOOK, received: ["morning.log", "noon.log", "cash.csv"] })).toBe("complete");
  expect(await codes()).toEqual([]);
  expect(await card("book.xml").innerText()).toContain("2 of 3 rows used");
  for (const name of ["book.xml", "morning.log"]) await clickIn(name, name);
  const fatesIn = (name) => card(name).locator("td.fate").allInnerTexts();
  expect(await fatesIn("book.xml")).toEqual(["", "Another kind of record", ""]);
  expect(await fatesIn("morning.log")).toEqual([
    "Another kind of record",
    "Replaced by a correction",
    "",
    "Seen before",
  ]);
  expect(await card("morning.log").innerText()).toContain("Messages by type: A (1), 8 (3).");
  expect(await card("morning.log").locator("select, input, details.settings").count()).toBe(0);
  expect(await flaws()).toEqual([]);
});

test("a damaged log is refused with its line, and a gap can be accepted, in French", async () => {
  workspace({ ...FILES, "drop.log": fixLog([SALE, PURCHASE]).replace("95.395", "95.396") });
  const { give, card, codes, clickIn, flaws } = await openPage(browser, {
    locale: "fr-CA",
    viewport: { width: 380, height: 800 },
  });
  expect(await give({ ...BOOK, received: ["drop.log", "cash.csv"] })).toBe("refused");
  expect(await card("drop.log").innerText()).toMatch(/ligne 2.*somme de contrôle/is);

  put({ "drop.log": fixLog([SALE, `${PURCHASE}|34=5`]) });
  expect(await give({ received: ["drop.log"] })).toBe("incomplete");
  expect(await codes()).toEqual(["fix-gap"]);
  expect(await flaws()).toEqual([]);
  expect(await clickIn("drop.log", "accepter")).toBe("complete");
});

test("trades that are given as the book are offered the box of received files", async () => {
  workspace(FILES);
  const { give, card } = await openPage(browser);
  expect(await give({ positions: ["morning.log"] })).toBe("refused");
  expect(await card("morning.log").locator(".offer button").innerText()).toMatch(/received/i);
});
