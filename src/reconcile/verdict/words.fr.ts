import type { OpenMessages } from "../../conversion/verdict/open-points.js";
import { rowsFrom } from "../../conversion/verdict/words.fr.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import { reconciliation } from "../outputs/words.fr.js";
import type { ReceivedOpenFacts } from "./verdict.js";

const { count, dollars, list, quote } = FRENCH_FORMATS;

export const receivedReasons: OpenMessages<keyof ReceivedOpenFacts> = {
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
};
