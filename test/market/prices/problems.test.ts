import { priceMessages } from "../../../src/market/prices/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { BALANCED, given, LIVE, prices } from "../../support/problem-examples.js";

testProblems(priceMessages, {
  "no-prices": prices(),
  "price-date-absent": prices("25,CRAU24,95.38"),
  "price-undated": given({ "positions.csv": BALANCED }, LIVE),
  "price-conflict": prices("26,CRAU24,95.395", "26,CRAU24,95.38"),
  "price-range": prices("26,CRAU24,9539.5"),
  "price-like-rate": prices("26,CRAU24,4.605"),
  "price-decimals": prices("26,CRAU24,95.39501"),
  "price-off-grid": prices("26,CRAU24,95.0736"),
  "previous-date-stale": prices("23,BAXU24,95.065", "26,CRAU24,95.395"),
  "price-like-fraction": prices("26,CRAU24,0.95395"),
  "prices-estimated": given(
    { "positions.csv": BALANCED, "prices.csv": "date,contract,settle,price_basis\n2024-04-26,CRAU24,95.395,estimated" },
    LIVE,
  ),
});
