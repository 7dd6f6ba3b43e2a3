// How the help is laid out. yargs writes it, and is told here what goes under which heading.

import type { Wording } from "../languages/english.js";
import type { ListedCommand, ListedOption } from "./catalogue.js";
import { READING_OPTIONS } from "./shell/inputs.js";
import type { OptionName } from "./shell/options.js";

/** As in `verify <dir>`. */
export const signatureOf = ({ name, subject, isSubjectOptional }: ListedCommand): string =>
  subject ? `${name} ${subject.replace(/\S+/g, isSubjectOptional ? "[$&]" : "<$&>")}` : name;

/** yargs lists all the commands under one heading. This puts in the others, each above its first command. */
export function withHeadings(overview: string, commands: readonly ListedCommand[]): string {
  const firsts = commands.filter(({ heading }, at) => at > 0 && heading !== commands[at - 1]?.heading);
  return firsts.reduce(
    (text, { name, heading }) => text.replace(new RegExp(`^(?=  bax-cra ${name}\\s)`, "m"), `\n${heading}\n`),
    overview,
  );
}

const CHECKS: readonly OptionName[] = [
  "expect",
  "whole-market",
  "open-interest",
  "cleared",
  "complete",
  "strict",
  "key",
  "kinds",
  "tolerance",
];
const OUTPUT: readonly OptionName[] = [
  "out",
  "sign",
  "xlsx",
  "account-statements",
  "reporting-threshold",
  "save-profile",
  "json",
  "lang",
];
/** The terms are read from a file too, but they change the figures and not how a file is read. */
const READING: readonly OptionName[] = [
  "as",
  "received-sign",
  "allow-unknown",
  ...READING_OPTIONS.filter((name) => name !== "terms"),
];

/** A command's options under their headings, in the order that its help shows them. Some groups may be empty. */
export function optionGroups(
  options: readonly ListedOption[],
  { help }: Wording,
): [heading: string, names: string[]][] {
  const { groups, yargs } = help;
  const required = options.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  const optional = options.filter(({ isRequired }) => !isRequired).map(({ name }) => name);
  const among = (group: readonly string[]): string[] => optional.filter((name) => group.includes(name));
  const grouped = among([...CHECKS, ...OUTPUT, ...READING]);
  return [
    [groups.required, required],
    [yargs["Options:"], [...optional.filter((name) => !grouped.includes(name)), "help", "version"]],
    [groups.checks, among(CHECKS)],
    [groups.output, among(OUTPUT)],
    [groups.reading, among(READING)],
  ];
}
