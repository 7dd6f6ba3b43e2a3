import type { Command } from "../../shell/command.js";

export const compareCommand = {
  name: "compare",
  subject: "old new",
  required: [],
  optional: ["out", "sign", "key"],
  examples: ["rehearsal rehearsal-2", "live live-2 --out amendment --sign signing.pem", "breaks-monday breaks-tuesday"],
  run: async (args, session) => (await import("./run.js")).runComparison(args, session),
} satisfies Command;
