import { receipts } from "../../market/columns/receipts.fr.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import { bookMessages } from "../inputs/book/problems.fr.js";
import { inputMessages } from "../inputs/problems.fr.js";
import type { ConversionOpenFacts, OpenMessages } from "./open-points.js";
import type { verdict as english } from "./words.en.js";

const { count, date, list, quote, quoted } = FRENCH_FORMATS;

const points = (open: number): string => `${count(open)} ${open === 1 ? "point reste" : "points restent"} en suspens`;
export const rowsFrom = (rows: number, line: number): string =>
  rows === 1
    ? `La ligne ${line} a été écartée`
    : `${count(rows)} lignes, à partir de la ligne ${line}, ont été écartées`;

const codes: (typeof english)["codes"] = {
  "layout-unconfirmed": "Une partie d’un fichier a été ignorée ou devinée, et personne ne l’a confirmé.",
  "rows-left-out": "Une ligne ou une feuille qui pourrait compter a été écartée.",
  "book-unconfirmed": "Rien n’a confirmé les positions.",
  "prices-unconfirmed": "Rien n’a confirmé les prix.",
  "nothing-to-convert": "Il n’y a aucun BAX à convertir.",
  "not-compared": "Un élément n’a pas été comparé.",
  "not-final": "Une donnée utilisée n’est pas définitive.",
  tolerated: "Un montant n’a passé que grâce à la tolérance.",
  warning: "Un avertissement demeure.",
};

const SHEET_CLUES = {
  future: "désigne un BAX ou un CRA",
  "conversion-account": "désigne le compte de conversion",
  account: "porte un de vos comptes à côté d’un nombre",
  header: "reprend l’en-tête d’une feuille qui a été lue",
};

const reasons: OpenMessages<keyof ConversionOpenFacts> = {
  layout: ({ columns, lines, guesses, shapes, knownLayout }) => [
    [
      knownLayout && receipts.knownLayout(knownLayout),
      columns.length > 0 &&
        `${columns.length === 1 ? "Cette colonne contient des valeurs et a été ignorée" : "Ces colonnes contiennent des valeurs et ont été ignorées"} : ${quoted(columns)}.`,
      lines.length > 0 && `Ce texte a été écarté sans être lu : ${list(lines.map(quote), 5)}.`,
      guesses.length > 0 && `Le contenu de ${quoted(guesses.map(({ header }) => header))} a été deviné.`,
      ...shapes.map((shape) => receipts.shape[shape]),
    ]
      .filter(Boolean)
      .join(" ") || "Sa disposition a été modifiée, et n’a pas été confirmée.",
    "Si c’est exact, confirmez la disposition du fichier.",
    "Si c’est exact, confirmez-le : lancez dry-run ou reconcile avec --save-profile profil.json, puis ajoutez --profile profil.json.",
  ],
  filtered: ({ rows, line, header, value }) => [
    `${rowsFrom(rows, line)} par un filtre, bien qu’il s’y trouve des contrats ou des espèces. ${quote(header)} ${value === "" ? "y est vide" : `y indique ${quote(value)}`}.`,
    "Si ces lignes ne comptent pas, excluez-les d’après cette valeur. Sinon, changez le filtre.",
    `Si ces lignes ne comptent pas, indiquez "drop": { ${JSON.stringify(header)}: ${JSON.stringify(value)} } dans un profil, ce que fait --save-profile avec dry-run et reconcile. Sinon, changez le filtre.`,
  ],
  "sheet-unread": ({ sheet, clue: { shows, value, line } }) => [
    `La feuille ${quote(sheet)} n’a pas été lue, alors que ${line === undefined ? "son nom" : `la ligne ${line}`} ${SHEET_CLUES[shows]} : ${quote(value)}.`,
    "Si elle compte, choisissez-la aussi. Sinon, excluez-la.",
    `Si elle compte, nommez toutes les feuilles à lire, en répétant --sheet ou avec une entrée pour chacune dans un profil. Sinon, indiquez "ignoreSheets": [${JSON.stringify(sheet)}] dans un profil, ce que font --sheet et --save-profile avec dry-run et reconcile.`,
  ],
  "book-unchecked": ({ isWholeMarket, differsFrom }) =>
    differsFrom
      ? [
          `Vos positions diffèrent de ${differsFrom === "open-interest" ? "l’intérêt en cours selon la Bourse" : "celles de la chambre de compensation"}.`,
          "Cherchez de quel côté est l’erreur, et corrigez-la.",
        ]
      : [
          "Rien ne montre que toutes les positions y sont, chacune une seule fois.",
          isWholeMarket
            ? "Ajoutez l’intérêt en cours du jour, selon la Bourse."
            : "Ajoutez les positions selon la chambre de compensation.",
          isWholeMarket
            ? "Ajoutez l’intérêt en cours du jour, selon la Bourse, avec --open-interest."
            : "Ajoutez les positions selon la chambre de compensation, avec --cleared.",
        ],
  "book-other-day": ({ date: day, priceDate }) => [
    `Ces positions sont datées du ${date(day)}, et les prix sont ceux du ${date(priceDate)}.`,
    "Donnez les positions de ce jour-là.",
  ],
  "lot-after-the-day": bookMessages["lot-after-the-day"],
  "lot-old-price": inputMessages["lot-old-price"],
  "cleared-netted": ({ account }) => [
    `À la chambre de compensation, le compte ${quote(account)} est à la fois acheteur et vendeur; il ne concorde que s’il est tenu sur une base nette.`,
    "Donnez ses positions avec une colonne qui indique quels comptes sont nets.",
  ],
  "prices-unpublished": () => [
    "Aucun prix BAX publié n’a confirmé le prix du CRA d’une échéance détenue.",
    "Ajoutez les prix de règlement du BAX du jour T, selon la Bourse.",
  ],
  "marks-skipped": () => [
    "L’évaluation à la valeur de marché n’a pas été calculée.",
    "Ajoutez les prix de règlement du BAX de la veille, selon la Bourse.",
  ],
  "nothing-to-convert": ({ date: day, isWholeMarket }) => [
    "Les positions ne comptent aucun BAX à convertir; elles ont peut-être été exportées après la conversion.",
    `Donnez celles du ${date(day)}${isWholeMarket ? "" : ", avec cette date"}.`,
  ],
  "terms-changed": ({ keys }) => [
    `Les modalités ne sont pas les modalités officielles. Ont changé : ${list(keys)}.`,
    "Utilisez les modalités officielles.",
    "Retirez --terms.",
  ],
  "prices-estimated": () => ["Les prix sont des estimations.", "Donnez les prix publiés."],
  "prices-other-day": ({ date: day }) => [
    `Les prix sont ceux du ${date(day)}, et non ceux de la date de conversion.`,
    "Recommencez avec les prix du jour même.",
    "Recommencez avec les prix du jour même, sans --price-date.",
  ],
  warnings: ({ count: warnings, codes }) => [
    `${warnings === 1 ? "1 avertissement demeure" : `${count(warnings)} avertissements demeurent`} : ${list(codes)}.`,
    "Faites ce que chacun demande, ou acceptez-le s’il est sans conséquence.",
    'Faites ce que chacun demande, ou inscrivez son code sous "accept" dans un profil s’il est sans conséquence.',
  ],
  recorded: ({ code }) => [codes[code], ""],
};

const folder: (typeof english)["folder"] = {
  verified: (isAmendment) =>
    `VÉRIFIÉ. La signature est valide, et ${isAmendment ? "ce rectificatif mène à une" : "ce dossier provient d’une"} exécution réelle complète.`,
  fallsShort: (label, isSigned, clauses) =>
    `${label}. ${isSigned ? "La signature est valide" : "Les fichiers concordent"}, mais ${new Intl.ListFormat("fr-CA").format(clauses)}.`,
  unsound: "ÉCHEC DE LA VÉRIFICATION. Ne vous fiez à rien dans ce dossier.",
  shortfalls: {
    failed: { label: "EXÉCUTION EN ÉCHEC", clause: "l’exécution a échoué" },
    "roll-call": { label: "APPEL DES MEMBRES", clause: "ce n’est pas une exécution" },
    "dry-run": { label: "SIMULATION", clause: "ce dossier provient d’une simulation" },
    reconciliation: { label: "RAPPROCHEMENT", clause: "ce n’est pas une exécution réelle" },
    "changed-terms": { label: "MODALITÉS MODIFIÉES", clause: "les modalités ont été modifiées" },
    incomplete: { label: "INCOMPLET", clause: "l’exécution est incomplète" },
    "no-verdict": { label: "AUCUN VERDICT", clause: "aucun verdict n’est consigné" },
    unsigned: { label: "NON SIGNÉ", clause: "il n’y a pas de signature" },
    "signature-not-checked": { label: "SIGNATURE NON VÉRIFIÉE", clause: "la signature n’a pas été vérifiée" },
  },
};

export const verdict: typeof english = {
  heading: "Points en suspens",
  complete: () => "COMPLET. Les chiffres concordent, et aucun point n’est en suspens.",
  incomplete: (open) => `INCOMPLET. Les chiffres vérifiés concordent${open > 0 ? `, et ${points(open)}` : ""}.`,
  ready: (open) =>
    `PRÊT POUR LE JOUR T. Les chiffres concordent, et ${open === 1 ? "le seul point en suspens n’attend" : `les ${count(open)} points en suspens n’attendent`} que les prix de ce jour.`,
  waiting: "En attente du jour T",
  failed: (open) => `ÉCHEC. Les chiffres ne concordent pas${open > 0 ? `, et ${points(open)}` : ""}.`,
  folder,
  none: "Ce dossier ne consigne aucun verdict; il ne dit donc pas ce qui est resté en suspens.",
  ofFolder:
    "Le verdict est celui de ce dossier, et ne peut pas changer. Pour en obtenir un autre, convertissez dans un nouveau --out.",
  codes,
  reasons,
};
