import { TABLE_OPTIONS } from "../../cli/shell/inputs.js";
import type { RulebookCommand } from "../options.js";

export const swapPriceCommand = {
  name: "swap-price",
  subject: "contract",
  required: ["fixed-rate", "on", "history"],
  optional: ["cdor-fixings", "fixings", "curve", "price", "strict", ...TABLE_OPTIONS],
  examples: [
    "R1ZM19 --fixed-rate 1.00 --on 2018-02-15 --cdor-fixings cdor.csv --fixings corra.csv --history history.csv --curve curve.csv",
  ],
  run: async (args, session) => (await import("./run.js")).runSwapPrice(args, session),
} satisfies RulebookCommand;
