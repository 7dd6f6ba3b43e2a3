// What each kind of message is read as. The rows are those that `inspect` shows as understood.
import { gzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { baxJson, INPUTS, POSITIONS, PRICES, put, read, workspace } from "../../support/cli.js";
import { fixLog, fixMessage } from "../../support/fix-messages.mjs";

const FILL = "35=8|17=E1|150=F|1=A|55=BAXU24|54=2|32=10|31=95.0736";
const ROW = "A BAXU24 SELL 10 95.0736";
const fill = (id, more = "", from = "150=F", to = from) => `${FILL.replace("E1", id).replace(from, to)}${more}`;
const correction = (id, names, quantity) =>
  `${fill(id, `|19=${names}`, "150=F", "150=G").replace("32=10", `32=${quantity}`)}`;
const cancellation = (id, names) => `35=8|17=${id}|19=${names}|150=H`;

const INSTRUMENT = '<Instrmt Sym="BAXU24"/>';
const SIDE = '<RptSide Side="2" Acct="A"/>';
const trade = (more = "", inside = INSTRUMENT + SIDE) =>
  `<TrdCaptRpt LastQty="10" LastPx="95.0736" ${more}>${inside}</TrdCaptRpt>`;
const position = (instrument = INSTRUMENT, more = 'Acct="A"', parties = "") =>
  `<PosRpt ${more}><Pty ID="0101" R="4"/>${parties}${instrument}<Qty Typ="FIN" Long="10"/></PosRpt>`;
const fixml = (...messages) => `<FIXML><Batch>\n${messages.join("\n")}\n</Batch></FIXML>`;

async function inspected(content, ...args) {
  workspace({ sent: content });
  const { reading = [], problems, codes, exit } = await baxJson("inspect", "sent", args);
  const rows = reading.flatMap(({ firstRows }) => firstRows);
  const brief = ({ account, contract, side, quantity, price, long, short }) =>
    [account, contract, side, quantity, price, long, short].filter(Boolean).join(" ");
  return {
    ...{ exit, codes, reading, first: rows[0], rows: rows.map(brief) },
    faults: problems.map(({ code, line }) => `${code} ${line}`),
    setAside: Object.fromEntries(reading.flatMap(({ setAside }) => setAside.map(({ reason, rows }) => [reason, rows]))),
  };
}

describe("a log", () => {
  const plain = fixLog([FILL]);
  const accented = FILL.replace("1=A", "1=É");
  test.each([
    ["with | for SOH", fixLog([FILL], { separator: "|" })],
    ["with ^A for SOH", plain.replaceAll("\x01", "^A")],
    ["with a time before each message", `2024-04-29 11:00:00,123 INFO [BAX drop] <in> (${plain.trim()})\r\n`],
    ["with named values around each message", `time="11:00:00" message="${plain.trim()}"\n`],
    ["under a title that has commas", `# Drop copy, firm 0101, 29 April\n${fixLog([FILL], { separator: "|" })}`],
    ["with lines of its own", `${"11:00:00 Session started\n".repeat(100)}${plain}11:00:01 Logged out\n`],
    ["with no separator or line end after its last checksum", plain.slice(0, -2)],
    ["with raw data that looks like fields", fixMessage([...FILL.split("|"), "354=14", "355=\x0132=99\x0110=000\x01"])],
    ["with a real | in a text", fixMessage([...FILL.split("|"), "58=late | manual"], { separator: "|" })],
    ["with a byte-order mark", `\uFEFF${plain}`],
    ["in UTF-16", iconv.encode(plain, "utf-16le", { addBOM: true })],
    ["in a .gz", gzipSync(Buffer.from(plain))],
    ["in a .zip", zipSync({ "drop.log": Buffer.from(plain) })],
  ])("is read %s", async (_, content) => expect(await inspected(content)).toMatchObject({ codes: [], rows: [ROW] }));

  test("has its checksum taken of its bytes, in any encoding", async () => {
    expect(await inspected(fixLog([accented]))).toMatchObject({ codes: [], first: { account: "É" } });
    const latin = Buffer.from(fixLog([accented], { encoding: "latin1" }), "latin1");
    expect(await inspected(latin)).toMatchObject({ codes: ["encoding-guessed"], first: { account: "É" } });
    expect(await inspected(latin, "--encoding", "windows-1252")).toMatchObject({ codes: [] });
  });

  test("is read the same wherever its pieces are cut", async () => {
    const { setAside, faults } = await inspected(
      `${fixLog([...Array(3000).fill("35=0"), FILL]).replaceAll("\n", "\r\n")}8=FIX.4`,
    );
    expect([setAside, faults]).toEqual([{}, ["fix-cut 3002"]]);
  });

  test.each([
    ["a message cut short above another", (lines) => lines.with(1, lines[1].slice(0, 60)), "fix-cut 2"],
    ["a message that has lost its start", (lines) => lines.with(1, lines[1].slice(3)), "fix-cut 2"],
    ["a digit added", (lines) => lines.with(2, lines[2].replace("32=10", "32=100")), "fix-checksum 3"],
  ])("is refused for %s, with its line", async (_, change, fault) => {
    const lines = fixLog([fill("E1"), fill("E2"), fill("E3")]).split("\n");
    expect(await inspected(change(lines).join("\n"))).toMatchObject({ exit: 2, faults: [fault] });
  });

  test("counts its messages by type, and reads only fills", async () => {
    const others = ["150=0", "150=4", "150=I", "150=2|20=3"].map((type, at) => fill(`X${at}`, "", "150=F", type));
    const { rows, reading, setAside } = await inspected(fixLog(["35=A", ...others, FILL, "35=0", "35=0"]));
    expect([rows, reading[0].messageTypes, setAside]).toEqual([[ROW], { A: 1, 8: 5, 0: 2 }, { "other-record": 7 }]);
  });

  test("is not taken for the table that keeps it in a column", async () => {
    const table = `member,account,contract,long,short,raw\n0101,A,BAXU24,7,0,${fixLog([FILL], { separator: "|" })}`;
    expect((await inspected(table)).rows).toEqual(["A BAXU24 7 0"]);
  });
});

describe("sequence numbers", () => {
  const beat = (number, more = "") => `35=0|34=${number}${more}`;
  test.each([
    ["a log that starts late", [beat(57), beat(58)], []],
    ["a lost message", [beat(1), beat(3)], ["fix-gap 2"]],
    ["a lost message that is sent again", [beat(1), beat(3), beat(2, "|43=Y"), beat(4)], []],
    ["a gap fill", [beat(1), beat(5), "35=4|34=2|43=Y|123=Y|36=5", beat(6)], []],
    ["a gap fill that falls short", [beat(1), beat(5), "35=4|34=2|43=Y|123=Y|36=4"], ["fix-gap 2"]],
    ["a reset", [beat(1), "35=4|34=2|36=100", beat(100)], []],
    ["a gap after a reset", [beat(1), "35=4|34=2|36=100", beat(101)], ["fix-gap 3"]],
    ["a gap that an earlier logon would hide", [beat(1), beat(2), beat(3), "35=A|34=1|141=Y", beat(3)], ["fix-gap 5"]],
    ["both directions", [beat(1), beat(40, "|49=FIRM|56=CDCC"), beat(2), beat(41, "|49=FIRM|56=CDCC")], []],
  ])("%s", async (_, bodies, faults) => expect((await inspected(fixLog(bodies))).faults).toEqual(faults));
});

describe("FIXML", () => {
  test.each([
    ["with a prefix", fixml(trade()).replace(/<(\/?)/g, "<$1f:")],
    ["with no root", `${trade()}\n`],
    ["inside another root", `<Export><Item>${fixml(trade())}</Item></Export>`],
    ["with a time and a declaration on its line", `11:00:00 <?xml version="1.0"?><FIXML>${trade()}</FIXML>\n`],
    ["with a DTD that is only named", `<!DOCTYPE FIXML SYSTEM "fixml.dtd">${fixml(trade())}`],
    ["with a report in a comment", fixml(`<!-- ${trade()} -->`, trade())],
    ["with spaces around =, and > in a text", fixml(trade("Txt = 'a > b'"))],
    [
      "with the parties of an allocation, and a leg",
      fixml(
        trade(
          "",
          `${INSTRUMENT}<TrdLeg><Leg Sym="CRAU24"/></TrdLeg><RptSide Side="2"><Pty ID="A" R="24"/><Alloc Acct="B"><Pty ID="B" R="38"/></Alloc></RptSide>`,
        ),
      ),
    ],
    [
      "of an execution",
      fixml(
        `<ExecRpt ExecID="1" ExecTyp="F" Acct="A" Side="2" LastQty="010." LastPx="95.0736">${INSTRUMENT}</ExecRpt>`,
      ),
    ],
    ["in UTF-16", iconv.encode(fixml(trade()), "utf-16be", { addBOM: true })],
  ])("is read %s", async (_, content) => expect(await inspected(content)).toMatchObject({ codes: [], rows: [ROW] }));

  test("is decoded as it declares, and its escapes with it", async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?>${fixml(position(INSTRUMENT, 'Acct="É&amp;&#201;"'))}`;
    expect(await inspected(Buffer.from(text, "latin1"))).toMatchObject({ codes: [], first: { account: "É&É" } });
  });

  test.each([
    ["cut inside a message", fixml(trade(), trade()).slice(0, -40), "fix-cut 3"],
    ["cut between messages", `<FIXML><Batch>\n${trade()}\n`, "fix-cut 2"],
    ["cut above another document", `<FIXML>${trade()}\n<FIXML>${trade()}</FIXML>`, "fix-cut 1"],
    ["with a comment that never ends", `${fixml(trade())}<!-- ${fixml(trade())}`, "fix-cut 5"],
    ["with a document that has lost its start", `${trade()}\n${trade().slice(5)}\n`, "fix-malformed 2"],
    [
      "with a lone cancellation that has lost its <",
      `${trade('TrdID="T"')}\nTrdCaptRpt TrdID="T" TransTyp="1"/>`,
      "fix-malformed 2",
    ],
    ["with an entity", fixml(trade(), trade('RptID="&other;"')), "fix-entity 3"],
    ["with a lost <", fixml(trade("", INSTRUMENT + SIDE.slice(1))), "fix-malformed 2"],
    ["with an attribute twice", fixml(trade(), trade('LastQty="11"')), "fix-malformed 3"],
    ["far down a long file", fixml(...Array(2000).fill(trade()), trade('TrdDt="29/04/2024"')), "fix-value 2002"],
  ])("is refused %s, with its line", async (_, content, fault) =>
    expect(await inspected(content)).toMatchObject({ exit: 2, faults: [fault] }),
  );

  test("gives received positions and trades as two tables", async () => {
    const { reading, rows } = await inspected(fixml(trade(), position(), "<SecDef/>"));
    expect(rows).toEqual(["A BAXU24 10 0", ROW]);
    expect(reading.map(({ messageTypes }) => messageTypes)).toEqual([{ PosRpt: 1 }, { TrdCaptRpt: 1, SecDef: 1 }]);
  });
});

describe("a position report", () => {
  const held = (long, more = "") => position(INSTRUMENT, `Acct="A" ${more}`).replace('Long="10"', long);

  test("of an intraday session gives way to the end of its day", async () => {
    const intraday = held('Long="3"', 'SetSesID="ITD"');
    expect(await inspected(fixml(intraday, held('Long="10"', 'SetSesID="EOD"')))).toMatchObject({
      codes: [],
      rows: ["A BAXU24 10 0"],
      setAside: { "other-record": 1 },
    });
    expect((await inspected(fixml(intraday))).rows).toEqual(["A BAXU24 3 0"]);
  });

  test("is refused if it is sent again with another quantity", async () => {
    const resent = held('Long="11"', 'RptID="1"').replace("<Pty", '<Hdr PosDup="Y"/><Pty');
    expect((await inspected(fixml(held('Long="10"', 'RptID="1"'), resent))).faults).toEqual(["fix-resent-differs 3"]);
  });

  test("is flat if it has no figure, and is refused if it has one that is neither Long nor Short", async () => {
    expect((await inspected(fixml(position(), held('Stat="1"').replace('"A"', '"B"')))).codes).toEqual([]);
    expect((await inspected(fixml(held('Net="10"')))).faults).toEqual(["fix-field-absent 2"]);
  });
});

describe("a report's fields", () => {
  test.each([
    ["|1=A", "Acct (1)"],
    ["|55=BAXU24", "Sym (55)"],
    ["|54=2", "Side (54)"],
    ["|32=10", "LastQty (32)"],
    ["|31=95.0736", "LastPx (31)"],
  ])("a fill without %s is said to lack %s", async (tag, title) => {
    workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES, sent: fixLog([FILL, fill("E2", "", tag, "")]) });
    expect((await baxJson("reconcile", INPUTS, "--received", "sent")).problems).toMatchObject([
      { code: "fix-field-absent", line: 2, message: expect.stringContaining(title) },
    ]);
  });

  test.each([
    ['ID="BAX" MMY="20240916"', "BAXU24"],
    ['Sym="[N/A]" ID="CRA" MatDt="2024-12-18"', "CRAU24"],
    ['Sym="BAXU24" ID="CA0000000000" Src="4"', "BAXU24"],
    ['Sym="BAX" MMY="202409" PutCall="0" StrkPx="95.25"', "BAXU24 P 95.25"],
    ['Sym="BAX" MMY="202409" CFI="OCAFPS"', "BAXU24 C"],
  ])("%s is the contract %s", async (attributes, contract) =>
    expect(await inspected(fixml(position(`<Instrmt ${attributes}/>`)))).toMatchObject({
      codes: [],
      first: { contract },
    }),
  );

  test.each([
    ['Sym="BAXU24" MMY="202412"', "contract-conflict"],
    ['Sym="BAXU24" SecTyp="OOF"', "fix-field-absent"],
    ['Sym="BAXU24" SecTyp="FUT" PutCall="0"', "fix-value"],
  ])("%s is refused", async (attributes, code) =>
    expect((await inspected(fixml(position(`<Instrmt ${attributes}/>`)))).codes).toEqual([code]),
  );

  test("the account is tag 1, else role 38, else role 24", async () => {
    const [customer, held] = ['<Pty ID="C" R="24"/>', '<Pty ID="B" R="38"/>'];
    const reports = [
      ['Acct="A"', customer + held],
      ["", customer + held],
      ["", customer],
    ];
    const { rows } = await inspected(fixml(...reports.map((parts) => position(INSTRUMENT, ...parts))));
    expect(rows.map((row) => row[0])).toEqual(["A", "B", "C"]);
  });

  test.each([
    ['BizDt="2024-04-29" TrdDt="2024-04-26"', "2024-04-29"],
    ['TrdDt="2024-04-26" TxnTm="2024-04-29T12:00:00Z"', "2024-04-26"],
    ['TxnTm="2024-04-30T03:59:59.999"', "2024-04-29"],
    ['TxnTm="2024-04-30T04:00:00Z"', "2024-04-30"],
    ['TxnTm="2024-01-30T04:30:00Z"', "2024-01-29"],
    ['TxnTm="2024-04-29T23:30:00-05:00"', "2024-04-30"],
  ])("%s is the day %s", async (attributes, date) =>
    expect((await inspected(fixml(trade(attributes)))).first).toMatchObject({ date }),
  );

  test.each([
    ["the conversion account as a member", '<RptSide Side="1" Acct="X"><Pty ID="0961F" R="4"/></RptSide>'],
    ["the conversion account as an account", '<RptSide Side="1" Acct="961f"/>'],
    ["a firm whose account is not given", '<RptSide Side="1"><Pty ID="0777" R="4"/></RptSide>'],
  ])("the side of %s is the counterparty", async (_, other) =>
    expect(await inspected(fixml(trade("", INSTRUMENT + other + SIDE)))).toMatchObject({
      rows: [ROW],
      setAside: { counterparty: 1 },
    }),
  );

  test("a side that is neither a purchase nor a sale is refused", async () =>
    expect(await inspected(fixLog([FILL.replace("54=2", "54=B")]))).toMatchObject({ exit: 2, rows: [] }));

  test("a multi-leg summary is set aside, and its legs are read", async () => {
    const summary = trade('TrdID="T" MLegRptTyp="3"', '<Instrmt Sym="BAXU24-BAXZ24"/><RptSide Side="B"/>');
    const found = await inspected(fixml(summary, trade('TrdID="T" MLegRptTyp="2"')));
    expect(found).toMatchObject({ codes: [], rows: [ROW], setAside: { summary: 1 } });
  });
});

describe("what stands", () => {
  const sold = (quantity) => ROW.replace("10", quantity);
  test.each([
    ["two equal fills", [fill("E1"), fill("E2")], [ROW, ROW]],
    ["a fill sent twice with no mark", [FILL, FILL], [ROW]],
    ["a copy whose original never came", [fill("E1", "|43=Y")], [ROW]],
    ["the last of a chain", [FILL, correction("E2", "E1", 11), correction("E3", "E2", 12)], [sold(12)]],
    [
      "a correction, after which the fill is sent again",
      [FILL, correction("E2", "E1", 11), fill("E1", "|97=Y")],
      [sold(11)],
    ],
    ["nothing of a corrected fill that is cancelled", [FILL, correction("E2", "E1", 11), cancellation("E3", "E1")], []],
    ["nothing of a fill that comes after its cancellation", [cancellation("E2", "E1"), FILL], []],
    [
      "the other of two equal fills",
      [fill("E1"), fill("E2"), cancellation("E3", "E1"), cancellation("E4", "E1")],
      [ROW],
    ],
  ])("%s", async (_, bodies, rows) => expect(await inspected(fixLog(bodies))).toMatchObject({ codes: [], rows }));

  const cra = '<Instrmt Sym="CRAU24"/>';
  const [first, leg] = [trade('RptID="1" TrdID="T"'), trade('RptID="2" TrdID="T"', cra + SIDE)];
  test.each([
    ["a trade that is reported twice", [first, trade('RptID="2" TrdID="T" RptTyp="2"')], [ROW]],
    [
      "the leg that a cancellation does not describe",
      [first, leg, trade('RptID="3" TrdID="T" TransTyp="1"', cra + SIDE)],
      [ROW],
    ],
    ["no leg of a trade that is cancelled whole", [first, leg, '<TrdCaptRpt TrdID="T" RptTyp="6"/>'], []],
    [
      "a trade that is cancelled and booked anew",
      [first, trade('RptID="2" RptRefID="1" TransTyp="1"'), trade('RptID="3" TrdID="T"')],
      [ROW],
    ],
    [
      "a trade whose cancellation was rejected",
      [first, trade('RptID="2" TrdID="T" TransTyp="1" TrdRptStat="1"')],
      [ROW],
    ],
  ])("%s", async (_, messages, rows) => expect(await inspected(fixml(...messages))).toMatchObject({ codes: [], rows }));

  test.each([
    ["of a cancelled trade", [FILL, cancellation("E2", "E1"), correction("E3", "E1", 11)]],
    ["of an id that two trades have", [FILL, fill("E1", "", "32=10", "32=12"), correction("E3", "E1", 11)]],
    ["of itself", [FILL, "35=0", correction("E3", "E3", 11)]],
  ])("a correction %s is refused", async (_, bodies) =>
    expect((await inspected(fixLog(bodies))).faults).toEqual(["fix-unmatched 3"]),
  );
});

describe("a reconciliation", () => {
  const CASH = "account,contract,cash_adjustment\nFIRM,BAXU24,-0.50\n";
  const SALE = FILL.replace("1=A", "1=FIRM");
  const PURCHASE = "35=8|17=E2|150=F|1=FIRM|55=CRAU24|54=1|32=10|31=95.395";
  async function reconciled(files, received = Object.keys(files), ...args) {
    workspace({ "positions.csv": POSITIONS, "prices.csv": PRICES, "cash.csv": CASH, ...files });
    return baxJson("reconcile", INPUTS, "--received", received, "cash.csv", args);
  }

  test("is complete with no layout to confirm, and is not with a gap", async () => {
    expect(await reconciled({ log: fixLog([SALE, PURCHASE]) })).toMatchObject({ verdict: "complete", codes: [] });
    const withGap = await reconciled({ log: fixLog([SALE, `${PURCHASE}|34=3`]) });
    expect(withGap).toMatchObject({ exit: 0, verdict: "incomplete", codes: ["fix-gap"] });
  });

  test("takes a cancellation from a file that comes first, in a folder", async () => {
    const files = {
      "in/a.log": fixLog([`${cancellation("E4", "E3")}|34=4`]),
      "in/b.log": fixLog([SALE, PURCHASE, SALE.replace("E1", "E3")]),
    };
    expect(await reconciled(files, "in")).toMatchObject({ verdict: "complete", codes: [] });
  });

  test("finds a gap between two files", async () =>
    expect((await reconciled({ a: fixLog([SALE]), b: fixLog([`${PURCHASE}|34=9`]) })).codes).toEqual(["fix-gap"]));

  test("refuses a damaged log in a folder, and never skips it", async () =>
    expect((await reconciled({ "in/a.log": fixLog(["35=0"]).replace("CDCC", "CDCD") }, "in")).codes).toEqual([
      "fix-checksum",
    ]));

  test("shows a trade that was booked twice as a break, even where the file is one line", async () => {
    const found = await reconciled({ log: fixLog([SALE, PURCHASE, SALE.replace("E1", "E3")]).replaceAll("\n", "") });
    expect(found).toMatchObject({ exit: 1, codes: ["breaks-found"], breaks: [{ contract: "BAXU24" }] });
  });

  test("keeps a point open for a trade that is only pending", async () => {
    const pending = "35=AE|571=R1|939=4|55=BAXU24|32=10|31=95.0736|552=1|54=2|1=FIRM";
    const found = await reconciled({ log: fixLog([pending, PURCHASE]) });
    expect(found).toMatchObject({ exit: 0, verdict: "incomplete" });
    expect((await reconciled({ log: fixLog([pending, PURCHASE, pending.replace("939=4", "939=0")]) })).verdict).toBe(
      "complete",
    );
  });

  test("applies filters, --account and a profile as to any table", async () => {
    const log = fixLog([SALE, PURCHASE, `${fill("E3")}|34=7`]);
    const profile = JSON.stringify({ files: [{ match: "log", drop: { account: "A" }, accept: ["fix-gap"] }] });
    expect(await reconciled({ log, profile }, "log", "--profile", "profile")).toMatchObject({ verdict: "complete" });
    const unowned = fixLog([SALE, PURCHASE].map((body) => body.replace("|1=FIRM", "")));
    expect((await reconciled({ unowned })).codes).toEqual(["fix-no-owner"]);
    expect(await reconciled({ unowned }, "unowned", "--account", "FIRM")).toMatchObject({ verdict: "complete" });
  });

  test("reads back the profile that inspect drafts", async () => {
    const found = await reconciled({ log: fixLog([SALE, PURCHASE]) });
    await baxJson("inspect", "log", "--save-profile", "drafted.json");
    put({ profile: read("drafted.json") });
    const again = await baxJson("reconcile", INPUTS, "--received", "log", "cash.csv", "--profile", "profile");
    expect(again).toMatchObject({ verdict: "complete", compared: found.compared });
  });
});
