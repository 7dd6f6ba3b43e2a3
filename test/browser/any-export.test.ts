// From an awkward export to a verdict, with only what the page shows. Every file here is invented.
import fs from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { baxJson, HEADER, put, read } from "../support/cli.js";
import { sampleWorkspace } from "../support/transcripts.js";
import { workbook } from "../support/workbooks.js";

const PRICES = "input/prices.csv";
const lines = (...rows) => `${rows.join("\n")}\n`;
const cells = (...rows) => rows.map((row) => row.split(","));

/** Each export below holds this book, in its own way. */
const CLEAN = lines(HEADER, "0478,K100,BAXU24,12,0", "0478,K100,BAXZ24,0,7", "0478,K200,BAXU24,30,0");
const CLEARED = lines("member,contract,long,short", "0478,BAXU24,42,0", "0478,BAXZ24,0,7");

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(() => {
  sampleWorkspace();
  put({ "clean.csv": CLEAN, "cleared.csv": CLEARED });
});

const column = (header) => `Read the column "${header}" as`;

/** Opens the page on an export of the book, with all else that a complete rehearsal needs. */
async function rehearse(name, content) {
  put({ [name]: content });
  const opened = await openPage(browser);
  await opened.type("member", "0478");
  const state = await opened.give({ prices: PRICES, cleared: "cleared.csv", positions: name });
  return { ...opened, state };
}

/** The page has the clean book's figures, and the command, given the saved profile, has its fingerprint and verdict. */
async function expectComplete({ clickIn, card, text, save }, name) {
  expect(await clickIn(name, "This is right")).toBe("complete");
  expect(await card(name).locator("table").count()).toBe(0);
  const dryRun = (...more) =>
    baxJson("dry-run", "--prices", PRICES, "--cleared", "cleared.csv", "--member", "0478", ...more);
  const { fingerprint } = await dryRun("--positions", "clean.csv");
  expect(await text("#fingerprint")).toBe(fingerprint);
  const again = await dryRun("--positions", name, "--profile", await save("#save-profile"), "--complete");
  expect(again).toMatchObject({ exit: 0, verdict: "complete", fingerprint });
}

const titled = (day) =>
  workbook({
    Export: cells(
      "Account,Contract,Quantity,All desks",
      `Run,${day},By,Night batch`,
      "Folio,Instr,Lots,Desk",
      "K100,BAXU24,12,Rates",
      "K100,BAXZ24,-7,Rates",
      "K200,BAXU24,30,Rates",
    ),
  });
const HEADERLESS = lines("K100;BAXU24;12;0", "K100;BAXZ24;0;7", "K200;BAXU24;30;0");
const GROUPED = lines(
  "OPEN FUTURES BY PORTFOLIO",
  "Contract,Long,Short",
  "Pool K100 Rates desk",
  "BAXU24,12,0",
  "BAXZ24,0,7",
  "Pool K200 Treasury",
  "BAXU24,30,0",
);
/** The sample's register once it was corrected, in French, with words of its own for a purchase and a sale. */
const register = () =>
  read("input/member/tuesday/register.csv")
    .replace(/^.*\n.*\n/, "No,Date,Membre,Type,Compte,Symbole,Sens,Quantité,Prix,O/F,Contrepartie,Statut\n")
    .replace(/^\(.*\n/m, "")
    .replace(/(\d\d),,(-?\d+),/g, "$1,Cédé,$2,")
    .replace(/(\d\d),(-?\d+),,/g, "$1,Acquis,$2,")
    .replaceAll(",", ";")
    .replace(/(\d)\.(\d)/g, "$1,$2");

describe("clicks alone reach a complete verdict from", () => {
  test("a workbook whose title looks like a header", async () => {
    const opened = await rehearse("book.xlsx", titled("2024-04-26"));
    const { state, clickIn, pick, card } = opened;
    expect(state).toBe("refused");
    await clickIn("book.xlsx", "Line 3 is the header", "radio");
    await pick(column("Folio"), "Account");
    await pick(column("Instr"), "Contract");
    expect(await pick(column("Lots"), "Quantity")).toBe("incomplete");
    expect(await card("book.xlsx").locator("tr.aside .fate").allInnerTexts()).toEqual(Array(2).fill("Another table"));
    expect(await card("book.xlsx").locator(".figures tbody").innerText()).toMatch(/BAXU24\s+42\s+0\s+BAXZ24\s+0\s+7/);
    await expectComplete(opened, "book.xlsx");
  });

  test("a file with no header", async () => {
    const opened = await rehearse("book.txt", HEADERLESS);
    expect(await opened.card("book.txt").getByLabel("There is no header").isChecked()).toBe(true);
    for (const [at, field] of ["Account", "Contract", "Long quantity", "Short quantity"].entries())
      await opened.pick(column(`#${at + 1}`), field);
    await expectComplete(opened, "book.txt");
  });

  test("a report grouped by account", async () => {
    const opened = await rehearse("report.csv", GROUPED);
    expect(opened.state).toBe("refused");
    await opened.card("report.csv").locator("tr", { hasText: "Pool K100" }).getByText("It names the account").click();
    expect(await opened.settled()).toBe("incomplete");
    await expectComplete(opened, "report.csv");
  });

  test("a French register with its own words for buy and sell", async () => {
    put({ "registre.csv": register() });
    const { page, give, type, click, clickIn, card, text, save } = await openPage(browser, { locale: "fr-CA" });
    await type("member", "0478");
    const files = { positions: "input/member/book.csv", prices: PRICES };
    expect(await give({ ...files, received: ["registre.csv", "input/member/tuesday/cash.csv"] })).toBe("refused");
    expect(await card("registre.csv").locator("td.error").first().innerText()).toMatch(/^(Acquis|Cédé)/);
    await click(/Acquis.*veut dire Achat/);
    expect(await click(/Cédé.*veut dire Vente/)).toBe("incomplete");
    for (const name of ["book.csv", "registre.csv"]) {
      await click("Vérifier le fichier");
      expect(await page.evaluate("document.activeElement.dataset.file")).toBe(name);
      await clickIn(name, "C’est exact");
    }
    expect(await text("#status")).toMatch(/^COMPLET\./);
    fs.copyFileSync("input/member/tuesday/cash.csv", "cash.csv");
    const options = "--member 0478 --received cash.csv --received registre.csv --out out --complete --profile";
    const again = await baxJson(
      "reconcile",
      "--positions",
      files.positions,
      "--prices",
      PRICES,
      options.split(" "),
      await save("#save-profile"),
    );
    expect(again).toMatchObject({ exit: 0, verdict: "complete" });
    expect((await baxJson("verify", "out")).fingerprint).toBe(await text("#fingerprint"));
  });
});

test("the keyboard alone reaches a complete verdict from a file with no header, and downloads it", async () => {
  put({ "book.txt": HEADERLESS });
  const { page, settled, text } = await openPage(browser);
  const { keyboard } = page;
  async function tabTo(target) {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses, `Tab never reaches ${target}`).toBeLessThan(60);
      await keyboard.press("Tab");
    }
  }
  for (const [box, file] of Object.entries({ positions: "book.txt", prices: PRICES, cleared: "cleared.csv" })) {
    const chooser = page.waitForEvent("filechooser");
    await tabTo(page.locator(`#choose-${box}`));
    await keyboard.press("Space");
    await (await chooser).setFiles(file);
    await page.locator(`#files-${box} li`).waitFor();
  }
  await tabTo(page.locator("#option-member"));
  await keyboard.type("0478\n");
  await settled();
  // On its way to "short", the last list passes through fields that other columns have, and must leave them those.
  for (const [at, field] of ["account", "contract", "long", "short"].entries()) {
    const list = page.getByLabel(column(`#${at + 1}`));
    await tabTo(list);
    await keyboard.press("End");
    for (let presses = 0; (await list.inputValue()) !== field; presses++) {
      expect(presses, `The arrow never reaches ${field}`).toBeLessThan(30);
      await keyboard.press("ArrowUp");
    }
    await settled();
  }
  await tabTo(page.getByRole("button", { name: "This is right" }));
  await keyboard.press("Enter");
  expect([await settled(), await page.evaluate("document.activeElement.dataset.file")]).toEqual([
    "complete",
    "book.txt",
  ]);
  await tabTo(page.locator("#download"));
  const [download] = await Promise.all([page.waitForEvent("download"), keyboard.press("Enter")]);
  const clean = await baxJson("dry-run", "--positions", "clean.csv", "--prices", PRICES, "--cleared", "cleared.csv");
  expect([download.suggestedFilename(), await text("#fingerprint")]).toEqual([
    "bax-cra-dry-run.zip",
    clean.fingerprint,
  ]);
});

test("a saved profile fits the next day's files under other names, and asks only about the one with no header", async () => {
  const cleared = lines("BAXU24;42;0", "BAXZ24;0;7");
  put({
    "book-25.xlsx": titled("2024-04-25"),
    "cdcc-25.txt": cleared,
    "book-26.xlsx": titled("2024-04-26"),
    "cdcc-26.txt": cleared,
  });
  const { page, give, drop, type, pick, click, clickIn, text, save } = await openPage(browser);
  await type("member", "0478");
  await give({ positions: "book-25.xlsx", prices: PRICES });
  await clickIn("book-25.xlsx", "Line 3 is the header", "radio");
  for (const [header, field] of Object.entries({ Folio: "Account", Instr: "Contract", Lots: "Quantity" }))
    await pick(column(header), field);
  await clickIn("book-25.xlsx", "This is right");
  await give({ cleared: "cdcc-25.txt" });
  for (const [at, field] of ["Contract", "Long quantity", "Short quantity"].entries())
    await pick(column(`#${at + 1}`), field);
  await clickIn("cdcc-25.txt", "This is right");
  const profile = await save("#save-profile");

  await click("Clear the page");
  await give({ positions: "clean.csv" });
  await drop("h1", [profile], "fits none of these files");
  await click("Remove clean.csv");
  await give({ positions: "book-26.xlsx", prices: PRICES, cleared: "cdcc-26.txt" });
  const states = () => page.$$eval(".file", (cards) => cards.map(({ dataset }) => dataset.state));
  expect(await states()).toEqual(["confirmed", "plain", expect.stringMatching(/refused|unconfirmed/)]);
  expect(await click("This file has the same layout")).toBe("complete");
  expect(await text("#sheet")).toContain("42 long, 7 short");
});

describe("the grid lets the user", () => {
  test("keep rows by their value, and then leave out the others, as the open point asks", async () => {
    const rows = ["K100,BAXU24,Lot,12", "K100,BAXZ24,Lot,-7", "K200,BAXU24,Lot,30", "K200,BAXU24,Summary,30"];
    const opened = await rehearse("book.csv", lines("account,contract,Level,quantity", ...rows));
    const { page, click, clickIn, openCodes, card } = opened;
    expect(await card("book.csv").getByRole("button", { name: "This is right" }).isDisabled()).toBe(true);
    await clickIn("book.csv", "Values, Level");
    await click("Keep only, Lot", "checkbox");
    expect(await card("book.csv").locator("tr.aside").innerText()).toMatch(/Summary.*Filtered out/s);
    expect(await openCodes()).toContain("rows-left-out");
    await click("Close");
    await click("Choose the rows");
    expect(await page.evaluate("document.activeElement.className")).toBe("panel");
    await click("Leave out, Summary", "checkbox");
    await expectComplete(opened, "book.csv");
  });

  test("fill an account down, and join two columns", async () => {
    put({ "clean.csv": CLEAN.replaceAll("K", "K/") });
    const opened = await rehearse(
      "book.csv",
      lines("Family,No,contract,quantity", "K,100,BAXU24,12", ",,BAXZ24,-7", "K,200,BAXU24,30"),
    );
    await opened.pick(column("Family"), "Account");
    await opened.clickIn("book.csv", "Values, No");
    await opened.click("Join this column to the account");
    await opened.click("Fill the column down");
    await expectComplete(opened, "book.csv");
  });

  test("say what a symbol means, far down the file", async () => {
    const flat = Array.from({ length: 1000 }, (_, at) => `F${at},BAXU24,0`);
    const book = lines(
      "account,contract,quantity",
      "K100,BAXU24,12",
      ...flat.slice(0, 500),
      "K100,DECBA,-7",
      ...flat.slice(500),
      "K200,BAXU24,30",
    );
    put({ "clean.csv": book.replace("DECBA", "BAXZ24") });
    const opened = await rehearse("book.csv", book);
    const { page, clickIn, card, settled } = opened;
    await clickIn("book.csv", "line 503");
    expect(await page.locator("tr:focus td.error").innerText()).toMatch(/^DECBA/);
    await card("book.csv").getByLabel('What "DECBA" stands for').fill("BAXZ24");
    await page.keyboard.press("Enter");
    await settled();
    await expectComplete(opened, "book.csv");
  });

  test("say what a product's code means, where the message quotes it with its month", async () => {
    const rows = ["K100,ZQX,202409,12", "K100,ZQX,202412,-7", "K200,ZQX,202409,30"];
    const opened = await rehearse("book.csv", lines("account,product,month,quantity", ...rows));
    await opened.page.getByLabel('What "ZQX" stands for').first().fill("BAX");
    await opened.page.keyboard.press("Enter");
    await opened.settled();
    await expectComplete(opened, "book.csv");
  });

  test("read months across the top, which name no product", async () => {
    const opened = await rehearse("book.csv", lines("Desk,Sep-24,Dec-24,Total", "K100,12,-7,5", "K200,30,,30"));
    const { page, pick, card, click, settled } = opened;
    await pick(column("Desk"), "Account");
    await card("book.csv").getByText("More about this file").click();
    await click("The contracts stand across the top", "checkbox");
    await page.locator(".problems").getByLabel("The product of every row").first().fill("BAX");
    await page.keyboard.press("Enter");
    await settled();
    await expectComplete(opened, "book.csv");
  });

  test("give a file's account, which stays in view once it is folded", async () => {
    const { page, settled, clickIn, card } = await rehearse(
      "one.csv",
      lines("contract,quantity", "BAXU24,42", "BAXZ24,-7"),
    );
    await page.locator(".problems").getByLabel("The account of every row").fill("FIRM");
    await page.keyboard.press("Enter");
    await settled();
    expect(await clickIn("one.csv", "This is right")).toBe("complete");
    expect(await card("one.csv").innerText()).toContain('The account of every row is "FIRM"');
  });

  test("choose one of two columns with one header, and undo that", async () => {
    const opened = await rehearse(
      "book.csv",
      lines("account,contract,Qty,Qty", "K100,BAXU24,1,12", "K100,BAXZ24,2,-7", "K200,BAXU24,3,30"),
    );
    const { page, codes, click, settled } = opened;
    const choose = async (nth) => {
      await page
        .getByLabel(/^Read the column/)
        .nth(nth)
        .selectOption("quantity");
      return settled();
    };
    expect(await codes()).toEqual(["column-twice"]);
    expect(await choose(2)).toBe("failed");
    expect([await click("Undo"), await codes()]).toEqual(["refused", ["column-twice"]]);
    await choose(3);
    await page
      .getByLabel(/^Read the column/)
      .nth(2)
      .selectOption({ label: "Ignore" });
    await settled();
    await expectComplete(opened, "book.csv");
  });

  test("choose the sheet, and the table in it", async () => {
    const book = cells(...CLEAN.trim().split("\n"));
    const other = cells("account,contract,quantity", "K100,BAXU24,1");
    const opened = await rehearse("all.xlsx", workbook({ Thursday: other, Friday: [...other, [], ...book] }));
    expect(await opened.codes()).toEqual(["sheet-ambiguous"]);
    await opened.pick(/^Sheet/, "Friday");
    expect(await opened.codes()).toEqual(["second-table"]);
    await opened.pick(/^Table/, "2");
    await opened.click("Leave out, Thursday", "radio");
    await expectComplete(opened, "all.xlsx");
  });

  test("move the cuts of a print report", async () => {
    const report = lines(
      "AcctContract    Long  Short",
      "K100BAXU24        12      0",
      "K100BAXZ24         0      7",
      "K200BAXU24        30      0",
    );
    const opened = await rehearse("report.txt", report);
    const { page, settled, card } = opened;
    await card("report.txt").getByText("Move the cuts").click();
    const { width } = await page.locator(".ruler").boundingBox();
    await page.locator(".ruler").click({ position: { x: (width * 4) / 27, y: 30 } });
    expect(await settled()).toBe("incomplete");
    expect(await page.getByLabel("Column 2 starts at character").inputValue()).toBe("5");
    await expectComplete(opened, "report.txt");
  });

  test("accept a warning", async () => {
    put({ "clean.csv": CLEAN.replace("K200", "k100") });
    const { state, openCodes, click } = await rehearse("book.csv", read("clean.csv"));
    expect([state, await openCodes()]).toEqual(["incomplete", ["warning"]]);
    await click("See the warning");
    expect(await click("It is harmless")).toBe("complete");
  });
});

describe("the boxes", () => {
  test("offer to move a file that is in the wrong one", async () => {
    const { give, click, text } = await openPage(browser);
    await give({ positions: PRICES, prices: "clean.csv" });
    await click('Move it to "Prices"');
    expect(await click('Move it to "Your positions"')).toBe("incomplete");
    expect([await text("#files-positions"), await text("#files-prices")]).toEqual([
      expect.stringMatching(/^clean/),
      expect.stringMatching(/^prices/),
    ]);
  });

  test("add a file, replace one of its name, and say when the cleared positions are not used", async () => {
    put({
      "more.csv": lines(HEADER, "0478,K300,BAXU24,100,0"),
      "later/more.csv": lines(HEADER, "0478,K300,BAXU24,200,0"),
    });
    const { page, give, text } = await rehearse("clean.csv", CLEAN);
    await give({ positions: "more.csv" });
    expect(await give({ positions: "later/more.csv" })).toBe("failed");
    expect(await text("#result")).toMatch(/\+242 \/ -0 in the book and \+42.*nothing to download/s);
    await give({ received: "input/member/monday/cash.csv" });
    expect(await text("#files-cleared")).toContain("not used");
    expect(await page.locator('.file[data-file="cleared.csv"]').count()).toBe(0);
  });

  test("take cells that were copied from a spreadsheet, where the open point leads", async () => {
    const { page, give, click, settled } = await openPage(browser, {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await give({ positions: "clean.csv", prices: PRICES });
    await click('Go to "Positions at CDCC"');
    expect(await page.evaluate("document.activeElement.name")).toBe("cleared");
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), CLEARED.replaceAll(",", "\t"));
    await click("Paste cells, Positions at CDCC");
    await page.keyboard.press("ControlOrMeta+V");
    await page.locator("#files-cleared li").waitFor();
    expect(await settled()).toBe("complete");
  });
});
