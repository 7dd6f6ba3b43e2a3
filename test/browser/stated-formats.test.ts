// Records of fixed width and a vendor's layout, in the hands of a member who has only the page.
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../support/browser.js";
import { baxJson, put } from "../support/cli.js";
import { cleanBook, gmiPositions, lines, punched } from "../support/layouts.js";
import { memberWorkspace, openAsMember, PRICES } from "../support/member-page.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const BOOK = [
  { account: "N-10", code: "M25", net: 80 },
  { account: "N-11", code: "U25", net: -15 },
  { account: "HOUSE", code: "M25", net: -310 },
];

beforeEach(() => {
  memberWorkspace();
  const records = BOOK.map(({ account, code, net }) => `D${account.padEnd(5)}BAX${code}${punched(net, 9, 2)}`);
  put({
    "clean.csv": cleanBook(BOOK).replaceAll("0655", "0478"),
    "book.dat": lines("H20240426", records, "T000003"),
    "gmi.csv": gmiPositions(BOOK),
  });
});

const dryRun = (...more) => baxJson("dry-run", "--prices", PRICES, "--member", "0478", "--positions", ...more);

/** The page has the clean book's fingerprint, and so has the command under the page's profile. */
async function expectCleanResult({ text, openCodes, save, flaws }, file) {
  const { fingerprint } = await dryRun("clean.csv");
  expect(await text("#fingerprint")).toBe(fingerprint);
  expect(await openCodes()).not.toContain("layout-unconfirmed");
  expect(await dryRun(file, "--profile", await save("#save-profile"))).toMatchObject({ exit: 0, fingerprint });
  expect(await flaws()).toEqual([]);
}

test("records are cut, and their signs and decimals stated", async () => {
  const member = await openAsMember(browser, { prices: PRICES, positions: "book.dat" });
  const card = member.card("book.dat");
  expect(await card.locator(".problems").innerText()).toContain("records of fixed width");
  await member.clickIn("book.dat", "Cut it into columns");
  for (const [at, start] of [2, 7, 13].entries()) {
    await member.clickIn("book.dat", "Add a cut");
    await card.getByLabel(`Column ${at + 2} starts at character`).fill(`${start}`);
    await member.page.keyboard.press("Tab");
    await member.settled();
  }
  await member.setColumns({ "#2": "Account", "#3": "Contract", "#4": "Quantity" }, card);
  await member.clickIn("book.dat", /last character carries its sign/);

  await card.getByRole("button", { name: /values.*#4/i }).click();
  await card.getByLabel("Implied decimals of the quantity").selectOption("2");
  await member.settled();
  expect(await card.getByRole("checkbox", { name: /last character carries its sign/ }).isChecked()).toBe(true);
  expect(await member.flaws()).toEqual([]);
  await card.getByRole("button", { name: /values.*#1/i }).click();
  await card.getByLabel("Keep only, D").check();
  await member.settled();
  expect(await card.locator(".stated").innerText()).toContain("The quantity has 2 implied decimals");

  await member.clickIn("book.dat", "This is right");
  await expectCleanResult(member, "book.dat");
});

test("a known layout is named, and is unconfirmed until the member says that it is right", async () => {
  const member = await openAsMember(browser, { prices: PRICES, positions: "gmi.csv" });
  expect([await member.stateOf("gmi.csv"), await member.codes()]).toEqual(["unconfirmed", []]);
  expect(await member.card("gmi.csv").locator(".problems").innerText()).toMatch(/"GMI positions".*No firm's real file/);
  expect(await member.text("#open-points")).toContain('The known layout "GMI positions" applies.');
  await member.clickIn("gmi.csv", "This is right");
  expect(await member.stateOf("gmi.csv")).toBe("confirmed");
  await expectCleanResult(member, "gmi.csv");
});
