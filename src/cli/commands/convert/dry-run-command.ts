import type { Command } from "../../shell/command.js";
import { CONVERSION_OPTIONS, runConversion } from "./run.js";

export const dryRunCommand = {
  name: "dry-run",
  required: ["positions", "prices"],
  optional: ["out", "whole-market", "member", "accounts", "price-date", "save-profile", ...CONVERSION_OPTIONS],
  examples: [
    "--positions book.xlsx --prices prices.csv --member 0101 --out rehearsal",
    "--positions book.csv --prices prices.csv --price-date 2024-04-25",
    "--positions book.csv --prices prices.csv --save-profile profile.json",
  ],
  run: (args, session) => runConversion("dry-run", args, session),
} satisfies Command;
