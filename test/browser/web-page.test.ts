// The page, opened from a file and offline, against the command.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, openPage } from "../support/browser.js";
import { bax, baxJson, filesUnder, HEADER, put, ROOT, read } from "../support/cli.js";
import { CONTAINERS } from "../support/containers.js";
import { keyFiles } from "../support/keys.js";
import { edit, rehash } from "../support/tamper.js";
import { sampleWorkspace } from "../support/transcripts.js";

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
    await page.click("#sample-market");
    expect(await settled()).toBe("incomplete");
    expect(await text("#fingerprint")).toBe(fingerprint);
    expect(await text("#sheet")).toMatch(new RegExp(`DRY RUN.*132,828 long and 132,828 short.*${fingerprint}`, "s"));
    expect(await text("#reading")).toMatch(/positions\.csv\s+Your positions · 65 of 65 rows used/);
    await expectSameAs("out", await save("#download"));
    expect((await baxJson("verify", "bax-cra-dry-run.zip")).mode).toBe("dry-run");

    await page.selectOption("#shown", { label: "Statement for member 0478" });
    expect(await text("#sheet")).toContain("Member 0478 would pay CDCC a cash adjustment of $1,027.50.");
    await page.click("#language");
    expect(await text("#sheet")).toMatch(/SIMULATION.*membre 0478.*1\s027,50/s);
  });

  test("says which file to send, and that file answers a roll call", async () => {
    const { type, give, text, save } = await openPage(browser);
    await type("member", "0478");
    await give({ positions: BOOK, prices: PRICES });
    expect(await text("#reply")).toMatch(/"Download the folder".*positions by account.*roll the clients up/);
    await bax("dry-run", MARKET, "--whole-market", "--out", "run");
    const { members } = await baxJson("roll-call", "run", await save("#download"));
    expect(members.filter(({ status }) => status !== "no-reply")).toMatchObject([{ member: "0478", status: "agrees" }]);
  });

  test.each(Object.keys(CONTAINERS))("reads a book as %s, as the command reads it", async (extension) => {
    const { give, text } = await openPage(browser);
    const { fingerprint } = await baxJson("dry-run", "--positions", POSITIONS, "--prices", "input/prices.csv");
    put({ [`book.${extension}`]: CONTAINERS[extension](parse(read(POSITIONS))) });
    expect(await give({ positions: `book.${extension}`, prices: "input/prices.csv" })).toBe("incomplete");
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
    await page.click("#more-options");
    for (const flag of ["xlsx", "account-statements"]) await page.check(`[name=${flag}]`);
    expect(await settled()).toBe("incomplete");
    const options = "--member 0478 --price-date 2024-04-25 --fee 0.25 --xlsx --account-statements --out out";
    await bax("dry-run", "--positions", BOOK, "--prices", "input/risk/2024-04-25.pa2", options.split(" "));
    await expectSameAs("out", await save("#download"));
  });

  test.each(["latin1", "utf16le"])("reads text in %s as the command does", async (encoding) => {
    put({ "book.csv": Buffer.from(`${HEADER}\r\n1,"Société, É",BAXU24,3,0\r\n`, encoding) });
    const { give, text, codes, click } = await openPage(browser);
    await give({ positions: "book.csv", prices: PRICES });
    expect(await codes()).toEqual(encoding === "latin1" ? ["encoding-guessed"] : []);
    if (encoding === "latin1") await click("The accents are right");
    expect(await codes()).toEqual([]);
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
      const bar = document.querySelector(".bar");
      globalThis.stages = [];
      new MutationObserver(() => globalThis.stages.push(bar.textContent)).observe(bar, {
        subtree: true,
        characterData: true,
        childList: true,
      });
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
  test("names a file that is no table, and one that changed after it was chosen", async () => {
    put({ "book.pdf": "%PDF-1.7", "book.csv": read(POSITIONS) });
    const { page, give, codes, settled, text } = await openPage(browser);
    expect([await give({ positions: "book.pdf" }), await codes()]).toEqual(["refused", ["file-format"]]);
    await page.getByRole("button", { name: "Remove book.pdf" }).click();
    expect(await give({ positions: "book.csv" })).toBe("read");
    put({ "book.csv": "changed" });
    fs.utimesSync("book.csv", 0, 1);
    await page.click("#start");
    await settled();
    expect(await text("#reading")).toMatch(/The file is locked, or has changed.*choose it again/);
  });

  test("shows markup in a file as text", async () => {
    const markup = '"><img src=x>';
    const cell = `"${markup.replaceAll('"', '""')}"`;
    put({ "book.csv": `member,${cell},contract,quantity\n1,${cell},BAXU24,1\n` });
    const { page, give, pick, text } = await openPage(browser);
    await give({ positions: "book.csv", prices: PRICES });
    await pick(/^Read the column .*img/, "Account");
    expect(await text("table.sheet")).toContain(markup);
    expect([await text("#sheet"), await page.locator("img").count()]).toEqual([expect.stringContaining(markup), 0]);
  });
});

describe("a reconciliation", () => {
  test("of a dropped folder has the command's breaks, corrections and workbook", async () => {
    const { page, give, drop, type, text, save } = await openPage(browser);
    await type("member", "0478");
    await give({ positions: BOOK, prices: PRICES });
    await drop("[data-box=prices]", ["input/risk"], "not a folder");
    await drop("h1", [PRICES], "dropped beside the boxes");
    expect(await drop("[data-box=received]", ["input/member/monday"], "monday (2 files)")).toBe("failed");
    expect(await text("#verdict")).toContain("4 breaks, with 602 contracts in the wrong place and $1,642.95 at stake.");
    expect(await page.locator("#corrections tbody tr").count()).toBe(5);
    // A break names its source by the path that was given.
    fs.renameSync("input/member/monday", "monday");
    await bax(
      "reconcile --member 0478 --received monday --xlsx --out out".split(" "),
      "--positions",
      BOOK,
      "--prices",
      PRICES,
    );
    const archive = await save("#download");
    await expectSameAs("out", archive);
    expect(fs.readFileSync(await save("#download-workbook"))).toEqual(
      Buffer.from(unzipSync(fs.readFileSync(archive))["reconciliation.xlsx"]),
    );
    await page.click("#full-report");
    expect(read(await save('#sheet a[href="corrections/trades.csv"]'))).toBe(read("out/corrections/trades.csv"));
  });

  test("has breaks that can be sorted, and filtered by cause, account and month", async () => {
    const { page, click } = await openPage(browser);
    await click("Try a sample reconciliation");
    const column = (nth) =>
      expect.poll(() => page.locator(`#breaks tbody td:nth-child(${nth})`).allInnerTexts(), { timeout: 30_000 });
    await click(/^Difference/);
    await column(9).toEqual(["", "-17", "-0.0006", "765.45"]);
    await click(/^Difference/);
    await column(9).toEqual(["765.45", "-0.0006", "-17", ""]);
    await page.selectOption("#filter-month", "Z25");
    await column(4).toEqual(["BAXZ25", "BAXZ25"]);
    await page.selectOption("#filter-cause", "wrong-account");
    await column(8).toEqual(["CLIENT-OMNIBUS"]);
    await page.selectOption("#filter-account", "FIRM");
    await column(1).toEqual([]);
  });

  test("keeps its verdict in view, and prints as the stored page", async () => {
    const { page, click, text } = await openPage(browser);
    await click("Try a sample reconciliation");
    await page.locator("#corrections").scrollIntoViewIfNeeded();
    expect((await page.locator("#status").boundingBox()).y).toBeLessThan(30);
    expect((await page.locator("#status").boundingBox()).y).toBeGreaterThanOrEqual(0);
    expect(await text("#status")).toMatch(/^FAILED.* 2 points are open/);
    await page.emulateMedia({ media: "print" });
    expect(await text("body")).toMatch(/^\s*BAX.*Reconciliation for member 0478.*FAILED.*Corrections/s);
    expect(await text("body")).not.toContain("Give your files");
  });
});

describe("a verification", () => {
  const SENT = "out/members/0478";
  async function verifying() {
    put({ ...keyFiles("cdcc"), ...keyFiles("other"), ...keyFiles("curve", "ec", { namedCurve: "P-256" }) });
    await bax("convert", MARKET, "--xlsx", "--sign", "cdcc.pem", "--out", "out");
    const opened = await openPage(browser);
    await opened.page.click("#task-verify");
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
        // Advice to run a command is for the terminal alone.
        ...problems.flatMap(({ message }) => message.split(/(?<=\.) /).filter((part) => !part.includes("openssl"))),
        ...(stdout.match(/[0-9a-f]{64}/g) ?? []),
      ])
        expect(shown).toContain(said);
      expect(await codes()).toEqual(problems.map(({ code }) => code));
    }
    expect(outcomes).toEqual(["verified", "verified", "unsound", "refused", "refused", "refused"]);
  });

  test("takes the archives that pack makes, of a run and of an amendment, and names a .tar.gz", async () => {
    const { give, text, codes } = await verifying();
    await bax("convert", MARKET, "--fee", "1", "--out", "new");
    await bax("compare", "out", "new", "--sign", "cdcc.pem", "--out", "amendment");
    for (const folder of ["out", "amendment"]) {
      await bax("pack", folder, "--out", `${folder}-sent`);
      expect(await give({ folder: `${folder}-sent/0478.zip`, key: "cdcc.pub" })).toBe("verified");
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
    expect(await give({ folder: "sound.zip", key: "cdcc.pub" })).toBe("verified");
    expect([await give({ folder: "cut.zip" }), await codes()]).toEqual(["refused", ["archive-unreadable"]]);
    expect(await give({ folder: "edited.zip" })).toBe("unsound");
    expect(await codes()).toEqual((await baxJson("verify", SENT, "--key", "cdcc.pub")).codes);
  });
});

test.each([
  ["en-CA", 1280, "Nothing leaves this machine."],
  ["fr-CA", 360, "Rien ne quitte cet ordinateur."],
])("in %s at %d pixels, every state passes axe and fits the window", async (locale, width, promise) => {
  const { page, give, settled, flaws, text, save } = await openPage(browser, {
    locale,
    viewport: { width, height: 800 },
  });
  expect(await text("#page > header")).toContain(promise);
  const states = {
    empty: async () => {},
    refusal: () => give({ positions: "input/member/export.csv", prices: PRICES }),
    values: () => page.getByRole("button", { name: /^(Values|Valeurs), Book/ }).click(),
    options: () => page.click("#more-options"),
    question: () => page.click("#sample-member"),
    reconciliation: () => page.click("#load-sample"),
    report: () => page.click("#full-report"),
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
