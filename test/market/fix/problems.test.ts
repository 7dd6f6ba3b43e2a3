import { fixMessages } from "../../../src/market/fix/problems.en.js";
import { fixLog } from "../../support/fix-messages.mjs";
import { testProblems } from "../../support/problem-documented.js";
import { file, given, received } from "../../support/problem-examples.js";

const FILL = "35=8|17=E1|150=F|1=FIRM|55=BAXU24|54=2|32=10|31=95.0736";
const POSITION = '<PosRpt Acct="FIRM"><Pty ID="0101" R="4"/><Instrmt Sym="BAXU24"/><Qty Typ="FIN" Long="10"/></PosRpt>';

const log = (...bodies) => received(fixLog(bodies));
const book = (content) => file(`<FIXML>${content}</FIXML>`);

const examples = {
  "fix-cut": received(fixLog([FILL]).slice(0, -20)),
  "fix-checksum": received(fixLog([FILL]).replace("32=10", "32=11")),
  "fix-length": received(fixLog([FILL]).replace("9=77", "9=86")),
  "fix-count": book(`<Batch TotMsg="2">${POSITION}</Batch>`),
  "fix-malformed": book(POSITION.replace("</PosRpt>", "</Pos>")),
  "fix-entity": file(`<!DOCTYPE FIXML [<!ENTITY firm "0101">]><FIXML>${POSITION}</FIXML>`),
  "fix-value": log(FILL.replace("32=10", "32=1,000")),
  "fix-field-absent": log(FILL.replace("|150=F", "")),
  "fix-field-twice": log(`${FILL}|32=11`),
  "fix-end-of-day": book(POSITION.replace("FIN", "SOD")),
  "fix-unmatched": log("35=8|17=E2|19=E1|150=H"),
  "fix-resent-differs": log(FILL, `${FILL.replace("32=10", "32=11")}|97=Y`),
  "fix-no-positions": file(fixLog([FILL])),
  "fix-no-owner": book(POSITION.replace('R="4"', 'R="1"')),
  "fix-not-read-here": given({ "prices.csv": fixLog([FILL]) }),
  "fix-gap": log(FILL, "35=0|34=5"),
  "fix-reports-missing": book(POSITION.replace("Acct", 'TotRpts="2" Acct')),
  "fix-position-twice": book(POSITION + POSITION.replace('Long="10"', 'Long="12"')),
  "fix-other-text": received(`${fixLog([FILL])}Booked by hand: 10 BAXU24\n`),
};

testProblems(fixMessages, examples);
