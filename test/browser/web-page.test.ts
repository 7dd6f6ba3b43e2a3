// The page, opened from a file and offline, against the command.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { bax, baxJson, filesUnder, HEADER, put, ROOT, read } from "../support/cli.js";
import { CONTAINERS } from "../support/containers.js";
import { keyFiles } from "../support/keys.js";
import { edit, rehash } from "../support/tamper.js";
import { sampleWorkspace } from "../support/transcripts.js";
import { workbook } from "../support/workbooks.js";

const [POSITIONS, PRICES, BOOK] = ["input/positions.csv", "input/prices.csv", "input/member/book.csv"];
const MARKET = ["--positions", POSITIONS, "--prices", PRICES];
const dryRun = (positions, ...more) => baxJson("dry-run", "--positions", positions, "--prices", PRICES, ...more);

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(sampleWorkspace);

/** The archive verifies, and has the files of the command's folder, with the same bytes in every table. */
async function expectSameAs(folder, archive) {
  const [ofArchive, ofFolder] = [await baxJson("verify", archive), await baxJson("verify", folder)];
  expect([ofArchive.exit, ofArchive.fingerprint]).toEqual([0, ofFolder.fingerprint]);
  const files = unzipSync(fs.readFileSync(archive));
  expect(Object.keys(files).sort()).toEqual(filesUnder(folder));
  for (const path of filesUnder(folder).filter((name) => name.endsWith(".csv")))
    expect(Buffer.from(files[path]).toString(), path).toBe(read(join(folder, path)));
}

describe("a rehearsal", () => {
  test("of the sample gives the command's figures, as a dry run", async () => {
    const { page, settled, text, save } = await openPage(browser);
    const { fingerprint } = await baxJson("dry-run", MARKET, "--out", "out");
    await page.click("text=Load the sample");
    expect(await settled()).toBe("done");
    expect(await text("#sheet")).toMatch(new RegExp(`DRY RUN.*132,828 long and 132,828 short.*${fingerprint}`, "s"));
    expect(await text("#reading")).toMatch(/positions\.csv: 65 of 66 rows used/);
    await expectSameAs("out", await save("#download"));
    expect((await baxJson("verify", "bax-cra-dry-run.zip")).mode).toBe("dry-run");

    await page.selectOption("#shown", { label: "Statement for member 0478" });
    expect(await text("#sheet")).toContain("Member 0478 would pay CDCC a cash adjustment of $1,027.50.");
    await page.click("#language");
    expect(await text("#sheet")).toMatch(/SIMULATION.*membre 0478.*1\s027,50/s);
  });

  test.each(Object.keys(CONTAINERS))("reads a book as %s, as the command reads it", async (extension) => {
    const { give, text } = await openPage(browser);
    const { fingerprint } = await baxJson("dry-run", "--positions", POSITIONS, "--prices", "input/prices.csv");
    put({ [`book.${extension}`]: CONTAINERS[extension](parse(read(POSITIONS))) });
    expect(await give({ positions: `book.${extension}`, prices: "input/prices.csv" })).toBe("done");
    expect(await text("#sheet")).toContain(fingerprint);
  });

  test("takes the command's options, and checks them as it does", async () => {
    const { page, give, type, codes, settled, save } = await openPage(browser);
    await give({ positions: BOOK, prices: "input/risk/2024-04-25.pa2" });
    await type("member", "0478");
    await type("price-date", "2024-04-25");
    expect([await type("fee", "1,000"), await codes()]).toEqual(["refused", ["option-invalid"]]);
    expect(await page.locator("#download").count()).toBe(0);
    await type("fee", "0,25");
    await page.click("#more summary");
    for (const flag of ["xlsx", "account-statements"]) await page.check(`[name=${flag}]`);
    expect(await settled()).toBe("done");
    const options = "--member 0478 --price-date 2024-04-25 --fee 0.25 --xlsx --account-statements --out out";
    await bax("dry-run", "--positions", BOOK, "--prices", "input/risk/2024-04-25.pa2", options.split(" "));
    await expectSameAs("out", await save("#download"));
  });

  test.each(["latin1", "utf16le"])("reads text in %s as the command does", async (encoding) => {
    put({ "book.csv": Buffer.from(`${HEADER}\r\n1,"Société, É",BAXU24,3,0\r\n`, encoding) });
    const { give, text } = await openPage(browser);
    const state = await give({ positions: "book.csv", prices: PRICES });
    expect(state).toBe(encoding === "latin1" ? "warned" : "done");
    expect(await text("#sheet")).toMatch(new RegExp(`Société, É.*${(await dryRun("book.csv")).fingerprint}`, "s"));
  });

  test("of a large book shows progress, can be stopped, and takes input meanwhile", async () => {
    put({ "big.csv": execFileSync("node", [join(ROOT, "test/bench/make-book.mjs"), "20000"]) });
    const { page, give, settled, text, save } = await openPage(browser);
    await give({ positions: "big.csv", prices: PRICES });
    // Both clicks are handled, and the state read, before the worker can have answered.
    const during = await page.evaluate(() => {
      const states = ["start", "language", "stop"].map((id) => {
        document.getElementById(id).click();
        return document.getElementById("status").textContent;
      });
      return [...states, document.getElementById("download")];
    });
    expect(during).toEqual(["Working…", "Traitement en cours…", "Arrêté.", null]);
    await page.click("#language");
    await page.evaluate(() => {
      const stage = document.getElementById("stage");
      globalThis.stages = [];
      new MutationObserver(() => globalThis.stages.push(stage.textContent)).observe(stage, { childList: true });
    });
    await page.click("#start");
    await settled();
    expect((await page.evaluate("stages")).join("|")).toMatch(/Reading….*Converting… 20,000 rows.*Writing….*Packing/);
    await dryRun("big.csv", "--out", "out");
    await page.selectOption("#shown", { index: 1 });
    expect(await text("#sheet")).toContain("The first 50 rows");
    expect(read(await save('#sheet a[href="opening-trades.csv"]'))).toBe(read("out/members/0100/opening-trades.csv"));
  });
});

describe("a refusal", () => {
  test("is mended by picking a column, and the choice is saved as a profile that the command takes", async () => {
    const { page, give, type, pick, codes, text, save } = await openPage(browser);
    await type("member", "0478");
    const files = { positions: "input/member/export.csv", prices: PRICES };
    expect([await give(files), await codes()]).toEqual(["refused", ["column-missing"]]);
    expect(await page.locator("#download").count()).toBe(0);
    expect(await pick("Which column holds the field account?", "Book")).toBe("done");

    const profile = await save("#save-profile");
    const { exit, fingerprint } = await dryRun(files.positions, "--profile", profile, "--strict", "--out", "out");
    expect([exit, fingerprint]).toEqual([0, (await dryRun(BOOK, "--member", "0478")).fingerprint]);
    await expectSameAs("out", await save("#download"));

    await page.click("#clear");
    expect(await give({ ...files, profile })).toBe("done");
    expect(await text("#sheet")).toContain(fingerprint);
  });

  test("that is mended does not hide a doubt about another column", async () => {
    const rows = ["Summary,5", "Lot,2", "Lot,3"].map((row) => `1,A,BAXU24,${row}\n`).join("");
    put({ "book.csv": `member,Book,contract,Level,quantity\n${rows}` });
    const { give, pick, text } = await openPage(browser);
    await give({ positions: "book.csv", prices: PRICES });
    expect(await pick("the field account", "Book")).toBe("refused");
    expect(await text("#reading")).toContain("the contracts may be counted twice");
    expect(await pick('the column "Level"', { label: 'Keep only the rows with "Lot"' })).toBe("done");
    expect(await text("#sheet")).toContain("5 long, 0 short");
    await pick('the column "Level"', { label: "Ignore it" });
    expect(await text("#sheet")).toContain("10 long, 0 short");
  });

  test("for two columns with one header is mended by picking one", async () => {
    put({ "book.csv": "member,account,contract,Qty,Qty\n1,A,BAXU24,7,9\n" });
    const { give, pick, codes, text } = await openPage(browser);
    await give({ positions: "book.csv", prices: PRICES });
    expect(await codes()).toEqual(["column-twice"]);
    await pick("the field quantity", { label: 'Qty: "9"' });
    expect(await pick('the column "Qty"', { label: "Ignore it" })).toBe("done");
    expect(await text("#sheet")).toContain("9 long, 0 short");
  });

  test("of one workbook for both the book and the prices is mended by picking a sheet", async () => {
    const book = (long) => [HEADER.split(","), ["1", "A", "BAXU24", long, "0"]];
    const prices = [
      ["contract", "settlement_price"],
      ["CRAU24", "95.395"],
    ];
    put({ "all.xlsx": workbook({ Thursday: book("4"), Friday: book("6"), Prices: prices }) });
    const { give, pick, codes, text } = await openPage(browser);
    await give({ positions: "all.xlsx", prices: "all.xlsx" });
    expect(await codes()).toContain("sheet-ambiguous");
    expect(await pick("Which sheet", "Friday")).toBe("done");
    expect(await text("#sheet")).toContain("6 long, 0 short");
  });

  test("of a received file is mended likewise, and leaves a book of the same name alone", async () => {
    put({ "sent/book.csv": read("input/member/monday/register.csv").replace(",Account,", ",Bucket,") });
    const { page, give, type, pick, text } = await openPage(browser);
    await type("member", "0478");
    expect(await give({ positions: BOOK, prices: PRICES, "received-tree": "sent" })).toBe("refused");
    await pick("the field account", "Bucket");
    expect(await text("#sheet")).toContain("wrong-account");
    await page.click("#forget");
    await page.locator('#status[data-state="refused"]').waitFor();
  });

  test("names a file that is no table, and one that changed after it was chosen", async () => {
    put({ "book.pdf": "%PDF-1.7", "book.csv": read(POSITIONS) });
    const { page, give, codes, settled, text } = await openPage(browser);
    expect([await give({ positions: "book.pdf" }), await codes()]).toEqual(["refused", ["file-format"]]);
    expect(await give({ positions: "book.csv" })).toBe("read");
    put({ "book.csv": "changed" });
    fs.utimesSync("book.csv", 0, 1);
    await page.click("#start");
    await settled();
    expect(await text("#verdict")).toMatch(/book\.csv: The file is locked, or has changed.*choose it again/);
  });

  test("shows markup in a file as text", async () => {
    const markup = '"><img src=x>';
    const cell = `"${markup.replaceAll('"', '""')}"`;
    put({ "book.csv": `member,${cell},contract,quantity\n1,${cell},BAXU24,1\n` });
    const { page, give, pick, text } = await openPage(browser);
    await give({ positions: "book.csv", prices: PRICES });
    await pick("the field account", { index: 2 });
    expect([await text("#sheet"), await page.locator("img").count()]).toEqual([expect.stringContaining(markup), 0]);
  });
});

test("a reconciliation of a dropped folder has the command's breaks and corrections", async () => {
  const { page, give, type, settled, text, save } = await openPage(browser);
  await type("member", "0478");
  await give({ positions: BOOK, prices: PRICES });
  const browserItself = await page.context().newCDPSession(page);
  const drop = async (slot, path, sign) => {
    const { x, y } = await page.locator(`[data-slot=${slot}]`).boundingBox();
    const data = { items: [], files: [resolve(path)], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browserItself.send("Input.dispatchDragEvent", { type, x: x + 40, y: y + 40, data });
    await page.locator(`#files-${slot}`, { hasText: sign }).waitFor();
  };
  await drop("prices", "input/risk", "not a folder");
  await drop("prices", "input/risk/2024-04-26.pa2", "2024-04-26.pa2");
  await drop("prices", PRICES, "prices.csv");
  await drop("received", "input/member/monday", "monday (2 files)");
  expect([await settled(), await text("#start")]).toEqual(["disagreed", "Reconcile"]);
  expect(await text("#sheet")).toContain("4 breaks, with 602 contracts in the wrong place and $1,642.95 at stake.");
  // A break names its source by the path that was given.
  fs.renameSync("input/member/monday", "monday");
  await bax("reconcile --member 0478 --received monday --out out".split(" "), "--positions", BOOK, "--prices", PRICES);
  await expectSameAs("out", await save("#download"));
  expect(read(await save('#sheet a[href="corrections/trades.csv"]'))).toBe(read("out/corrections/trades.csv"));
});

describe("a verification", () => {
  const SENT = "out/members/0478";
  async function verifying() {
    put({ ...keyFiles("cdcc"), ...keyFiles("other"), ...keyFiles("curve", "ec", { namedCurve: "P-256" }) });
    await bax("convert", MARKET, "--xlsx", "--sign", "cdcc.pem", "--out", "out");
    const opened = await openPage(browser);
    await opened.page.click("text=Verify a folder");
    return opened;
  }

  test("of a signed folder says what the command says, with each kind of key", async () => {
    const { give, text, codes } = await verifying();
    put({ "utf16.pub": Buffer.from(`\ufeff${read("cdcc.pub").replaceAll("\n", "\r\n")}`, "utf16le") });
    put({ "cut.pub": read("cdcc.pub").replace(/.{4}\n-----END/, "\n-----END") });
    await give({ "folder-tree": SENT });
    expect(await text("#verdict")).toMatch(/member 0478's folder, from the live run.*not checked/s);
    process.chdir("out/members");
    const outcomes = [];
    for (const name of ["cdcc.pub", "utf16.pub", "other.pub", "cdcc.pem", "curve.pub", "cut.pub"]) {
      const key = `../../${name}`;
      outcomes.push(await give({ key }));
      const { stdout } = await bax("verify", "0478", "--key", key);
      const { problems } = await baxJson("verify", "0478", "--key", key);
      const sentences = stdout.split("\n").filter((line) => /^(\S.*\.)$/.test(line));
      const shown = await text("#verdict");
      for (const said of [
        ...sentences,
        ...problems.map(({ message }) => message),
        ...(stdout.match(/[0-9a-f]{64}/g) ?? []),
      ])
        expect(shown).toContain(said);
      expect(await codes()).toEqual(problems.map(({ code }) => code));
    }
    expect(outcomes).toEqual(["done", "done", "disagreed", "refused", "refused", "refused"]);
  });

  test("takes the archives that pack makes, of a run and of an amendment, and names a .tar.gz", async () => {
    const { give, text, codes } = await verifying();
    await bax("convert", MARKET, "--fee", "1", "--out", "new");
    await bax("compare", "out", "new", "--sign", "cdcc.pem", "--out", "amendment");
    for (const folder of ["out", "amendment"]) {
      await bax("pack", folder, "--out", `${folder}-sent`);
      expect(await give({ folder: `${folder}-sent/0478.zip`, key: "cdcc.pub" })).toBe("done");
    }
    expect(await text("#verdict")).toContain("member 0478's amendment, between two live runs");
    put({ "0478.tar.gz": "packed" });
    expect([await give({ folder: "0478.tar.gz" }), await codes()]).toEqual(["refused", ["archive-not-zip"]]);
  });

  test("takes a zip, and finds an edited figure behind fresh hashes", async () => {
    const { give, codes } = await verifying();
    const zipped = () =>
      zipSync(Object.fromEntries(filesUnder(SENT).map((name) => [`0478/${name}`, fs.readFileSync(join(SENT, name))])));
    put({ "sound.zip": zipped(), "cut.zip": zipped().subarray(0, 5000) });
    edit(`${SENT}/opening-trades.csv`, "SELL", "BUY");
    rehash(SENT);
    put({ "edited.zip": zipped() });
    expect(await give({ folder: "sound.zip", key: "cdcc.pub" })).toBe("done");
    expect([await give({ folder: "cut.zip" }), await codes()]).toEqual(["refused", ["archive-unreadable"]]);
    expect(await give({ folder: "edited.zip" })).toBe("disagreed");
    expect(await codes()).toEqual((await baxJson("verify", SENT, "--key", "cdcc.pub")).codes);
  });
});

test("the keyboard alone mends a refusal and downloads the result", async () => {
  const { page, settled } = await openPage(browser);
  const focused = () => page.evaluate("document.activeElement.id");
  async function tabTo(id) {
    for (let presses = 0; !(await focused()).startsWith(id); presses++) {
      expect(presses, `Tab never reaches ${id}`).toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
  }
  for (const [slot, file] of Object.entries({ positions: "input/member/export.csv", prices: PRICES })) {
    const chooser = page.waitForEvent("filechooser");
    await tabTo(`choose-${slot}`);
    await page.keyboard.press("Space");
    await (await chooser).setFiles(file);
  }
  await tabTo("option-member");
  await page.keyboard.type("0478\n");
  expect([await settled(), await focused()]).toEqual(["refused", "status"]);
  await tabTo("question-");
  await page.keyboard.press("ArrowDown");
  expect([await settled(), await focused()]).toEqual(["done", expect.stringMatching(/^question-/)]);
  await tabTo("download");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toBe("bax-cra-dry-run.zip");
});

test.each([
  ["en-CA", 1280, "Nothing leaves this machine."],
  ["fr-CA", 360, "Rien ne quitte cet ordinateur."],
])("in %s at %d pixels, every state passes axe and fits the window", async (locale, width, promise) => {
  const { page, give, settled, flaws, text, save } = await openPage(browser, {
    locale,
    viewport: { width, height: 800 },
  });
  expect(await text(".private")).toContain(promise);
  const states = {
    empty: async () => {},
    refusal: () => give({ positions: "input/member/export.csv", prices: PRICES }),
    reconciliation: () => page.click("#sample-member"),
    rehearsal: () => page.click("#sample-market"),
    statement: () => page.selectOption("#shown", { index: 1 }),
    async verification() {
      const folder = await save("#download");
      await page.click("#task-verify");
      await give({ folder });
    },
  };
  for (const [name, reach] of Object.entries(states)) {
    await reach();
    await settled();
    await page.$$eval("main details", (all) => all.map((details) => details.setAttribute("open", "")));
    expect(await flaws(), name).toEqual([]);
  }
});

test("the policy lets no request out, of the page or of a worker, even with a network", async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const { page, faults } = await openPage(browser, { offline: false });
  const ends = await page.evaluate((to) => {
    const fetching = `fetch("${to}", { mode: "no-cors" }).then(() => postMessage("sent"), () => postMessage("refused"))`;
    return Promise.all([
      fetch(to, { mode: "no-cors" }).then(
        () => "sent",
        () => "refused",
      ),
      new Promise((onerror) => Object.assign(new Image(), { onerror, src: to })).then(() => "refused"),
      new Promise((onmessage) =>
        Object.assign(new Worker(URL.createObjectURL(new Blob([fetching]))), { onmessage }),
      ).then(({ data }) => data),
    ]);
  }, url);
  expect([ends, requests]).toEqual([["refused", "refused", "refused"], []]);
  expect(faults.splice(0).join()).toContain("Content Security Policy");
});
