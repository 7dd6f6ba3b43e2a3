import type { Command } from "../shell/command.js";
import { TABLE_OPTIONS } from "../shell/inputs.js";

export const contractCommand: Command = {
  name: "contract",
  subject: "symbols..",
  required: [],
  optional: ["on", "announcements", ...TABLE_OPTIONS],
  examples: ["BAXU24 CRAU24", "OISM24 --on 2024-05-01 --announcements dates.csv"],
  run: async (args, session) => (await import("./contract-sheets.js")).runContract(args, session),
};
