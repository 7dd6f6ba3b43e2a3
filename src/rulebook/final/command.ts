import { BOOK_OPTIONS } from "../../cli/shell/inputs.js";
import type { RulebookCommand } from "../options.js";

export const finalSettlementCommand = {
  name: "final-settlement",
  subject: "contracts..",
  isSubjectOptional: true,
  required: [],
  optional: [
    "fixings",
    "announcements",
    "cdor",
    "positions",
    "prices",
    "member",
    "price-date",
    ...BOOK_OPTIONS.filter((option) => option !== "fee"),
  ],
  examples: [
    "CRAU24 COAN24 --fixings corra.csv",
    "BAXM24 --cdor 4.9625",
    "--positions book.csv --prices prices.csv --fixings corra.csv",
  ],
  run: async (args, session) => (await import("./run.js")).runFinalSettlement(args, session),
} satisfies RulebookCommand;
