import type { Command } from "../../shell/command.js";

export const packCommand = {
  name: "pack",
  subject: "dir",
  required: ["out"],
  optional: ["key"],
  examples: ["live --out to-send --key cdcc.pub.pem"],
  run: async (args, session) => (await import("./run.js")).runPacking(args, session),
} satisfies Command;
