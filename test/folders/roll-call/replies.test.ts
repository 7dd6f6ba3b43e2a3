import fs from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { meteredFolder } from "../../../src/folders/roll-call/metered-folder.js";
import { listedFolder } from "../../../src/folders/verify/listed-folder.js";
import { bax, put, ROOT } from "../../support/cli.js";
import { BOOK, runInto } from "../../support/comparing.js";
import { madeAt, marketRun, reply, rollCall, rowsOf, zipOf } from "../../support/roll-calling.js";
import { edit } from "../../support/tamper.js";

const OTHER_BOOK = ["0101,FIRM,BAXU24,9,0"];

test("a reply is a top folder, a member's folder, an archive of either, or a folder of those at any depth", async () => {
  await marketRun();
  await reply("0101");
  await bax("pack", "replies/0101", "--out", "packed");
  put({ "page (1).ZIP": zipOf("replies/0101"), "mail/a/b/0101.zip": fs.readFileSync("packed/0101.zip") });
  for (const [given, file = given] of [
    ["replies/0101"],
    ["replies/0101/members/0101"],
    ["packed/0101.zip"],
    ["page (1).ZIP"],
    ["replies/0101/members", "replies/0101/members/0101"],
    ["mail", "mail/a/b/0101.zip"],
  ]) {
    const { byMember, unusable } = await rollCall("run", given);
    expect([byMember["0101"].status, byMember["0101"].file.replaceAll("\\", "/"), unusable]).toEqual([
      "agrees",
      file,
      [],
    ]);
  }
});

test("one dry run may answer for several members", async () => {
  await marketRun();
  await reply("bureau", { book: [...OTHER_BOOK, ...rowsOf("0215")] });
  expect((await rollCall()).statuses).toEqual({ "0101": "differs", "0215": "agrees", "0478": "no-reply" });
});

test("empty folders, a desktop's litter and a reply named twice are nothing to report", async () => {
  await marketRun();
  expect(await rollCall()).toMatchObject({ exit: 1, unusable: [], confirmed: { members: 0, ofMembers: 3 } });
  await reply("0101");
  fs.mkdirSync("replies/0215");
  put({ "replies/.DS_Store": "", "replies/__MACOSX/a": "", "replies/0101/Thumbs.db": "" });
  expect(await rollCall("run", "replies", "replies/0101")).toMatchObject({
    unusable: [],
    superseded: [],
    confirmed: { members: 1 },
  });
});

test("the run and the replies may come from earlier releases", async () => {
  await marketRun();
  const stored = join(ROOT, "test/stored/replies-format-1");
  expect(await rollCall("run", stored)).toMatchObject({
    unusable: [],
    members: [
      { member: "0101", status: "agrees", verdict: null },
      { member: "0215", status: "agrees", verdict: "incomplete" },
      { member: "0478", status: "differs", holdings: [{ before: { long: 4 }, after: { long: 5 } }] },
    ],
  });
  const oldRun = join(ROOT, "test/stored/format-1/convert");
  const [, ...rows] = fs.readFileSync(join(oldRun, "members/0101/positions-before.csv"), "utf8").trim().split("\n");
  const prices = fs
    .readFileSync(join(oldRun, "settlement-prices.csv"), "utf8")
    .replace(/^[^,]*,[^,]*,([^,]*,[^,]*).*/gm, "$1");
  await reply("0101", {
    header: "member,account,contract,long,short,netting",
    book: rows,
    prices: prices.replace(/.*/, "contract,settlement_price"),
  });
  expect((await rollCall(oldRun, "replies")).statuses["0101"]).toBe("agrees");
});

describe("an unusable reply is listed with its cause, and stops no other", () => {
  test("damaged and foreign ones", async () => {
    await marketRun();
    for (const member of ["0101", "0215", "0478"]) await reply(member);
    for (const name of ["edited", "cut", "newer", "timeless"]) await reply(name, { book: OTHER_BOOK });
    const archive = zipOf("replies/edited");
    edit("replies/edited/opening-trades.csv", ",9,", ",10,");
    fs.rmSync("replies/cut/cash-adjustments.csv");
    edit("replies/newer/manifest.json", '"formatVersion": 1', '"formatVersion": 2');
    madeAt("timeless", "Friday");
    put({
      "replies/half.zip": archive.subarray(0, archive.length >> 1),
      "replies/empty.zip": "",
      "replies/photos.zip": zipSync({ "a.jpg": new Uint8Array(9) }),
      "replies/statement.xlsx": "x",
      "replies/letters/a.pdf": "",
      "replies/letters/b.pdf": "",
    });
    const called = await rollCall("run", "replies", "nowhere");
    expect(called).toMatchObject({ exit: 1, codes: ["roll-call-open"], confirmed: { members: 3, ofMembers: 3 } });
    expect(called.causes).toEqual({
      "replies/edited": "verify-changed",
      "replies/cut": "verify-missing",
      "replies/newer": "format-newer",
      "replies/timeless": "verify-malformed",
      "replies/half.zip": "archive-unreadable",
      "replies/empty.zip": "archive-unreadable",
      "replies/photos.zip": "reply-foreign",
      "replies/statement.xlsx": "reply-foreign",
      "replies/letters": "reply-foreign",
      nowhere: "file-missing",
    });
  });

  test("one that was unpacked among the others", async () => {
    await marketRun();
    await reply("0101");
    await runInto("loose", { book: rowsOf("0215") });
    fs.cpSync("loose", "replies", { recursive: true });
    expect(await rollCall()).toMatchObject({ causes: { replies: "verify-added" }, statuses: { "0101": "agrees" } });
  });

  test("those that are no dry run", async () => {
    await marketRun();
    await reply("live", { command: "convert", book: BOOK.toReversed() });
    await reply("breaks", { command: "reconcile", args: ["--received", "run"], book: BOOK });
    await bax("compare", "run", "replies/live", "--out", "replies/amendment");
    await bax("roll-call", "run", "replies/live", "--out", "replies/called");
    expect(Object.values((await rollCall()).causes)).toEqual(Array(4).fill("reply-not-dry-run"));
  });

  test("the operator's own folder, and any made from the same bytes", async () => {
    await marketRun();
    await bax("pack", "run", "--out", "packed");
    await reply("narrowed", { book: BOOK, args: ["--member", "0101"] });
    const given = ["run", "run/members/0215", "packed/0478.zip", "replies/narrowed"];
    const { causes, confirmed } = await rollCall("run", ...given);
    expect([causes, confirmed.members]).toEqual([Object.fromEntries(given.map((file) => [file, "reply-from-run"])), 0]);
  });

  test("huge ones", async () => {
    await marketRun();
    await reply("0101");
    put({
      "replies/bomb.zip": zipOf("replies/0101", { "manifest.json": new Uint8Array(5 * 2 ** 20) }),
      "replies/large.zip": "",
    });
    fs.truncateSync("replies/large.zip", 257 * 2 ** 20);
    expect(await rollCall()).toMatchObject({
      causes: { "replies/bomb.zip": "reply-too-large", "replies/large.zip": "reply-too-large" },
      statuses: { "0101": "agrees" },
    });
  });

  test("the limit is on all the files together, each counted once, and at least as a block of a disk", () => {
    const files = Object.entries({ a: 6000, b: 0, c: 0 }).map(([path, size]) => ({
      path,
      chunks: () => [new Uint8Array(size)],
    }));
    const folder = meteredFolder(listedFolder("sent", files), 12_000);
    for (const path of ["a", "a", "b"]) [...folder.chunks(path)];
    expect(folder.bytesRead()).toBe(6000 + 4096);
    expect(() => [...folder.chunks("c")]).toThrow("reply-too-large");
  });
});

test("a reply made from the positions that the run wrote has a remark", async () => {
  await marketRun();
  const rehearse = (folder, member) =>
    bax(
      "dry-run",
      "--positions",
      `${folder}/positions-before.csv`,
      "--prices",
      "run-prices.csv",
      "--member",
      member,
      "--out",
      `replies/${member}`,
    );
  await rehearse("run/members/0101", "0101");
  await rehearse("run", "0215");
  await reply("0478");
  const { members } = await rollCall();
  const copied = members.filter(({ remarks }) => remarks.some(({ code }) => code === "same-file-as-run"));
  expect(copied.map(({ member, status }) => `${member} ${status}`)).toEqual(["0101 agrees", "0215 agrees"]);
});

test("a rehearsal of the whole market from another export counts, with a remark", async () => {
  await marketRun();
  await reply("other", { book: BOOK.toReversed(), args: ["--whole-market"] });
  expect((await rollCall()).members[0]).toMatchObject({
    status: "agrees",
    remarks: [{ code: "made-as-whole-market" }],
  });
  expect((await bax("roll-call", "run", "replies")).stdout).toContain("clearing house's own: 0101, 0215, 0478.");
});

test.each([
  ["agrees", "2024-04-26T22:00:00Z", "b"],
  ["differs", "2024-04-26T22:00:00.500Z", "a"],
  ["differs", "2024-04-26T22:00:00.250Z", "a"],
])("the reply made last counts, and at a tie the one that differs: %s, %s", async (status, time, superseded) => {
  await marketRun();
  await reply("a", { book: rowsOf("0101") });
  await reply("b", { book: OTHER_BOOK });
  madeAt("a", "2024-04-26T22:00:00.250Z");
  madeAt("b", time);
  for (const order of [
    ["replies/a", "replies/b"],
    ["replies/b", "replies/a"],
  ])
    expect(await rollCall("run", ...order)).toMatchObject({
      statuses: { "0101": status },
      superseded: [{ member: "0101", file: `replies/${superseded}` }],
    });
  expect((await bax("roll-call", "run", "replies")).stdout).toMatch(
    new RegExp(`superseded.*\n.*\n  0101 .*replies.${superseded}`),
  );
});

test("the run must verify, and be of the whole market", async () => {
  await marketRun();
  await reply("0101");
  for (const run of ["replies/0101", "run/members/0101"])
    expect(await rollCall(run, "replies")).toMatchObject({ exit: 2, codes: ["roll-call-not-market"] });
  expect(await rollCall("run")).toMatchObject({ exit: 2, codes: ["usage"] });
  fs.rmSync("run/expiries.csv");
  expect(await rollCall()).toMatchObject({ exit: 2, codes: expect.arrayContaining(["folder-unverified"]) });
});
