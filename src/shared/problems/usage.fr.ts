import { FRENCH_FORMATS, printable } from "../wording/formats.js";
import type { Messages } from "../wording/messages.js";
import type { OptionForm, TermsForm, UsageFacts } from "./usage.js";

const { count, quote } = FRENCH_FORMATS;

const OPTION_FORMS: Record<OptionForm, string> = {
  date: "une date comme 2024-04-25",
  amount: "un montant positif ou nul, comme 0,25",
  price: "un prix de 80 à 105 ayant au plus quatre décimales, comme 96,575",
  quantity: "un nombre entier de contrats autre que zéro, négatif pour une position vendeur",
  count: "un nombre entier de contrats, comme 300",
  rates: "un taux en pourcentage, comme 4,9625, ou plusieurs séparés par des espaces",
  rate: "un taux en pourcentage, comme 1,25, suivi du signe % s’il est inférieur à 0,1",
  "swap-price": "un prix de 50 à 150, comme 101,599",
  time: "une heure de Montréal, comme 13:00",
  id: "un identifiant, comme 0101",
  fingerprint: "les 64 chiffres hexadécimaux affichés par une simulation",
  column: 'un champ et un en-tête, comme account="No de compte"',
  filter: 'un en-tête et une valeur, comme "Niveau=Sommaire"',
  encoding: "le nom d’un encodage, comme windows-1252, macintosh ou cp850",
};

const wanted = (form: OptionForm | readonly string[]): string =>
  typeof form === "string"
    ? `Donnez ${OPTION_FORMS[form]}`
    : form.length > 0
      ? `Choisissez parmi : ${form.map(quote).join(", ")}`
      : "Elle ne prend aucune valeur";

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

export const usageMessages: Messages<UsageFacts> = {
  usage: ({ detail }) =>
    `${printable(detail)}. Lancez bax-cra --help --lang fr pour voir les commandes et leurs options.`,
  "option-missing": ({ option }) =>
    `L’option --${option} est obligatoire. Lancez la commande avec --help pour voir un exemple.`,
  "option-repeated": ({ option }) => `L’option --${option} figure plus d’une fois. Donnez-la une seule fois.`,
  "option-dash": ({ option, typed, isTypographic }) =>
    `${quote(typed)} n’est pas une option${isTypographic ? ", car un traitement de texte, comme Word, en a changé les tirets" : ""}. Tapez --${option}, avec deux traits d’union.`,
  "option-empty": ({ option }) => `L’option --${option} doit être suivie d’une valeur.`,
  "option-invalid": ({ option, value, form }) => [
    "",
    `${quote(value)} ne convient pas ici. ${wanted(form)}.`,
    `L’option --${option} ne peut pas valoir ${quote(value)}. ${wanted(form)}.`,
  ],
  "terms-invalid": ({ key, form }) => [
    `${key ? quote(key) : "Le fichier"} ${TERMS_FORMS[form]}.`,
    "Corrigez le fichier, ou retirez-le pour utiliser les modalités officielles.",
    "Partez de ce qu’affiche bax-cra terms --json.",
  ],
  "not-convertible": ({ value }) =>
    `${quote(value)} n’est pas converti : seuls le sont les mois BAX qui échoient après la cessation. bax-cra terms en donne la liste.`,
  "strict-warnings": (facts) =>
    `--strict arrête tout au moindre avertissement, et il y en a ${count(facts.count)}. Corrigez les données ou retirez --strict.`,
  "option-conflict": ({ option, other }) =>
    `--${option} et --${other} ne peuvent pas servir ensemble. Retirez l’une des deux options.`,
};
