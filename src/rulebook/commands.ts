// All that the command line knows of the rulebook.

import type { AddOn } from "../cli/shell/command.js";
import { commandWords as en } from "./commands.en.js";
import { commandWords as fr } from "./commands.fr.js";
import { contractCommand } from "./contract/command.js";
import { dailySettlementCommand } from "./daily/command.js";
import { finalSettlementCommand } from "./final/command.js";
import { RULEBOOK_OPTIONS } from "./options.js";
import { swapPriceCommand } from "./swaps/command.js";

export const RULEBOOK = {
  commands: [contractCommand, dailySettlementCommand, finalSettlementCommand, swapPriceCommand],
  options: RULEBOOK_OPTIONS,
  disagreements: ["estimate-differs"],
  words: { en, fr },
} satisfies AddOn<typeof RULEBOOK_OPTIONS>;
