import { FRENCH_FORMATS } from "../wording/formats.js";
import type { Messages } from "../wording/messages.js";
import type { OptionForm, UsageFacts, WantedForm } from "./usage.js";

const { count, quote } = FRENCH_FORMATS;

const OPTION_FORMS: Record<OptionForm, string> = {
  date: "une date comme 2024-04-25",
  amount: "un montant positif ou nul, comme 0,25",
  price: "un prix de 80 à 105 ayant au plus quatre décimales, comme 96,575",
  quantity: "un nombre entier de contrats autre que zéro, négatif pour une position vendeur",
  count: "un nombre entier de contrats, comme 300",
  id: "un identifiant, comme 0101",
  fingerprint: "les 64 chiffres hexadécimaux affichés par une simulation",
  column: 'un champ et un en-tête, comme account="No de compte"',
  filter: 'un en-tête et une valeur, comme "Niveau=Sommaire"',
  encoding: "le nom d’un encodage, comme windows-1252, macintosh ou cp850",
};

function wanted(form: WantedForm): string {
  if (typeof form === "string") return `Donnez ${OPTION_FORMS[form]}`;
  if ("fr" in form) return `Donnez ${form.fr}`;
  return form.length > 0 ? `Choisissez parmi : ${form.map(quote).join(", ")}` : "Elle ne prend aucune valeur";
}

export const usageMessages: Messages<UsageFacts> = {
  "option-missing": ({ option, or }) =>
    `L’option --${option}${or ? ` ou --${or}` : ""} est obligatoire. Lancez la commande avec --help pour voir un exemple.`,
  "option-invalid": ({ option, value, form }) => [
    "",
    `${quote(value)} ne convient pas ici. ${wanted(form)}.`,
    `L’option --${option} ne peut pas valoir ${quote(value)}. ${wanted(form)}.`,
  ],
  "strict-warnings": (facts) =>
    `--strict arrête tout au moindre avertissement, et il y en a ${count(facts.count)}. Corrigez les données ou retirez --strict.`,
  "option-conflict": ({ option, other, isInside }) =>
    isInside
      ? `--${option} nomme un fichier dans le dossier de --${other}, qui ne contient que les résultats. Nommez-en un ailleurs.`
      : `--${option} et --${other} ne peuvent pas servir ensemble. Retirez l’une des deux options.`,
};
