import type { Command } from "../../shell/command.js";
import { CONVERSION_OPTIONS, runConversion } from "./run.js";

export const convertCommand = {
  name: "convert",
  required: ["positions", "prices", "out"],
  optional: ["expect", ...CONVERSION_OPTIONS],
  examples: [
    "--positions market.csv --prices prices.csv --out live",
    "--positions market.csv --prices prices.csv --out live --expect FINGERPRINT",
  ],
  run: (args, session) => runConversion("convert", args, session),
} satisfies Command;
