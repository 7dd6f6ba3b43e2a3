import type { Command } from "../../shell/command.js";

export const rollCallCommand = {
  name: "roll-call",
  subject: "run replies..",
  required: [],
  optional: ["out"],
  examples: ["rehearsal replies --out roll-call", "rehearsal 0101.zip 0478/members/0478"],
  run: async (args, session) => (await import("./run.js")).runRollCall(args, session),
} satisfies Command;
