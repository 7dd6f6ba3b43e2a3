import type { Messages } from "../../shared/wording/messages.js";
import type { PackFacts } from "./problems.js";

export const packMessages: Messages<PackFacts> = {
  "pack-reconciliation": () =>
    "This is a reconciliation, which has no folder for each member. Give a run or an amendment.",
};
