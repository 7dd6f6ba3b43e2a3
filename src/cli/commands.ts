import { RULEBOOK } from "../rulebook/commands.js";
import { checkRiskFileCommand } from "./commands/check-risk-file.js";
import { compareCommand } from "./commands/compare/command.js";
import { convertCommand } from "./commands/convert/command.js";
import { dryRunCommand } from "./commands/convert/dry-run-command.js";
import { explainCommand } from "./commands/explain.js";
import { inspectCommand } from "./commands/inspect.js";
import { packCommand } from "./commands/pack/command.js";
import { reconcileCommand } from "./commands/reconcile/command.js";
import { rollCallCommand } from "./commands/roll-call/command.js";
import { termsCommand } from "./commands/terms.js";
import { verifyCommand } from "./commands/verify.js";
import type { AddOn, Command } from "./shell/command.js";

/** In the order that the help lists them. */
export const COMMANDS = [
  convertCommand,
  dryRunCommand,
  reconcileCommand,
  verifyCommand,
  compareCommand,
  rollCallCommand,
  packCommand,
  inspectCommand,
  explainCommand,
  checkRiskFileCommand,
  termsCommand,
] satisfies Command[];

const addOns = [RULEBOOK] as const;
export const ADD_ONS: readonly AddOn[] = addOns;

/** Each command with its own type, from which the library takes the type of its JSON. */
export type EveryCommand = (typeof COMMANDS)[number] | (typeof addOns)[number]["commands"][number];
