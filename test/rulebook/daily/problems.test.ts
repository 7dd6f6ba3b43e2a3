import { tapeMessages } from "../../../src/rulebook/daily/problems.en.js";
import { bare, correction, option, trade } from "../../support/captures.mjs";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";
import { RULEBOOK_LIST } from "../problem-list.js";
import { TAPE_INPUTS, THURSDAY, tapeOf } from "../tapes.js";

const RECORD = trade("14:59:00", "CRAU24", "95.395", 10);
const EVENT = "14:59:00 CRAU24 trade 95.395 10 - 7";
const UNNUMBERED = "14:59:00 CRAU24 trade 95.395 10";

const tape = (content, prices = THURSDAY, ...args) =>
  given({ tape: content, "prices.csv": prices }, ["daily-settlement", ...TAPE_INPUTS, ...args]);
const events = (...lines) => tape(tapeOf(lines));
const changed = (from, to) => tape(tapeOf([EVENT]).replace(from, to));

const examples = {
  "tape-empty": tape(bare([option("15:00:00")])),
  "tape-days": tape(`${tapeOf([EVENT])}\n2024-04-29 14:59:00,CRAU24,bid,,,,`),
  "tape-next-day": events(EVENT, "20:00:00 CRAU24 trade 95.4 1"),
  "tape-ends-early": changed("14:59", "12:59"),
  "tape-quantity": changed(",10,", ",-10,"),
  "tape-contract-unknown": events(EVENT, "14:59:00 CARU24 trade 95.4 1"),
  "time-invalid": changed(" 14:59:00", ""),
  "time-zone": changed(" 14:59:00", "T18:59:00Z"),
  "time-no-seconds": changed("14:59:00", "14:59"),
  "trade-repeated": events(EVENT, EVENT),
  "trade-corrected": tape(bare([RECORD, correction("14:59:30", "CRAU24", "95.39", 10, 7)])),
  "cancel-unmatched": events(EVENT, "14:59:30 CRAU24 cancel - - - 8"),
  "cancel-ambiguous": events("14:00:00 CRAU24 trade 95.395 10", EVENT, "14:59:30 CRAU24 cancel 95.395 10"),
  "cancel-differs": events(EVENT, "14:59:30 CRAU24 cancel 95.395 4 - 7"),
  "front-invalid": tape(tapeOf([EVENT]), THURSDAY, "--front", "BAXK24"),
  "front-unknown": tape(tapeOf(["14:59:00 CRAM24 trade 95.2 10"]), "date,contract,settle\n2024-04-25,CRAM24,95.195"),
  "previous-settlement-stale": tape(tapeOf([EVENT]), THURSDAY.replaceAll("04-25", "04-24")),
  "prices-taken-as-previous": tape(tapeOf([EVENT]), "contract,settle\nCRAU24,95.38"),
  "estimate-differs": tape(tapeOf([EVENT]), `${THURSDAY}2024-04-26,CRAU24,95.39,`),
  "published-unchecked": tape(
    tapeOf(["18:57:00 CRAU24 trade 95.39 5", "18:59:00 CRAU24 trade 95.395 10"]),
    `${THURSDAY}2024-04-26,CRAU24,95.395,`,
  ),
  "trade-in-two-files": given(
    { tape: tapeOf([UNNUMBERED]), more: tapeOf([UNNUMBERED, "14:59:30 CRAU24 bid 95.39 1"]), "prices.csv": THURSDAY },
    ["daily-settlement", ...TAPE_INPUTS, "--tape", "more"],
  ),
};

testProblems(tapeMessages, examples, RULEBOOK_LIST);
