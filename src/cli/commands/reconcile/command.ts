import type { Command } from "../../shell/command.js";
import { BOOK_OPTIONS } from "../../shell/inputs.js";

export const reconcileCommand = {
  name: "reconcile",
  required: ["positions", "prices", "received"],
  optional: [
    "out",
    "sign",
    "member",
    "accounts",
    "price-date",
    "kinds",
    "tolerance",
    "received-sign",
    "complete",
    "xlsx",
    "account-statements",
    "save-profile",
    ...BOOK_OPTIONS,
  ],
  examples: [
    "--positions book.csv --prices prices.csv --received from-cdcc --out breaks",
    "--positions book.csv --prices prices.csv --received cash.csv --received-sign credit",
  ],
  run: async (args, session) => (await import("./run.js")).runReconciliation(args, session),
} satisfies Command;
