import type { Command } from "../shell/command.js";
import { BOOK_OPTIONS } from "../shell/inputs.js";
import { runConversion } from "./conversion.js";

export const convertCommand: Command = {
  name: "convert",
  required: ["positions", "prices", "out"],
  optional: ["expect", "xlsx", "reporting-threshold", ...BOOK_OPTIONS],
  examples: [
    "--positions market.csv --prices prices.csv --out live",
    "--positions market.csv --prices prices.csv --out live --expect FINGERPRINT",
  ],
  run: (args, session) => runConversion("convert", args, session),
};
