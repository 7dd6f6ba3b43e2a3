// The command line to a command and its arguments, or to help.

import yargs, { type Argv } from "yargs";
import type { Language } from "../languages/english.js";
import { type Problems, Refusal } from "../shared/problems/problem.js";
import { commonOptions, type ListedCommand, type ListedOption, listedCommands } from "./catalogue.js";
import { optionGroups, signatureOf, withHeadings } from "./help.js";
import { refuseWrongDashes } from "./pasted.js";
import type { Session } from "./shell/command.js";
import type { Arguments } from "./shell/options.js";

/** yargs takes a lone `-` for the end of a list, and a last `help` for `--help`. So both pass through it behind this mark. */
const LITERAL = "\0";
const YARGS_TYPES = {
  nothing: { type: "boolean" },
  one: { type: "string" },
  many: { type: "string", array: true },
} as const;

/** These two decide how a mistake in the rest of the line is reported, so they are found first. */
export function presentation(argv: readonly string[]): { language: Language; isJson: boolean } {
  const isFrench = argv.some((word, index) =>
    /^--lang=fr$/i.test(word === "--lang" ? `${word}=${argv[index + 1]}` : word),
  );
  return { language: isFrench ? "fr" : "en", isJson: argv.includes("--json") };
}

type Invocation = { readonly command: ListedCommand; readonly args: Arguments } | { readonly help: string };

export function parseArguments(argv: readonly string[], session: Session, problems: Problems): Invocation {
  refuseWrongDashes(argv);
  const commands = listedCommands(session.words);
  let help = "";
  const names = new Set<string>(commands.map(({ name }) => name));
  const commandAt = argv.findIndex((word) => names.has(word));
  const isLiteral = (word: string, at: number): boolean =>
    word === "-" || (word === "help" && commandAt >= 0 && at > commandAt);
  const words = argv.map((word, at) => (isLiteral(word, at) ? LITERAL + word : word));
  const parsed = parserFor(commands, session).parseSync(words, {}, (_error, _parsed, output) => {
    help = output;
  });
  if (help) return { help: commandAt < 0 ? withHeadings(help, commands) : help };
  const command = commands.find(({ name }) => name === parsed._[0]);
  if (!command) throw new Refusal("usage", { detail: session.words.help.noCommand });
  if (parsed._.length > 1)
    throw new Refusal("usage", { detail: `${session.words.help.extra}${session.words.colon}${restored(parsed._[1])}` });

  const subjects = subjectNames(command)
    .flatMap((name) => parsed[name] ?? [])
    .map(restored);
  const args: Record<string, unknown> = { subject: subjects[0] ?? "", subjects };
  for (const option of [...command.options, ...commonOptions(session.words)]) {
    const { name } = option;
    const given = parsed[name];
    if (given === undefined) {
      if (option.isRequired) problems.error("option-missing", { option: name });
    } else if (option.takes === "nothing") {
      const withValue = argv.find((word) => word.startsWith(`--${name}=`));
      if (withValue)
        problems.error("option-invalid", { option: name, value: withValue.slice(name.length + 3), form: [] });
      args[name] = given === true;
    } else args[name] = optionValue(option, [given].flat().map(restored), problems);
  }
  return { command, args: args as Arguments };
}

const restored = (value: unknown): string => String(value).replaceAll(LITERAL, "");
const subjectNames = ({ subject }: ListedCommand): string[] => subject?.replace("..", "").split(" ") ?? [];

function optionValue(
  { name: option, takes, form, parse }: ListedOption,
  given: readonly string[],
  problems: Problems,
): unknown {
  const texts = option === "kinds" ? given.flatMap((text) => text.split(",")) : given;
  if (texts.length === 0 || texts.includes("")) return problems.error("option-empty", { option });
  if (takes === "one" && texts.length > 1) return problems.error("option-repeated", { option });
  const values = texts.map((value) => {
    const parsed = parse(value);
    if (parsed === undefined) problems.error("option-invalid", { option, value, form });
    return parsed;
  });
  return takes === "one" ? values[0] : values;
}

function parserFor(commands: readonly ListedCommand[], { words, host }: Session): Argv {
  const { help } = words;
  const withOptions = (parser: Argv, options: readonly ListedOption[], hidden = false): Argv =>
    options.reduce(
      (all, { name, takes, help }) => all.option(name, { ...YARGS_TYPES[takes], describe: help, hidden }),
      parser,
    );
  const parser = yargs()
    .scriptName("bax-cra")
    .locale("en")
    .updateStrings({ ...help.yargs, "Commands:": help.heading } as object as Record<string, string>)
    .parserConfiguration({
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      // Otherwise a mistyped `-hello` would be read as `-h`, show the help, and exit 0.
      "short-option-groups": false,
      "boolean-negation": false,
    })
    .usage(`${help.about}\n\n${help.usage}`)
    .epilogue(help.exitStatus)
    .version(host.version)
    .alias("help", "h")
    .wrap(Math.min(110, process.stdout.columns || 110))
    .strict()
    .fail((detail, error) => {
      throw error ?? new Refusal("usage", { detail: restored(detail) });
    });
  // yargs has had this method since 17.7; its typings have not caught up.
  (parser as unknown as { usageConfiguration(settings: object): void }).usageConfiguration({ "hide-types": true });
  withOptions(parser, commonOptions(words));
  for (const command of commands) {
    const examples = command.examples.map((example) => `bax-cra ${command.name} ${example}`.trim());
    parser.example(examples[0] ?? "", "");
    parser.command(signatureOf(command), command.help, (own, wantsHelp?: boolean) => {
      for (const name of subjectNames(command)) own.positional(name, { type: "string" });
      // yargs lays a command's help out on every run, so it is given none unless help was asked for.
      if (!wantsHelp) return withOptions(own, command.options, true);
      for (const [heading, names] of optionGroups([...command.options, ...commonOptions(words)], words))
        own.group(names, heading);
      for (const example of examples) own.example(example, "");
      return withOptions(own, command.options).epilogue(help.exitStatus);
    });
  }
  return parser;
}
