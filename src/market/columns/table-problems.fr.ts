// The table reader's problems, where their messages speak of fields, positions or contracts.

import { LIMITS } from "../../shared/limits.js";
import { FRENCH_FORMATS, printable } from "../../shared/wording/formats.js";
import { GROUPING_FIELDS, type Messages } from "../../shared/wording/messages.js";
import type { GlossaryFacts } from "../../tables/problems.js";
import { askForColumns, columnsSeen, draftAdvice, fieldList, fieldName, naming } from "./phrases.fr.js";
import { fieldLabel } from "./words.fr.js";

const { count, quote, quoted } = FRENCH_FORMATS;

const GUESSED_BY = {
  word: "car l’un de ses mots désigne ce champ",
  values: "d’après son contenu",
  fit: "car aucune autre colonne de ce nom ne contient de telles valeurs",
};

export const glossaryMessages: Messages<GlossaryFacts> = {
  "file-twice": ({ first }) =>
    `Le même fichier figure deux fois : celui-ci est identique à ${quote(first)}, et ses positions seraient doublées. Donnez-le une seule fois.`,
  "sheet-ignored": ({ sheet }) => [
    `La feuille ${quote(sheet)} semble contenir des lignes de BAX, mais n’a pas les colonnes requises et n’a pas été lue.`,
    "Si elle compte, choisissez-la aussi et indiquez ce que contiennent ses colonnes. Sinon, excluez-la.",
    'Si elle compte, donnez-lui sa propre entrée dans un profil. Sinon, inscrivez-la sous "ignoreSheets".',
  ],
  "column-missing": (lacking) => {
    const { fields, isWholeMarket, columns, role } = lacking;
    const forOneMember = isWholeMarket
      ? "Le fichier d’un seul membre n’est pas tout le marché : simulez sa conversion avec un simple bax-cra dry-run."
      : "Pour le fichier d’un seul membre, --member ID suffit.";
    const inTerminal = [
      `Aucune colonne trouvée pour : ${fieldList(fields)}.`,
      columnsSeen(lacking),
      fields.includes("member") && forOneMember,
      fields.includes("account") && "Pour le fichier d’un seul compte, --account ID suffit.",
      fields.includes("price") &&
        role === "received" &&
        'Si ses montants sont des espèces, et non la valeur de ses opérations, désignez-les avec --column cash_adjustment="EN-TÊTE".',
      columns.length > 1 &&
        `Pour cette seule exécution, désignez une colonne comme dans --column ${fields.at(-1)}="EN-TÊTE".`,
      draftAdvice(lacking),
    ];
    return ["", askForColumns(lacking), inTerminal.filter(Boolean).join(" ")];
  },
  "column-twice": ({ field, headers }) => [
    "",
    `Plusieurs colonnes pourraient servir pour ${quote(fieldLabel(field))}, et elles diffèrent : ${quoted(headers)}. Choisissez-en une, dans la liste qui la surmonte.`,
    `Plusieurs colonnes pourraient donner le champ ${fieldName(field)}, et elles diffèrent : ${quoted(headers)}. Choisissez avec ${headers
      .slice(0, 4)
      .map((header) => `--column ${field}="${printable(header)}"`)
      .join(" ou ")}.`,
  ],
  "column-not-found": ({ field, header }) =>
    `Aucun fichier ayant un champ ${fieldName(field)} n’a de colonne intitulée ${quote(header)}. Corrigez --column.`,
  "column-guessed": ({ field, header, by }) => [
    "",
    `${quote(header)} a été lue comme ${quote(fieldLabel(field))}, ${GUESSED_BY[by]}.`,
    `${quote(header)} a été lue comme le champ ${fieldName(field)}, ${GUESSED_BY[by]}. Pour le confirmer, ${naming(field, header)}.`,
  ],
  "row-contradicts": ({ field, header, other, value }) => [
    "",
    `${quote(header)} a été lue comme ${quote(fieldLabel(field))} d’après ce que les premières lignes contiennent sous ${quote(other)}. Cette ligne y porte ${quote(value)}, ce qui les contredit. Indiquez au-dessus de chacune des deux colonnes ce qu’elle contient.`,
    `${quote(header)} a été lue comme le champ ${fieldName(field)} d’après ce que les premières lignes contiennent sous ${quote(other)}. Cette ligne y porte ${quote(value)}, ce qui les contredit. Désignez la bonne colonne avec --column ${field}="EN-TÊTE".`,
  ],
  "cell-empty": ({ field }) => [
    "",
    `La cellule ${quote(fieldLabel(field))} est vide. ${GROUPING_FIELDS.includes(field) ? "Si la valeur ne figure qu’à la première ligne de chaque groupe, recopiez la colonne vers le bas. Si la ligne est un total sans libellé, excluez les lignes où elle est vide" : "Remplissez-la à chaque ligne, ou écartez la ligne si ce ne sont pas des données"}.`,
    `Le champ ${fieldName(field)} est vide. ${GROUPING_FIELDS.includes(field) ? 'S’il ne figure qu’à la première ligne de chaque groupe, inscrivez-le sous "fillDown" dans un profil. Si la ligne est un total sans libellé, écartez-la avec "drop": { "EN-TÊTE": "" }' : 'Remplissez-le à chaque ligne, ou inscrivez la ligne sous "skip" dans un profil si ce ne sont pas des données'}.`,
  ],
  "total-or-holding": ({ value }) => [
    `${quote(value)} peut être un identifiant ou un total : sa ligne porte un contrat, et ses chiffres sont les sommes d’autres lignes.`,
    "S’il s’agit d’un total, excluez les lignes qui portent cette valeur. Sinon, indiquez que le fichier n’a pas de lignes de total.",
    `S’il s’agit d’un total, inscrivez-le sous "drop" dans un profil; sinon, indiquez-y "totals": false.`,
  ],
  "id-like-total": ({ value }) =>
    `${quote(value)} a été lu comme un identifiant, car sa ligne porte un contrat. S’il s’agit d’un total, retirez la ligne.`,
  "quantity-fraction": ({ value }) =>
    `${quote(value)} n’est pas un nombre entier de contrats. Corrigez-le; si son séparateur marque les milliers, retirez-le.`,
  "quantity-too-large": ({ value }) =>
    `${quote(value)} dépasse la limite de ${count(LIMITS.contractsPerRow)} contrats par ligne. Vérifiez que la colonne est une quantité, et non un montant.`,
  "quantity-is-money": ({ value }) => [
    `${quote(value)} porte une marque monétaire; ce n’est donc pas un nombre de contrats.`,
    "Choisissez la colonne qui contient les contrats.",
    `Désignez la colonne des contrats avec --column quantity="EN-TÊTE".`,
  ],
  "profile-field-missing": (lacking) => [
    "",
    askForColumns(lacking),
    `L’entrée ${quote(lacking.match)} du profil ne donne aucune colonne pour : ${fieldList(lacking.fields)}. Dans "columns", écrivez l’en-tête après le champ, comme "${lacking.fields[0]}": "EN-TÊTE"; ou donnez une même valeur à toutes les lignes dans "set". ${columnsSeen(lacking)}`,
  ],
  "skip-names-future": ({ value }) => [
    "",
    `${quote(value)} a été écartée, mais nomme une échéance de BAX ou de CRA. Reprenez cette ligne, et excluez-la d’après l’une de ses valeurs.`,
    `Une ligne de la clé "skip" du profil correspond à ${quote(value)}, qui nomme une échéance de BAX ou de CRA. Précisez cette ligne, ou écartez celle du fichier avec "drop".`,
  ],
};
