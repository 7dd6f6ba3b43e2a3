import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Advised } from "../../shared/wording/messages.js";

const { count } = ENGLISH_FORMATS;

export const reportable = {
  heading: "Accounts above the reporting threshold",
  summary: (threshold: number, accounts: number, newly: number) =>
    `Accounts with more than ${count(threshold)} CRA, long or short, after the conversion: ${count(accounts)}. Newly so: ${count(newly)}.`,
  firstOnly: (shown: number): Advised => [
    `The first ${count(shown)} are shown here.`,
    "The positions of all are in positions-after.csv.",
    "--json lists them all.",
  ],
  since: "Above it",
  newly: "NEWLY",
  already: "already",
};
