import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { verifyMessages } from "../../../src/folders/verify/problems.en.js";
import { put } from "../../support/cli.js";
import { keyFiles } from "../../support/keys.js";
import { testProblems } from "../../support/problem-documented.js";
import { afterRun, forged, given, LIVE } from "../../support/problem-examples.js";
import { edit } from "../../support/tamper.js";

testProblems(verifyMessages, {
  "folder-not-ours": () => ["verify", "."],
  "format-newer": forged("manifest.json", '"formatVersion": 1', '"formatVersion": 2'),
  "verify-changed": afterRun(() => put({ "out/report.en.html": "" })),
  "verify-line-ends": afterRun(() => edit("out/expiries.csv", /\n/g, "\r\n")),
  "verify-missing": afterRun(() => fs.rmSync("out/expiries.csv")),
  "verify-added": afterRun(() => put({ "out/mine.txt": "" })),
  "verify-malformed": forged("cash-adjustments.csv", "LONG", "Long"),
  "verify-manifest": forged("manifest.json", '"long": 10', '"long": 11'),
  "verify-figures": forged("member-totals.csv", "-0.50", "-5.00"),
  "verify-notice": forged("DRY-RUN.txt", "DRY RUN", "LIVE RUN"),
  "verify-litter": afterRun(() => put({ "out/Thumbs.db": "" })),
  "key-unusable": given(keyFiles("k", "ed448"), [...LIVE, "--sign", "k.pem"]),
  "signature-missing": afterRun(() => put(keyFiles("k")), ["verify", "out", "--key", "k.pub"]),
  "signature-wrong": afterRun(
    () => put({ ...keyFiles("k"), "out/SHA256SUMS.sig": "x" }),
    ["verify", "out", "--key", "k.pub"],
  ),
  "folder-unverified": afterRun(() => put({ "out/mine.txt": "" }), ["compare", "out", "out"]),
  "archive-not-zip": given({ "0478.tar.gz": gzipSync("") }, ["verify", "0478.tar.gz"]),
  "archive-unreadable": given({ "sent.zip": "PK" }, ["verify", "sent.zip"]),
});
