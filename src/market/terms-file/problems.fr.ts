import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { TermsFileFacts, TermsForm } from "./problems.js";

const { quote } = FRENCH_FORMATS;

const TERMS_FORMS: Record<TermsForm, string> = {
  json: "n’est pas un objet JSON",
  key: "ne fait pas partie des modalités",
  decimal:
    'doit être un nombre décimal entre guillemets, comme "0.32138" pour l’ajustement d’écart ou "2500" pour le multiplicateur',
  decimals: "doit être un entier de 0 à 8",
  date: 'doit être une date comme "2024-04-26"',
  order: "n’est pas dans l’ordre par rapport à conversionDate",
  text: "doit être un court texte de lettres et de chiffres",
  contracts:
    "doit donner chaque échéance BAX une fois, avec un CRA et les deux symboles CDCC s’il échoit après la cessation",
};

export const termsFileMessages: Messages<TermsFileFacts> = {
  "terms-invalid": ({ key, form }) => [
    `${key ? quote(key) : "Le fichier"} ${TERMS_FORMS[form]}.`,
    "Corrigez le fichier, ou retirez-le pour utiliser les modalités officielles.",
    "Partez de ce qu’affiche bax-cra terms --json.",
  ],
};
