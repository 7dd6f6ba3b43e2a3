import type { Messages } from "../../shared/wording/messages.js";
import type { PackFacts } from "./problems.js";

export const packMessages: Messages<PackFacts> = {
  "pack-reconciliation": () =>
    "Ceci est un rapprochement, qui n’a pas de dossier par membre. Donnez une exécution ou un rectificatif.",
};
