import fs from "node:fs";
import { zipSync } from "fflate";
import { riskFileMessages } from "../../../src/market/risk-file/problems.en.js";
import { cases, PRICES } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { FRIDAY, given, risk } from "../../support/problem-examples.js";
import { riskFile } from "../../support/risk-files.mjs";

testProblems(riskFileMessages, {
  "risk-not-span": risk(PRICES),
  "risk-format": risk(FRIDAY.replace("U2", "UP")),
  "risk-intraday": risk(FRIDAY.replace("0426S", "0426I")),
  "risk-record-short": risk(FRIDAY.slice(0, 85)),
  "risk-record-malformed": risk(FRIDAY.replace("FUT202409", "FUT202413")),
  "risk-record-missing": risk(FRIDAY.replace(/B CDCCRA.*\n/, "")),
  "risk-record-conflict": risk(FRIDAY + riskFile("20240429")),
  "risk-prices-differ": given({ "prices.csv": FRIDAY.replace("0953950+", "0953800+") }),
  "risk-early": risk(FRIDAY.replace("0426S ", "0426SE")),
  "risk-fractions": risk(FRIDAY.replace("004000 ", "004000C")),
  "risk-zip-several": risk(
    zipSync({ "thursday.pa2": Buffer.from(riskFile("20240425")), "friday.pa2": Buffer.from(FRIDAY) }),
  ),
  "risk-zip-locked": risk(fs.readFileSync(cases("field/mends/risk-zip-password/input.zip"))),
  "risk-zip-damaged": () => {
    const archive = Buffer.from(zipSync({ "friday.pa2": Buffer.from(FRIDAY) }, { level: 0 }));
    archive.write("8", archive.indexOf("950736"));
    return risk(archive)();
  },
});
