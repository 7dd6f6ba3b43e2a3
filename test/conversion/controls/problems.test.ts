import { controlMessages } from "../../../src/conversion/controls/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { DRY, given, LIVE } from "../../support/problem-examples.js";

testProblems(controlMessages, {
  "control-failed": () => LIVE,
  "published-price-missing": given({
    "prices.csv": "contract,settlement_price\nCRAU24,95.395\nCRAZ24,95.565\nBAXZ24,95.2436",
  }),
  "cleared-is-book": () => [...DRY, "--cleared", "positions.csv"],
});
