import fs from "node:fs";
import { resultMessages } from "../../../src/conversion/controls/problems.en.js";
import { bax, put } from "../../support/cli.js";
import { keyFiles } from "../../support/keys.js";
import { testProblems } from "../../support/problem-documented.js";
import { afterRun, BALANCED, DRY, forged, given, LIVE } from "../../support/problem-examples.js";
import { edit } from "../../support/tamper.js";

testProblems(resultMessages, {
  "control-failed": () => LIVE,
  "fingerprint-differs": given({ "positions.csv": BALANCED }, [...LIVE, "--expect", "0".repeat(64)]),
  "folder-not-ours": () => ["verify", "."],
  "format-newer": forged("manifest.json", '"formatVersion": 1', '"formatVersion": 2'),
  "verify-changed": afterRun(() => put({ "out/report.en.html": "" })),
  "verify-line-ends": afterRun(() => edit("out/expiries.csv", /\n/g, "\r\n")),
  "verify-missing": afterRun(() => fs.rmSync("out/expiries.csv")),
  "verify-added": afterRun(() => put({ "out/mine.txt": "" })),
  "verify-malformed": forged("cash-adjustments.csv", "LONG", "Long"),
  "verify-manifest": forged("manifest.json", '"long": 10', '"long": 11'),
  "verify-figures": forged("member-totals.csv", "-0.50", "-5.00"),
  "published-price-missing": given({
    "prices.csv": "contract,settlement_price\nCRAU24,95.395\nCRAZ24,95.565\nBAXZ24,95.2436",
  }),
  "open-interest-conflict": given({ "oi.csv": "contract,open_interest\nBAXU24,10\nBAXU24,11" }, [
    ...LIVE,
    "--open-interest",
    "oi.csv",
  ]),
  "verify-notice": forged("DRY-RUN.txt", "DRY RUN", "LIVE RUN"),
  "verify-litter": afterRun(() => put({ "out/Thumbs.db": "" })),
  "key-unusable": given(keyFiles("k", "ed448"), [...LIVE, "--sign", "k.pem"]),
  "signature-missing": afterRun(() => put(keyFiles("k")), ["verify", "out", "--key", "k.pub"]),
  "signature-wrong": afterRun(
    () => put({ ...keyFiles("k"), "out/SHA256SUMS.sig": "x" }),
    ["verify", "out", "--key", "k.pub"],
  ),
  "folder-unsigned": async () => {
    put({ ...keyFiles("k"), "positions.csv": BALANCED });
    await bax(LIVE);
    return [...LIVE, "--sign", "k.pem"];
  },
  "cleared-is-book": () => [...DRY, "--cleared", "positions.csv"],
  "verdict-incomplete": () => [...DRY, "--complete"],
});
