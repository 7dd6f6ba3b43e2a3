import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RollCallFacts } from "./problems.js";

const { count } = FRENCH_FORMATS;

const MODES = {
  convert: "d’une exécution réelle",
  reconcile: "d’un rapprochement",
  amendment: "d’un rectificatif",
  "roll-call": "d’un appel des membres",
};

export const rollCallMessages: Messages<RollCallFacts> = {
  "roll-call-open": ({ differing, silent, unusable }) =>
    `Membres qui diffèrent : ${count(differing)}. Membres sans réponse : ${count(silent)}. Réponses inutilisables : ${count(unusable)}. Réglez chaque cas, puis refaites l’appel.`,
  "roll-call-not-market": () => [
    "Ceci n’est pas le dossier principal d’une exécution réelle ni d’une simulation du marché entier.",
    "Nommez d’abord ce dossier, puis les réponses.",
    "Nommez d’abord le dossier de convert ou de dry-run --whole-market, puis les réponses.",
  ],
  "reply-foreign": () =>
    "Ceci n’est ni le dossier d’une simulation ni son archive zip. Demandez le dossier entier au membre, ou retirez ceci des réponses.",
  "reply-too-large": () =>
    "Ceci est bien plus gros que la simulation d’un membre, et n’a pas été lu jusqu’au bout. Demandez une simulation par compte de compensation, sans page par compte.",
  "reply-not-dry-run": ({ mode }) =>
    `Ceci provient ${MODES[mode]}, et non d’une simulation. Demandez au membre de simuler sur ses propres positions.`,
  "reply-from-run": () =>
    "Ceci a été produit à partir du fichier de positions de l’exécution elle-même, et ne confirme donc rien. Demandez au membre de simuler sur ses propres positions.",
};
