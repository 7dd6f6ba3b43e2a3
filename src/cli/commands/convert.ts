import type { Command } from "../command.js";
import { runConversion } from "../conversion.js";
import { BOOK_OPTIONS } from "../planning.js";

export const convert: Command = {
  name: "convert",
  required: ["positions", "prices", "out"],
  optional: ["expect", "xlsx", ...BOOK_OPTIONS],
  examples: [
    "--positions market.csv --prices prices.csv --out live",
    "--positions market.csv --prices prices.csv --out live --expect FINGERPRINT",
  ],
  run: (args, session) => runConversion("convert", args, session),
};
