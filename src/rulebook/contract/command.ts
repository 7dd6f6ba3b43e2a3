import { TABLE_OPTIONS } from "../../cli/shell/inputs.js";
import type { RulebookCommand } from "../options.js";

export const contractCommand = {
  name: "contract",
  subject: "symbols..",
  required: [],
  optional: ["on", "announcements", ...TABLE_OPTIONS],
  examples: ["BAXU24 CRAU24", "OISM24 --on 2024-05-01 --announcements dates.csv"],
  run: async (args, session) => (await import("./run.js")).runContract(args, session),
} satisfies RulebookCommand;
