import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RiskFileFacts } from "./problems.js";

const { price, quote, quoted } = FRENCH_FORMATS;

export const riskFileMessages: Messages<RiskFileFacts> = {
  "risk-not-span": () =>
    "Ce n’est pas un fichier de grille de risques SPAN : il ne commence pas par un enregistrement 0. Donnez le fichier quotidien tel qu’il a été reçu, compressé ou non.",
  "risk-format": ({ format }) =>
    `Ce fichier de grille de risques est au format SPAN ${quote(format)}. Seul le format étendu non condensé, U2, est lu : demandez celui-là.`,
  "risk-intraday": () =>
    "Ce fichier de grille de risques est intrajournalier, et ses prix ne sont pas des prix de règlement. Utilisez celui de fin de journée.",
  "risk-record-short": ({ record, from, to }) =>
    `L’enregistrement ${record} s’arrête avant la fin des colonnes ${from}–${to}. Téléchargez le fichier de nouveau.`,
  "risk-record-malformed": ({ record, from, to, value }) =>
    `L’enregistrement ${printable(record)} ne peut pas contenir ${quote(value)} aux colonnes ${from}–${to}. Téléchargez le fichier de nouveau, sans l’enregistrer dans un éditeur.`,
  "risk-record-missing": ({ record, subject }) =>
    `${subject} n’a pas d’enregistrement ${record}; son échelle, son mois ou son prix est donc incertain. Le fichier est peut-être tronqué : téléchargez-le de nouveau.`,
  "risk-record-conflict": ({ record, subject, otherLine }) =>
    `L’enregistrement ${`${printable(record)} ${subject}`.trim()} contredit celui de la ligne ${otherLine}. Donnez le fichier de chaque jour séparément, tel qu’il a été reçu.`,
  "risk-prices-differ": ({ contract, first, second }) =>
    `${contract} vaut ${price(first)} dans l’enregistrement 81 et ${price(second)} dans l’enregistrement 82. Demandez à la CDCC lequel fait foi et donnez les prix dans un tableau.`,
  "risk-early": () => [
    "Ce fichier de la grille de risques est préliminaire : il précède le règlement définitif, et ses prix peuvent encore changer.",
    "Utilisez le fichier définitif du jour.",
  ],
  "risk-fractions": ({ value }) =>
    `L’enregistrement P porte le code d’alignement ${quote(value)} à la colonne 40; ses prix sont donc en fractions, ce que ceux du BAX et du CRA ne sont jamais. Renseignez-vous auprès de la CDCC, et donnez les prix dans un tableau.`,
  "risk-zip-several": ({ names }) =>
    `L’archive contient plusieurs fichiers de grille de risques : ${quoted(names)}. Décompressez-la et donnez ceux dont vous avez besoin.`,
  "risk-zip-locked": () =>
    "L’archive a un mot de passe, ou sa compression est inhabituelle. Décompressez-la et donnez le fichier qu’elle contient.",
  "risk-zip-damaged": () => "L’archive est endommagée ou tronquée. Téléchargez-la de nouveau.",
};
