import { swapMessages } from "../../../src/rulebook/swaps/problems.en.js";
import { cases, read } from "../../support/cli.js";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";
import { RULEBOOK_LIST } from "../problem-list.js";

const FILES = { "cdor-fixings": "cdor", fixings: "corra", history: "history", curve: "curve-2018-02-15" };
const CURVE = ["--curve", "curve.csv"];

/** The worked example, with one change to the file of one option. */
const run = ({ contract = "R1ZM19", on = "2018-02-15", last = CURVE, change: [changed, from, to] = [] }) =>
  given(
    Object.fromEntries(
      Object.entries(FILES).map(([option, name]) => {
        const text = read(cases("swap", `${name}.csv`));
        return [`${option}.csv`, option === changed ? text.replace(from, to) : text];
      }),
    ),
    [
      ...["swap-price", contract, "--fixed-rate", "1", "--on", on, ...last],
      ...["cdor-fixings", "fixings", "history"].flatMap((option) => [`--${option}`, `${option}.csv`]),
    ],
  );
const changing = (...change) => run({ change });

const examples = {
  "swap-needed": run({ contract: "CRAU24" }),
  "swap-day": run({ on: "2018-02-17" }),
  "swap-price-at-expiry": run({ on: "2019-06-21", last: ["--price", "101.327"] }),
  "swap-price-range": changing("history", "101.356", "1.356"),
  "swap-date-twice": changing("history", "2017-05-16", "2017-05-15"),
  "swap-other-contract": changing("history", /\n.*/s, ",contract\n2017-05-15,101.356,R2ZM19\n"),
  "cdor-missing": changing("cdor-fixings", "2017-09-21", "2017-09-20"),
  "cdor-like-fraction": changing("cdor-fixings", "1.47470", "0.014747"),
  "cdor-is-corra": changing("cdor-fixings", "rate", "CORRA"),
  "cdor-same-as-corra": changing("cdor-fixings", /.*/s, read(cases("swap/corra.csv"))),
  "history-start": changing("history", "2017-05-15", "2017-05-14"),
  "history-after-start": changing("history", /2017-05-15.*(?=2017-07-04)/s, ""),
  "history-missing": changing("history", /2017-11-01.*\n/, ""),
  "curve-factor": changing("curve", "0.99903925", "99.903925"),
  "curve-rate": changing("curve", "0.98088505", "0.098088505"),
  "curve-start": run({ on: "2018-02-16" }),
  "curve-end": changing("curve", /2020-02-15.*/s, ""),
};

testProblems(swapMessages, examples, RULEBOOK_LIST);
