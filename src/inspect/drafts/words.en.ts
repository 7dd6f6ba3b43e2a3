import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import { nearestText } from "../../tables/layout/problems.en.js";

const { list, quote, quoted } = ENGLISH_FORMATS;

export const drafts = {
  heading: "What the drafted profile says, for you to check",
  ignores: (header: string, examples: readonly string[]) =>
    `It ignores the column ${quote(header)}${examples.length > 0 ? `, which holds ${quoted(examples)}` : ""}.`,
  skips: (line: string) => `It skips the line ${quote(line)}.`,
  drops: (header: string, values: readonly string[]) =>
    `It drops the rows whose ${quote(header)} is ${list(values.map(quote), values.length)}.`,
  leavesOutSheet: (name: string) => `It leaves out the sheet ${quote(name)}.`,
  guesses: (header: string, field: string) => `It guesses that ${quote(header)} is the ${field}.`,
  unfilled: (field: string) => `To settle: it has no column for ${field}. Name one with --column ${field}="HEADER".`,
  undecided: (header: string) =>
    `To settle: a message names the column ${quote(header)}. Draft again with the option that it advises, under a new name. Or, if the column does not matter, put it under "ignore".`,
  unchecked: "The file was not read to its end, so nothing has checked that those columns can be ignored.",
  nothingLeftOut: "It ignores, skips and guesses nothing.",
  saved: (file: string) =>
    `The profile is in ${file}. If all of that is right, run again with --profile ${file} in place of --save-profile.`,
  savedUnfinished: (file: string) =>
    `The profile is in ${file}. Settle what the messages name, and run again with --profile ${file} in place of --save-profile.`,
  nearest: nearestText,
  savedUnchanged: (file: string) => `No new entry was drafted. The profile is in ${file}.`,
};
