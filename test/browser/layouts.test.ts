// A layout belongs to a shape of file in one box, and a saved profile outlasts the day. The files are in cases/page.
import fs from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium } from "../support/browser.js";
import { baxJson, put, read } from "../support/cli.js";
import { memberWorkspace, openAsMember, PRICES, WHOLE_BOOK_PAYS } from "../support/member-page.js";
import { workbook } from "../support/workbooks.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(memberWorkspace);

const open = (files, options) => openAsMember(browser, { prices: PRICES, ...files }, options);
const dryRun = (...more) => baxJson("dry-run", "--prices", PRICES, "--member", "0478", ...more);
const cellsOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));

/** The command, given the page's profile, has the page's fingerprint and open points. */
async function expectSameInCommand({ text, openCodes, save }, ...files) {
  const positions = files.flatMap((file) => ["--positions", file]);
  const { fingerprint, openPoints } = await dryRun(positions, "--profile", await save("#save-profile"));
  expect([fingerprint, openPoints.map(({ code }) => code)]).toEqual([await text("#fingerprint"), await openCodes()]);
}

describe("a file that replaces one of its name", () => {
  test("has its own reading to confirm, if it is of another shape", async () => {
    const member = await open({ positions: "export-thursday.csv" });
    await member.confirmExport("export-thursday.csv");
    fs.cpSync("input/member/book.csv", "later/export-thursday.csv");
    await member.give({ positions: "later/export-thursday.csv" });
    expect([await member.stateOf("export-thursday.csv"), await member.codes()]).toEqual(["unconfirmed", []]);
    expect(await member.openCodes()).toContain("layout-unconfirmed");
    const card = member.card("export-thursday.csv");
    expect(await card.locator("tr.header").innerText()).not.toContain("Portf");
    expect(await card.getByRole("button", { name: "Undo" }).count()).toBe(0);
    await member.clickIn("export-thursday.csv", "This is right");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
    await expectSameInCommand(member, "later/export-thursday.csv");
  });

  test("keeps the layout, if it is of the same shape", async () => {
    const member = await open({ positions: "export-thursday.csv" });
    await member.confirmExport("export-thursday.csv");
    fs.cpSync("export-friday.csv", "later/export-thursday.csv");
    await member.give({ positions: "later/export-thursday.csv" });
    expect(await member.stateOf("export-thursday.csv")).toBe("confirmed");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });
});

describe("a layout is offered", () => {
  test("from a profile that was saved before it was confirmed, and must still be confirmed", async () => {
    const member = await open({ positions: "export-thursday.csv" });
    await member.setExportColumns();
    await member.nextDay({ positions: "export-friday.csv", prices: PRICES });
    await member.click("This file has the same layout");
    expect(await member.stateOf("export-friday.csv")).toBe("unconfirmed");
    await member.clickIn("export-friday.csv", "This is right");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });

  test("for a file that is added with the same headers, even once the first is removed", async () => {
    const member = await open({ positions: "export-thursday.csv" });
    await member.confirmExport("export-thursday.csv");
    await member.give({ positions: "export-friday.csv" });
    const offers = () => member.card("export-friday.csv").locator(".offer").allInnerTexts();
    expect(await offers()).toEqual([expect.stringContaining('The layout of "export-thursday.csv"')]);
    await member.click("Remove export-thursday.csv");
    await member.click("This file has the same layout");
    expect(await member.stateOf("export-friday.csv")).toBe("confirmed");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });

  test("for the same cells, pasted from the workbook that was confirmed", async () => {
    const member = await open(
      { positions: "dated-sheet-thursday.xlsx" },
      { permissions: ["clipboard-read", "clipboard-write"] },
    );
    await member.confirmExport("dated-sheet-thursday.xlsx");
    await member.click("Remove dated-sheet-thursday.xlsx");
    const rows = cellsOf(read("export-friday.csv")).slice(4, 16);
    const copied = rows.map((row) => row.slice(0, 5).join("\t")).join("\n");
    await member.page.evaluate((cells) => navigator.clipboard.writeText(cells), copied);
    await member.click("Paste cells, Your positions");
    await member.page.keyboard.press("ControlOrMeta+V");
    await member.click("This file has the same layout");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });

  test("with the account that it sets, so that each of two alike files takes its own", async () => {
    const member = await open({ positions: ["client-thursday.csv", "firm-thursday.csv"] });
    await member.typeAccount("client-thursday.csv", "CLIENT");
    await member.clickIn("client-thursday.csv", "This is right");
    await member.clickIn("firm-thursday.csv", "Use it with another account");
    await member.typeAccount("firm-thursday.csv", "FIRM");
    await member.clickIn("firm-thursday.csv", "This is right");
    const thursday = await member.text("#fingerprint");

    await member.nextDay({ positions: ["client-friday.csv", "firm-friday.csv"], prices: PRICES });
    expect(await member.card("firm-friday.csv").locator(".offer").allInnerTexts()).toEqual([
      expect.stringMatching(/client-thursday.*"CLIENT"/s),
      expect.stringMatching(/firm-thursday.*"FIRM"/s),
    ]);
    await member.clickIn("client-friday.csv", 'with account "CLIENT"');
    await member.clickIn("firm-friday.csv", 'with account "FIRM"');
    expect(await member.text("#fingerprint")).toBe(thursday);
    await expectSameInCommand(member, "client-friday.csv", "firm-friday.csv");
  });
});

test("a layout that is confirmed for one file does not change how another is read", async () => {
  const own = cellsOf("account,contract,quantity\nK100,BAXU24,5");
  put({
    "a.csv": "Folio,Instr,Lots\nK200,BAXU24,7\n",
    "b.xlsx": workbook({ Book: own, Old: cellsOf("Folio,Instr,Lots\nK100,BAXU24,900") }),
  });
  const member = await open({ positions: "a.csv" });
  await member.setColumns({ Folio: "Account", Instr: "Contract", Lots: "Quantity" });
  await member.clickIn("a.csv", "This is right");
  await member.give({ positions: "b.xlsx" });
  expect(await member.sheetsOf("b.xlsx")).toEqual({ Book: "read", Old: "could-matter" });
  expect(await member.text("#sheet")).toContain("12 long");
  await expectSameInCommand(member, "a.csv", "b.xlsx");
});

describe("a footer", () => {
  test("of totals is first offered to be set aside, and is doubted if it is made a row", async () => {
    const member = await open({ positions: "footer-of-totals.csv" });
    await member.setExportColumns();
    const firstRemedy = () => member.card("footer-of-totals.csv").locator(".remedies :is(button, input)").first();
    expect(await firstRemedy().innerText()).toBe("Set this line aside");
    await member.click("Fill the column down");
    expect(await member.codes()).toContain("row-is-sum");
    await firstRemedy().click();
    await member.settled();
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });

  test("that was set aside may have other numbers the next day, but no other words", async () => {
    const member = await open({ positions: "footer-thursday.csv" });
    await member.setExportColumns();
    while ((await member.codes()).length > 0) await member.click("Set this line aside");
    await member.clickIn("footer-thursday.csv", "This is right");
    await member.nextDay({ positions: "footer-friday.csv", prices: PRICES });
    expect(await member.stateOf("footer-friday.csv")).toBe("confirmed");
    expect(await member.text("#sheet")).toContain("26,595 short");
    await expectSameInCommand(member, "footer-friday.csv");

    put({ "other.csv": read("footer-friday.csv").replace("Control,", "Control account,") });
    expect((await dryRun("--positions", "other.csv", "--profile", "profile.json")).exit).toBe(2);
  });
});

describe("a workbook", () => {
  test("may be in two boxes, with a layout in each", async () => {
    const member = await open({ positions: "book-and-prices.xlsx", prices: "book-and-prices.xlsx" });
    const book = member.card("book-and-prices.xlsx").first();
    const keepHere = book.getByText("Keep it here");
    expect([await keepHere.count(), await book.locator(".sheets li").count()]).toEqual([0, 3]);
    await member.click("Read, Pos 0425", "radio");
    expect(await member.codes()).not.toContain("profile-wrong-kind");
    await member.setExportColumns(book);
    await member.click("This is right");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
    expect(await member.openCodes()).not.toContain("rows-left-out");
    const both = ["--positions", "book-and-prices.xlsx", "--prices", "book-and-prices.xlsx"];
    const again = await baxJson("dry-run", both, "--profile", await member.save("#save-profile"));
    expect(again.fingerprint).toBe(await member.text("#fingerprint"));
  });

  test("lists each sheet, to be read or left out", async () => {
    const member = await open({ positions: "two-sheets.xlsx" });
    const sheets = () => member.sheetsOf("two-sheets.xlsx");
    expect(await sheets()).toEqual({ Clients: "undecided", Firm: "undecided" });
    await member.click("Read, Clients", "radio");
    expect(await sheets()).toEqual({ Clients: "read", Firm: "could-matter" });
    expect(await member.openCodes()).toContain("rows-left-out");
    await member.click("Leave out, Firm", "radio");
    expect(await member.openCodes()).not.toContain("rows-left-out");
    await member.click("Read, Firm", "radio");
    expect(await sheets()).toEqual({ Clients: "read", Firm: "read" });
    expect(await member.flaws()).toEqual([]);
    await member.clickIn("two-sheets.xlsx", "This is right");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
    await expectSameInCommand(member, "two-sheets.xlsx");
  });

  test("gives a second sheet the columns of the first, if it has the same headers", async () => {
    const [header, ...rows] = cellsOf(read("export-friday.csv")).slice(4, 16);
    put({ "desks.xlsx": workbook({ Clients: [header, ...rows.slice(0, 6)], Firm: [header, ...rows.slice(6)] }) });
    const member = await open({ positions: "desks.xlsx" });
    await member.setExportColumns();
    await member.click("Read, Firm", "radio");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
  });

  test("opens its card when it has a day's sheet that the profile does not read", async () => {
    const member = await open({ positions: "days-thursday.xlsx" });
    await member.pick(/^Sheet/, "Apr 25");
    await member.clickIn("days-thursday.xlsx", "This is right");
    await member.nextDay({ positions: "days-friday.xlsx", prices: PRICES });
    expect(await member.stateOf("days-friday.xlsx")).toBe("unread");
    expect(await member.sheetsOf("days-friday.xlsx")).toMatchObject({ "Apr 25": "read", "Apr 26": "could-matter" });
    expect(await member.openCodes()).toContain("rows-left-out");
    await member.click("Read, Apr 26", "radio");
    expect(await member.text(".sheets .remark")).toContain('"Apr 25", "Apr 26" are read together');
    await member.click("Leave out, Apr 25", "radio");
    await member.clickIn("days-friday.xlsx", "This is right");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
    await expectSameInCommand(member, "days-friday.xlsx");
  });

  test("may have another date in its sheet's name the next day", async () => {
    const member = await open({ positions: "dated-sheet-thursday.xlsx" });
    await member.confirmExport("dated-sheet-thursday.xlsx");
    await member.nextDay({ positions: "dated-sheet-friday.xlsx", prices: PRICES });
    expect(await member.stateOf("dated-sheet-friday.xlsx")).toBe("confirmed");
    expect(await member.card("dated-sheet-friday.xlsx").innerText()).toContain("Pos 0426");
    expect(await member.text("#result")).toContain(WHOLE_BOOK_PAYS);
    await expectSameInCommand(member, "dated-sheet-friday.xlsx");
  });
});
