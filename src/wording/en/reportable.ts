import { ENGLISH_FORMATS } from "../common/formats.js";

const { count } = ENGLISH_FORMATS;

export const reportable = {
  heading: "Accounts above the reporting threshold",
  summary: (threshold: number, accounts: number, newly: number) =>
    `Accounts with more than ${count(threshold)} CRA, long or short, after the conversion: ${count(accounts)}. Newly so: ${count(newly)}.`,
  firstOnly: (shown: number) => `The first ${count(shown)} are shown here, and --json lists them all.`,
  since: "Above it",
  newly: "NEWLY",
  already: "already",
};
