import { checkRiskFileCommand } from "./commands/check-risk-file.js";
import { compareCommand } from "./commands/compare.js";
import { contractCommand } from "./commands/contract.js";
import { convertCommand } from "./commands/convert.js";
import { dailySettlementCommand } from "./commands/daily-settlement.js";
import { dryRunCommand } from "./commands/dry-run.js";
import { explainCommand } from "./commands/explain.js";
import { finalSettlementCommand } from "./commands/final-settlement.js";
import { inspectCommand } from "./commands/inspect.js";
import { packCommand } from "./commands/pack.js";
import { reconcileCommand } from "./commands/reconcile.js";
import { swapPriceCommand } from "./commands/swap-price.js";
import { termsCommand } from "./commands/terms.js";
import { verifyCommand } from "./commands/verify.js";
import type { Command } from "./shell/command.js";

/** In the order that the help lists them. */
export const COMMANDS: readonly Command[] = [
  convertCommand,
  dryRunCommand,
  reconcileCommand,
  verifyCommand,
  compareCommand,
  packCommand,
  inspectCommand,
  explainCommand,
  checkRiskFileCommand,
  contractCommand,
  dailySettlementCommand,
  finalSettlementCommand,
  swapPriceCommand,
  termsCommand,
];
