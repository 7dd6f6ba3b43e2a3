import fs from "node:fs";
import { zipSync } from "fflate";
import { priceMessages } from "../../../src/market/prices/problems.en.js";
import { cases, PRICES } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { BALANCED, columns, FRIDAY, given, LIVE, prices, risk } from "../../support/problem-examples.js";
import { riskFile } from "../../support/risk-files.mjs";

testProblems(priceMessages, {
  "no-prices": prices(),
  "price-date-absent": prices("25,CRAU24,95.38"),
  "price-undated": given({ "positions.csv": BALANCED }, LIVE),
  "price-missing": prices("26,CRAZ24,95.565"),
  "price-conflict": prices("26,CRAU24,95.395", "26,CRAU24,95.38"),
  "price-range": prices("26,CRAU24,9539.5"),
  "price-like-rate": prices("26,CRAU24,4.605"),
  "price-decimals": prices("26,CRAU24,95.39501"),
  "price-off-grid": prices("26,CRAU24,95.0736"),
  "price-jump": prices("25,BAXU24,95.065", "26,CRAU24,95.075"),
  "previous-date-stale": prices("23,BAXU24,95.065", "26,CRAU24,95.395"),
  "previous-price-missing": columns("contract,quantity,previous_price", "BAXU24,1,95.08", "BAXZ24,1,"),
  "risk-not-span": risk(PRICES),
  "risk-format": risk(FRIDAY.replace("U2", "UP")),
  "risk-intraday": risk(FRIDAY.replace("0426S", "0426I")),
  "risk-record-short": risk(FRIDAY.slice(0, 85)),
  "risk-record-malformed": risk(FRIDAY.replace("FUT202409", "FUT202413")),
  "risk-record-missing": risk(FRIDAY.replace(/B CDCCRA.*\n/, "")),
  "risk-record-conflict": risk(FRIDAY + riskFile("20240429")),
  "risk-prices-differ": given({ "prices.csv": FRIDAY.replace("0953950+", "0953800+") }),
  "risk-no-bax": risk(FRIDAY.replaceAll("BAX", "CGB")),
  "risk-months-absent": risk(FRIDAY.replace(/^.{18,29}202603 .*\n/gm, "")),
  "risk-check-failed": risk(FRIDAY.replaceAll("950736", "950737")),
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
  "price-like-fraction": prices("26,CRAU24,0.95395"),
});
