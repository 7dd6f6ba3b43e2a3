import { TABLE_OPTIONS } from "../../cli/shell/inputs.js";
import type { RulebookCommand } from "../options.js";

export const dailySettlementCommand = {
  name: "daily-settlement",
  required: ["tape", "prices"],
  optional: ["out", "close", "front", "price-date", "strict", ...TABLE_OPTIONS],
  examples: [
    "--tape friday.pcap --prices thursday.csv --out estimates.csv",
    "--tape trades.csv --prices prices.csv --front CRAM24 --close 13:00",
  ],
  run: async (args, session) => (await import("./run.js")).runDailySettlement(args, session),
} satisfies RulebookCommand;
