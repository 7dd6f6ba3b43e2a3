import { FRENCH_FORMATS } from "../common/formats.js";
import type { Wording } from "../en/english.js";
import { fieldName } from "./phrases.js";

const { count, list, quote, quoted } = FRENCH_FORMATS;

export const receipts: Wording["receipts"] = {
  heading: "Ce qui a été lu",
  notes: "Remarques",
  ownRowsOnly: "Pour un fichier de positions, seules les lignes de ce membre sont comptées ici.",
  rowsUsed: (used, rows) => `${count(used)} ${used < 2 ? "ligne utilisée" : "lignes utilisées"} sur ${count(rows)}.`,
  setAside: "Écartées",
  columnsIgnored: "Colonnes ignorées",
  readAs: (role) => `lu comme fichier de type « ${role.toLowerCase()} »`,
  sheet: (name) => `La feuille est ${quote(name)}.`,
  otherSheets: (names) => `Feuilles non lues : ${quoted(names)}.`,
  encoding: (name) => `L’encodage est ${name}.`,
  header: (line, table) => `L’en-tête${table > 1 ? ` du tableau ${table}` : ""} est à la ligne ${line}.`,
  noHeader: "Il n’y a pas d’en-tête; les colonnes sont donc désignées par leur rang.",
  profile: (match) => `L’entrée ${quote(match)} du profil s’applique.`,
  fixed: (field, value) => `Toutes les lignes ont ${quote(value)} pour ${fieldName(field)}.`,
  messageTypes: (counts) => `Chaque ligne est un enregistrement du flux. Par type : ${counts.join(", ")}.`,
  missing: (fields) => `Aucune colonne trouvée pour : ${list(fields.map(fieldName))}.`,
  stopped: (rows) =>
    rows === 0
      ? "Aucune ligne n’a été lue."
      : `La lecture s’est arrêtée après ${count(rows)} ${rows < 2 ? "ligne" : "lignes"}.`,
  firstRows: "Les premières lignes, telles qu’elles ont été comprises :",
  saved: (file) =>
    `Le profil est dans ${file}. Remplissez tout champ vide, et placez toute colonne que nomme un message sous "columns", "where" ou "ignore". Ajoutez ensuite --profile ${file} à votre commande.`,
  notSaved: "Aucun profil n’a été écrit, faute d’un tableau unique à décrire.",
  label: {
    column: "Colonne",
    readAs: "Lue comme",
    examples: "Premières valeurs",
    fate: "Traitement",
    rows: "Lignes",
    lines: "Numéros",
    line: "Ligne",
  },
  use: { read: "lue", filter: "(filtre)", ignored: "(ignorée)" },
  fate: {
    used: "Utilisées",
    header: "En-tête",
    title: "Titre",
    blank: "Ligne vide",
    "ruled-line": "Trait de séparation",
    total: "Ligne de total",
    trailer: "Enregistrement de fin",
    "filtered-out": "Écartées par le filtre",
    "other-table": "Autre tableau",
    "other-member": "Autre membre",
    "other-product": "Autre produit",
    "other-record": "Autre type d’enregistrement",
    "not-needed": "Autre jour ou échéance",
    "no-price": "Sans prix",
    "zero-quantity": "Opérations de quantité nulle",
    repeated: "Doublons",
    cancelled: "Annulées",
    reversed: "Contrepassées ou contrepassations",
    "ordinary-trade": "Opérations ordinaires",
    flat: "Aucun contrat détenu",
    "not-compared": "Non comparées",
    refused: "Refusées",
  },
};
