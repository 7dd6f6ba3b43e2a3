import type { Messages } from "../../shared/wording/messages.js";
import type { PublishFacts } from "./problems.js";

export const publishMessages: Messages<PublishFacts> = {
  "folder-unsigned": () =>
    "This conversion is already here, but this key did not sign it, and a finished folder is never changed. Choose another --out.",
  "rehearsal-replaced": ({ before, after }) =>
    `This folder held a dry run with the fingerprint ${before}, and now holds ${after}. Give each rehearsal a new folder, so that the one signed off is kept.`,
  "folder-occupied": () =>
    "Something is already there, and it is not this run's own finished folder. It is never written over: give --out a new folder.",
  "folder-touched": () =>
    "An earlier run's folder is there, and files in it were changed, added or removed. It is never written over: move it away, or give --out a new folder.",
};
