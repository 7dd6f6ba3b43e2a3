import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { bax, baxJson, filesUnder, put, read, records } from "../../support/cli.js";
import { runInto } from "../../support/comparing.js";
import { marketRun, reply, rollCall, rowsOf } from "../../support/roll-calling.js";
import { edit } from "../../support/tamper.js";

const OUT = ["--out", "out"];
const OWN_FILES = ["SHA256SUMS", "manifest.json", "roll-call.csv", "roll-call.en.html", "roll-call.fr.html"];
const contentsOf = (folder) => Object.fromEntries(filesUnder(folder).map((path) => [path, read(`${folder}/${path}`)]));

/** 0101 differs, 0215 agrees, and 0478 is silent. */
async function mixedReplies(ofRun = {}) {
  const run = await marketRun(ofRun);
  await reply("=with-0215", { book: ["0101,<b>A,BAXU24,9,0", ...rowsOf("0215")] });
  put({ "replies/from-0478.pdf": "" });
  return run;
}

test("the folder has the seven columns, a page in each language, and a folder for each member that differs", async () => {
  const { fingerprint } = await mixedReplies({ command: "convert" });
  const { members, ...called } = await rollCall(...OUT);
  expect(called).toMatchObject({ exit: 1, out: "out", written: true });
  expect(filesUnder("out")).toEqual([...OWN_FILES, ...OWN_FILES.map((name) => `members/0101/${name}`)].sort());
  const replied = `replies/=with-0215,${members[0].time},incomplete`;
  expect(read("out/roll-call.csv")).toBe(
    `member,status,long,short,file,time,verdict\n0101,differs,10,4,${replied}\n0215,agrees,0,10,${replied}\n0478,no-reply,4,0,,,\n`,
  );
  for (const text of [
    fingerprint,
    "1 of 3 members",
    "Nothing proves who sent",
    "from-0478.pdf",
    "0101 &lt;b&gt;A BAXU24",
    "Approved by",
  ])
    expect(read("out/roll-call.en.html")).toContain(text);
  for (const text of [fingerprint, "1 membre sur 3", "Rien ne prouve", 'href="members/0101/roll-call.fr.html"'])
    expect(read("out/roll-call.fr.html")).toContain(text);
});

test("a member's folder says nothing of any other member", async () => {
  const { fingerprint } = await mixedReplies();
  await reply("478", { book: ["478,FIRM,BAXZ24,4,0"] });
  await rollCall(...OUT);
  for (const [member, holding] of [
    ["0101", "0101 FIRM BAXU24: long 10 → 0"],
    ["478", "478 FIRM BAXZ24: long 0 → 4"],
  ]) {
    const text = Object.values(contentsOf(`out/members/${member}`)).join();
    expect(text).toContain(holding);
    expect(text).not.toContain(fingerprint);
    expect(text).not.toMatch(/\b(0215|0478|OMNI)\b|run\.csv/);
  }
});

test("a member's page lists every holding, where the operator's gives the first", async () => {
  await marketRun();
  await reply("0478", { book: Array.from({ length: 60 }, (_, at) => `0478,C${at + 100},BAXZ24,1,0`) });
  await rollCall(...OUT);
  expect(read("out/roll-call.en.html")).toContain("… and 11 more.");
  expect(read("out/members/0478/roll-call.en.html").match(/<li>0478 /g)).toHaveLength(61);
});

test("a member's number that is no safe name has a folder all the same, and is guarded in the CSV file", async () => {
  await marketRun();
  await reply("odd", { book: ["=../a,FIRM,BAXZ24,4,0"] });
  await rollCall(...OUT);
  expect(records("out/roll-call.csv").at(-1).member).toBe("'=../a");
  expect(fs.readdirSync("out/members")).toEqual([expect.stringMatching(/^_a-/)]);
  expect((await baxJson("verify", "out")).exit).toBe(0);
});

test.each([undefined, "convert"])("it verifies until it is edited, and never as a run (%s)", async (command) => {
  const { fingerprint } = await mixedReplies({ command });
  await rollCall(...OUT);
  expect(await baxJson("verify", "out")).toMatchObject({ exit: 0, mode: "roll-call", member: null, dryRun: !command });
  expect(await baxJson("verify", "out/members/0101")).toMatchObject({ exit: 0, member: "0101" });
  expect((await bax("verify", "out")).stdout).toMatch(
    new RegExp(`roll call, against fingerprint ${fingerprint}.*\nROLL CALL\\. `, "s"),
  );
  expect((await baxJson("compare", "out", "out")).codes).toEqual(["compare-kinds"]);
  expect((await baxJson("pack", "out", "--out", "to-send")).archives).toMatchObject([{ file: "0101.zip" }]);
  edit("out/roll-call.csv", "differs", "agrees");
  expect(await baxJson("verify", "out")).toMatchObject({ exit: 1, codes: expect.arrayContaining(["verify-changed"]) });
});

test("the next roll call replaces it, with no page left for a member that now agrees", async () => {
  await mixedReplies();
  await rollCall(...OUT);
  await reply("0101");
  await rollCall(...OUT);
  expect(filesUnder("out")).toEqual(["DRY-RUN.txt", ...OWN_FILES]);
  expect(records("out/roll-call.csv")[0].status).toBe("agrees");
  expect((await baxJson("verify", "out")).exit).toBe(0);
});

test("it replaces nothing else, and no run replaces it", async () => {
  await mixedReplies();
  await runInto("rehearsal");
  await runInto("live", { command: "convert" });
  for (const out of ["out", "signed"]) await rollCall("--out", out);
  put({ "signed/scan.pdf": "" });
  const before = contentsOf(".");
  for (const [out, code] of Object.entries({
    rehearsal: "folder-occupied",
    live: "folder-occupied",
    "out/members/0101": "folder-occupied",
    signed: "folder-touched",
    run: "folder-in-source",
    "replies/out": "folder-in-source",
  }))
    expect(await rollCall("--out", out)).toMatchObject({ exit: 2, codes: [code] });
  expect((await baxJson("dry-run", "--positions", "run.csv", "--prices", "run-prices.csv", OUT)).codes).toEqual([
    "folder-occupied",
  ]);
  expect(contentsOf(".")).toEqual(before);
});

test("a failure while it is written leaves the last roll call whole, and nothing beside it", async () => {
  await mixedReplies();
  await rollCall(...OUT);
  const [before, names] = [contentsOf("out"), fs.readdirSync(".")];
  const mkdir = fs.mkdirSync;
  const failing = vi.spyOn(fs, "mkdirSync").mockImplementation((path, options) => {
    if (`${path}`.endsWith("0101")) throw Object.assign(new Error("full"), { code: "ENOSPC" });
    return mkdir(path, options);
  });
  const { exit } = await rollCall(...OUT);
  failing.mockRestore();
  expect([exit, contentsOf("out"), fs.readdirSync(".")]).toEqual([3, before, names]);
});
