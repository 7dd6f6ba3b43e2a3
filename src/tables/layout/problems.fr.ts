import { baseName } from "../../shared/inputs.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import { MOST_IMPLIED_DECIMALS } from "../profile.js";
import type { Misfit, NearestEntry, ProfileFacts, ProfileForm } from "./problems.js";

const { list, quote, quoted } = FRENCH_FORMATS;

const FORMS: Record<ProfileForm, string> = {
  json: "n’est pas un objet JSON. Vérifiez ses virgules et ses guillemets",
  key: "n’est pas une clé de profil. Une entrée peut avoir match, sheet, ignoreSheets, encoding, separator, columnStarts, table, header, headerRows, columns, set, values, where, drop, ignore, skip, fillDown, heading, across, decimalMark, dateOrder, impliedDecimals, overpunch, totals, trailers, accept et confirmed",
  object: "doit être un objet, entre accolades",
  list: "doit être une liste, entre crochets",
  text: "doit être un texte entre guillemets",
  texts: "doit être un texte entre guillemets, ou une liste de tels textes",
  number: "doit être un nombre entier à partir de 1",
  mark: 'doit être "." ou ","',
  encoding: "doit nommer un encodage, comme windows-1252, macintosh ou cp850",
  header: 'doit être un numéro de ligne, ou "none"',
  separator: 'doit être ",", ";", "\\t" ou "|"',
  order: 'doit être "dmy", "mdy" ou "ymd"',
  role: 'doit être "positions", "prices", "cleared", "received", "accounts" ou "open-interest"',
  flag: "doit être true ou false, sans guillemets",
  rows: "doit être 1 ou 2",
  decimals: `doit être un nombre entier de 0 à ${MOST_IMPLIED_DECIMALS}`,
  starts: "doit être une liste de nombres entiers à partir de 1, en ordre croissant",
  heading: 'doit avoir un * à la place de la valeur, comme dans "Compte *"',
  control: "ne peut pas être accepté. Corrigez ce qui a fait échouer le contrôle",
  field: "n’est pas un champ. Les champs sont",
  joined: "doit nommer une seule colonne. Seuls le membre et le compte peuvent en réunir plusieurs",
  twice: 'figure aussi dans "columns". Ne gardez que l’un des deux',
};

function misfitText(misfit: Misfit): string {
  switch (misfit.why) {
    case "role":
      return `son "for" vaut ${misfit.wanted}, et le fichier a été donné comme ${misfit.given}`;
    case "name":
      return 'son "match" ne correspond pas au nom du fichier';
    case "sheet":
      return `le fichier n’a pas de feuille ${quoted(misfit.sheets)}`;
    case "columns":
      return `le fichier n’a pas de colonne ${quoted(misfit.absent)}`;
    case "ours":
      return 'le fichier a une disposition de cet outil, que seule change une entrée dotée d’un "match"';
    case "other-table":
      return "elle décrit des champs ou une disposition que le fichier n’a pas";
  }
}

export const nearestText = ({ entry, file, misfit }: NearestEntry): string =>
  `L’entrée ${quote(entry)} est la plus proche de ${quote(baseName(file))}, mais ${misfitText(misfit)}.`;

export const profileMessages: Messages<ProfileFacts> = {
  "profile-invalid": ({ key, form, fields }) => [
    "",
    `Ce profil est illisible${key ? `, à cause de sa clé ${quote(key)}` : ""}. Retirez-le, confirmez chaque fichier ici, puis enregistrez-en un nouveau.`,
    `${key ? quote(key) : "Le profil"} ${FORMS[form]}${form === "field" ? ` ${fields.join(", ")}` : ""}.`,
  ],
  "profile-wrong-kind": ({ match, fields }) => [
    "",
    "Le profil décrit sous ce nom un autre type de fichier. Placez le fichier dans la bonne case, ou recommencez sa lecture.",
    `L’entrée ${quote(match)} du profil correspond au nom de ce fichier, mais donne des champs que ce type de fichier n’a pas : ${list(fields)}. Précisez son "match", ou placez ces colonnes dans "ignore".`,
  ],
  "profile-column-absent": ({ match, absent, headers }) => [
    "",
    `Ce fichier n’a pas la colonne ${quoted(absent)}, qu’il devait avoir. Indiquez au-dessus de chaque colonne ce qu’elle contient, ou recommencez sa lecture.`,
    `L’entrée ${quote(match)} du profil nomme ${quoted(absent)}, que ce fichier n’a pas. Ses en-têtes sont ${quoted(headers)}. Corrigez le profil, ou exportez le fichier comme avant.`,
  ],
  "profile-decimals-unused": ({ match, field }) => [
    "",
    "Des décimales sont indiquées pour autre chose qu’un nombre de ce fichier. Retirez cette indication.",
    `L’entrée ${quote(match)} du profil donne "impliedDecimals" pour le champ ${field}, mais aucune colonne de nombres n’est lue comme tel. Nommez le champ comme dans "columns".`,
  ],
  "known-layout": ({ name, source }) => [
    `Le fichier a été lu selon la disposition connue ${quote(name)}, tirée de ${source}. Aucun fichier réel d’une firme n’a été essayé avec cette disposition.`,
    "Vérifiez chaque colonne avant de la confirmer.",
    "Pour la vérifier ou la modifier, enregistrez-la avec --save-profile.",
  ],
  "profile-column-unlisted": ({ match, header }) => [
    "",
    `La colonne ${quote(header)} n’était pas là quand cette disposition a été confirmée. Indiquez ce qu’elle contient, ou qu’elle est à ignorer.`,
    `L’entrée ${quote(match)} du profil ne dit pas ce qu’est ${quote(header)}. Placez cette colonne dans "columns" si elle est un champ ou une partie du compte, dans "where" avec les valeurs des lignes à garder, ou dans "ignore" si elle est sans importance.`,
  ],
  "profile-unused": ({ nearest }) =>
    `Aucune entrée du profil ne correspond à un tableau lu; le profil n’a donc rien changé.${nearest ? ` ${nearestText(nearest)}` : ""}`,
  "table-absent": ({ table }) => [
    `Le profil demande le tableau ${table}, et le fichier en compte moins.`,
    "Recommencez sa lecture.",
    `Corrigez "table".`,
  ],
  "where-not-found": ({ header }) => `Aucun fichier n’a de colonne intitulée ${quote(header)}. Corrigez --where.`,
  "where-ambiguous": ({ header }) => [
    `Plusieurs colonnes s’intitulent ${quote(header)}; on ne sait donc pas quelles lignes garder.`,
    "Recommencez sa lecture.",
    "Désignez la colonne par son rang, comme #3.",
  ],
  "where-value-absent": ({ value, present }) => [
    `Aucune ligne ne porte ${quote(value)} dans cette colonne, qui contient ${quoted(present)}.`,
    "Vérifiez quelles valeurs sont gardées.",
    `Vérifiez l’orthographe dans --where, ou dans la clé "where" du profil.`,
  ],
  "account-unused": () =>
    "--account sert à un fichier sans colonne de compte, et tous les fichiers en ont une. Pour ne garder que les lignes d’un compte, utilisez --where.",
  "where-cell-error": ({ value }) =>
    `Cette cellule contient ${value === "#FORMULA" ? "une formule jamais calculée" : `l’erreur ${quote(value)}`}; le filtre ne peut donc pas dire si sa ligne compte. Corrigez la cellule, ou recalculez le classeur et enregistrez-le.`,
  "profile-entry-unused": ({ match }) => [
    `L’entrée ${quote(match)} du profil écarte des lignes ou donne un sens à des valeurs, et ne correspond à aucun fichier.`,
    "Si elle visait celui-ci, faites ici la même chose. Confirmez ensuite ce fichier.",
    `Si elle vise celui-ci, qui n’a pas d’entrée, corrigez ses en-têtes. Sinon, donnez-lui un "match".`,
  ],
};
