import { ENGLISH_FORMATS, printable } from "../shared/wording/formats.js";
import type { Messages } from "../shared/wording/messages.js";
import type { CommandLineFacts } from "./problems.js";

const { quote } = ENGLISH_FORMATS;

export const commandLineMessages: Messages<CommandLineFacts> = {
  usage: ({ detail }) => `${printable(detail)}. Run bax-cra --help for the commands and their options.`,
  "option-repeated": ({ option }) => `--${option} was given more than once. Give it once.`,
  "option-dash": ({ option, typed, isTypographic }) =>
    `${quote(typed)} is not an option${isTypographic ? ": a word processor, such as Word, has changed its dashes" : ""}. Type --${option}, with two hyphens.`,
  "option-empty": ({ option }) => `--${option} needs a value after it.`,
  "path-line-end": () =>
    "This path ends in a carriage return, as in a script with Windows line ends. Save the script with Unix line ends (LF).",
  "wildcard-several": ({ count }) =>
    `This matches ${count} names, and only one can be read here. Name the one that you mean.`,
  "file-litter": () => "Windows, macOS or a spreadsheet left this file, so it was not read.",
  "current-folder-gone": () =>
    "The current folder has been deleted or replaced. Change to a folder that exists, and run the command again.",
  interrupted: () => "Interrupted. Nothing was written: run the same command again.",
};
