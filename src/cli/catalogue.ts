// The conversion's commands and those of the add-ons, as one list in one language.

import type { Language, Wording } from "../languages/english.js";
import { WORDING } from "../languages/languages.js";
import { required } from "../shared/collections.js";
import { ADD_ONS, COMMANDS } from "./commands.js";
import type { AnyCommand } from "./shell/command.js";
import { OPTIONS, type Option, type Options } from "./shell/options.js";

export interface ListedOption extends Option<unknown> {
  readonly name: string;
  readonly help: string;
  readonly isRequired: boolean;
}

export interface ListedCommand extends Omit<AnyCommand, "required" | "optional"> {
  /** The heading that the help lists it under. */
  readonly heading: string;
  readonly help: string;
  readonly options: readonly ListedOption[];
}

type Help = { readonly heading: string } & Record<"commands" | "options", Readonly<Record<string, string>>>;

export const OPTION_NAMES: readonly string[] = [OPTIONS, ...ADD_ONS.map(({ options }) => options)].flatMap(Object.keys);

export const listedCommands = ({ help, language }: Wording): ListedCommand[] => [
  ...COMMANDS.map((command) => listed(command, OPTIONS, help)),
  ...ADD_ONS.flatMap(({ commands, options, words: { [language]: own } }) =>
    commands.map((command) =>
      listed(command, { ...OPTIONS, ...options }, { ...own, options: { ...help.options, ...own.options } }),
    ),
  ),
];

/** The options that every command takes. */
export const commonOptions = ({ help }: Wording): ListedOption[] =>
  ["json", "lang"].map((name) => listedOption(name, false, OPTIONS, help));

function listed(command: AnyCommand, options: Options, help: Help): ListedCommand {
  return {
    ...command,
    heading: help.heading,
    help: required(help.commands[command.name], `help for ${command.name}`),
    options: [
      ...command.required.map((name) => listedOption(name, true, options, help)),
      ...command.optional.map((name) => listedOption(name, false, options, help)),
    ],
  };
}

const listedOption = (name: string, isRequired: boolean, options: Options, help: Help): ListedOption => ({
  ...required(options[name], `option --${name}`),
  name,
  isRequired,
  help: required(help.options[name], `help for --${name}`),
});

/** With the add-ons' messages, which `inspect` needs as much as their own commands do. */
export function commandLineWording(language: Language): Wording {
  const words = WORDING[language];
  const added = ADD_ONS.map((addOn) => addOn.words[language].problems);
  return { ...words, problems: Object.assign({}, words.problems, ...added) };
}
