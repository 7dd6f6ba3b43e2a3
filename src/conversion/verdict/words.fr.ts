import type { Wording } from "../../languages/english.js";
import { reconciliation } from "../../reconcile/outputs/words.fr.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { OpenMessages } from "../../shared/wording/messages.js";
import { receipts } from "../../tables/receipts/words.fr.js";

const { count, date, dollars, list, quote, quoted } = FRENCH_FORMATS;

const points = (open: number): string => `${count(open)} ${open === 1 ? "point reste" : "points restent"} en suspens`;
const rowsFrom = (rows: number, line: number): string =>
  rows === 1
    ? `La ligne ${line} a été écartée`
    : `${count(rows)} lignes, à partir de la ligne ${line}, ont été écartées`;

const codes: Wording["verdict"]["codes"] = {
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

const reasons: OpenMessages = {
  layout: ({ columns, lines, guesses, shapes }) => [
    [
      columns.length > 0 &&
        `${columns.length === 1 ? "Cette colonne contient des valeurs et a été ignorée" : "Ces colonnes contiennent des valeurs et ont été ignorées"} : ${quoted(columns)}.`,
      lines.length > 0 && `Ce texte a été écarté sans être lu : ${list(lines.map(quote), 5)}.`,
      guesses.length > 0 && `Le contenu de ${quoted(guesses.map(({ header }) => header))} a été deviné.`,
      ...shapes.map((shape) => receipts.shape[shape]),
    ]
      .filter(Boolean)
      .join(" ") || "Sa disposition a été modifiée, et n’a pas été confirmée.",
    "Si c’est exact, confirmez la disposition du fichier.",
    "Si c’est exact, confirmez-le : lancez bax-cra inspect sur vos fichiers avec --save-profile profil.json, puis ajoutez --profile profil.json.",
  ],
  filtered: ({ rows, line, header, value }) => [
    `${rowsFrom(rows, line)} par un filtre, bien qu’il s’y trouve des contrats ou des espèces. ${quote(header)} ${value === "" ? "y est vide" : `y indique ${quote(value)}`}.`,
    "Si ces lignes ne comptent pas, excluez-les d’après cette valeur. Sinon, changez le filtre.",
    `Si ces lignes ne comptent pas, indiquez "drop": { ${JSON.stringify(header)}: ${JSON.stringify(value)} } dans un profil. Sinon, changez le filtre.`,
  ],
  "sheet-unread": ({ sheet, clue: { shows, value, line } }) => [
    `La feuille ${quote(sheet)} n’a pas été lue, alors que ${line === undefined ? "son nom" : `la ligne ${line}`} ${SHEET_CLUES[shows]} : ${quote(value)}.`,
    "Si elle compte, choisissez-la aussi. Sinon, excluez-la.",
    `Si elle compte, nommez toutes les feuilles à lire, en répétant --sheet ou avec une entrée pour chacune dans un profil. Sinon, indiquez "ignoreSheets": [${JSON.stringify(sheet)}] dans un profil.`,
  ],
  "no-counterparty": ({ rows, line }) => [
    `${rowsFrom(rows, line)} comme négociation ordinaire, faute de contrepartie.`,
    "Si cela ne relève pas de la conversion, excluez les lignes dont la contrepartie est vide. Sinon, exportez le fichier avec ses contreparties.",
    `Si cela ne relève pas de la conversion, inscrivez la contrepartie vide, "", sous "drop" dans un profil. Sinon, exportez le fichier avec ses contreparties.`,
  ],
  "like-expected": ({ rows, line, counterparty }) => [
    `${rowsFrom(rows, line)} comme négociation ordinaire avec ${quote(counterparty)}, alors que les chiffres sont ceux de la conversion. Celle-ci a peut-être été comptabilisée deux fois.`,
    "Si ce n’est pas le cas, excluez les lignes de cette contrepartie.",
    'Si ce n’est pas le cas, inscrivez cette contrepartie sous "drop" dans un profil.',
  ],
  "cancelled-copy": ({ rows, line }) => [
    `${rowsFrom(rows, line)} pour cause d’annulation, sous une ligne identique qui a été comptée.`,
    "Si la ligne du dessus tient toujours, excluez les lignes de ce statut. Sinon, exportez le fichier avec ses numéros d’opération.",
    'Si la ligne du dessus tient toujours, inscrivez ce statut sous "drop" dans un profil. Sinon, exportez le fichier avec ses numéros d’opération.',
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
  "kinds-absent": ({ kinds }) => [
    `Rien n’a été comparé pour : ${list(kinds.map((kind) => reconciliation.kind[kind].toLowerCase()))}.`,
    "Ajoutez le fichier qui manque.",
  ],
  "marks-uncomputed": () => [
    "Des évaluations à la valeur de marché ont été reçues, et rien ne permet de les vérifier.",
    "Ajoutez les prix de règlement du BAX de la veille, selon la Bourse.",
  ],
  "fees-uncompared": () => [
    "Des frais ont été reçus, et n’ont pas été comparés.",
    "Indiquez les frais par contrat, et exigez les frais.",
    "Ajoutez --fee avec le montant par contrat, et fee à --kinds.",
  ],
  unseen: ({ seemsOurs }) =>
    seemsOurs
      ? [
          "Ce fichier a été sauté parce qu’il semble venir de cet outil, mais aucun manifeste ne montre qu’il en vient et qu’il est intact.",
          "Donnez le dossier entier, tel qu’il a été écrit, ou nommez seulement les fichiers à comparer.",
        ]
      : [
          "Cet élément a été sauté sans que son contenu soit examiné.",
          "S’il contient des opérations ou des espèces, donnez-les sous forme de tableau. Sinon, écartez-le.",
          "Donnez les fichiers qu’il contient, ou nommez seulement ceux qui sont à comparer.",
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
  "dry-run-received": () => [
    "Ceci provient d’une simulation, et non de ce qui a été comptabilisé.",
    "Donnez ce qui a été exporté après la comptabilisation.",
  ],
  "corrections-received": ({ areStale }) =>
    areStale
      ? ["Ces corrections sont les nôtres, et ont été faites pour d’autres fichiers.", "Retirez-les."]
      : [
          "Ces corrections sont les nôtres, et rien ne montre qu’elles ont été comptabilisées.",
          "Une fois qu’elles le seront, exportez de nouveau les opérations et les espèces, et ne donnez qu’elles.",
        ],
  status: ({ value, line }) => [
    `Des lignes ont été comparées bien que leur statut soit ${quote(value)}, comme à la ligne ${line}.`,
    "Exportez-les de nouveau une fois traitées. Si ce statut signifie qu’elles le sont, précisez-le dans les valeurs de la colonne.",
    'Exportez-les de nouveau une fois traitées. Si ce statut signifie qu’elles le sont, inscrivez-le sous "where" dans un profil.',
  ],
  tolerated: ({ amounts, total, account, source }) => [
    `${amounts === 1 ? "1 montant s’écarte" : `${count(amounts)} montants s’écartent`} de ${dollars(total)} au total, et seule la tolérance ${amounts === 1 ? "le" : "les"} fait passer. ${amounts === 1 ? "Il" : "Le plus grand écart"} se trouve dans ${source}${account && `, pour le compte ${quote(account)}`}.`,
    `Faites-${amounts === 1 ? "le" : "les"} corriger.`,
  ],
  warnings: ({ count: warnings, codes }) => [
    `${warnings === 1 ? "1 avertissement demeure" : `${count(warnings)} avertissements demeurent`} : ${list(codes)}.`,
    "Faites ce que chacun demande, ou acceptez-le s’il est sans conséquence.",
    'Faites ce que chacun demande, ou inscrivez son code sous "accept" dans un profil s’il est sans conséquence.',
  ],
  recorded: ({ code }) => [codes[code], ""],
};

const folder: Wording["verdict"]["folder"] = {
  verified: (isAmendment) =>
    `VÉRIFIÉ. La signature est valide, et ${isAmendment ? "ce rectificatif mène à une" : "ce dossier provient d’une"} exécution réelle complète.`,
  fallsShort: (label, isSigned, clauses) =>
    `${label}. ${isSigned ? "La signature est valide" : "Les fichiers concordent"}, mais ${new Intl.ListFormat("fr-CA").format(clauses)}.`,
  unsound: "ÉCHEC DE LA VÉRIFICATION. Ne vous fiez à rien dans ce dossier.",
  shortfalls: {
    failed: { label: "EXÉCUTION EN ÉCHEC", clause: "l’exécution a échoué" },
    "dry-run": { label: "SIMULATION", clause: "ce dossier provient d’une simulation" },
    reconciliation: { label: "RAPPROCHEMENT", clause: "ce n’est pas une exécution réelle" },
    "changed-terms": { label: "MODALITÉS MODIFIÉES", clause: "les modalités ont été modifiées" },
    incomplete: { label: "INCOMPLET", clause: "l’exécution est incomplète" },
    "no-verdict": { label: "AUCUN VERDICT", clause: "aucun verdict n’est consigné" },
    unsigned: { label: "NON SIGNÉ", clause: "il n’y a pas de signature" },
    "signature-not-checked": { label: "SIGNATURE NON VÉRIFIÉE", clause: "la signature n’a pas été vérifiée" },
  },
};

export const verdict: Wording["verdict"] = {
  heading: "Points en suspens",
  complete: () => "COMPLET. Les chiffres concordent, et aucun point n’est en suspens.",
  incomplete: (open) => `INCOMPLET. Les chiffres vérifiés concordent${open > 0 ? `, et ${points(open)}` : ""}.`,
  failed: (open) => `ÉCHEC. Les chiffres ne concordent pas${open > 0 ? `, et ${points(open)}` : ""}.`,
  folder,
  none: "Ce dossier ne consigne aucun verdict; il ne dit donc pas ce qui est resté en suspens.",
  ofFolder:
    "Le verdict est celui de ce dossier, et ne peut pas changer. Pour en obtenir un autre, convertissez dans un nouveau --out.",
  codes,
  reasons,
};
