import { contractMessages } from "../../../src/rulebook/contract/problems.en.js";
import { testProblems } from "../../support/problem-documented.js";
import { given } from "../../support/problem-examples.js";
import { RULEBOOK_LIST } from "../problem-list.js";

const announcements = (...dates) =>
  given({ "dates.csv": ["date", ...dates].join("\n") }, ["contract", "OISN24", "--announcements", "dates.csv"]);

const examples = {
  "contract-no-rules": () => ["contract", "CGBM24"],
  "month-not-quarterly": () => ["contract", "CRAN24"],
  "announcement-absent": announcements("2024-06-05"),
  "announcement-first": announcements("2024-07-24"),
  "announcements-in-month": announcements("2024-06-05", "2024-07-10", "2024-07-24"),
  "announcements-spacing": announcements("2024-04-10", "2024-07-24"),
};

testProblems(contractMessages, examples, RULEBOOK_LIST);
