import { fieldName } from "../../market/columns/phrases.fr.js";
import { FRENCH_FORMATS } from "../../shared/wording/formats.js";
import { nearestText } from "../../tables/layout/problems.fr.js";
import type { drafts as english } from "./words.en.js";

const { list, quote, quoted } = FRENCH_FORMATS;

export const drafts: typeof english = {
  heading: "Ce que dit l’ébauche de profil, à vérifier",
  ignores: (header, examples) =>
    `Elle ignore la colonne ${quote(header)}${examples.length > 0 ? `, qui contient ${quoted(examples)}` : ""}.`,
  skips: (line) => `Elle saute la ligne ${quote(line)}.`,
  drops: (header, values) =>
    `Elle exclut les lignes où ${quote(header)} vaut ${list(values.map(quote), values.length)}.`,
  leavesOutSheet: (name) => `Elle exclut la feuille ${quote(name)}.`,
  guesses: (header, field) => `Elle devine que ${quote(header)} contient le champ ${quote(field)}.`,
  unfilled: (field) =>
    `À régler : elle n’a pas de colonne pour ${fieldName(field)}. Nommez-en une avec --column ${field}="EN-TÊTE".`,
  undecided: (header) =>
    `À régler : un message nomme la colonne ${quote(header)}. Refaites l’ébauche sous un autre nom, avec l’option qu’il conseille. Ou, si la colonne est sans importance, placez-la sous "ignore".`,
  unchecked: "Le fichier n’a pas été lu jusqu’au bout; rien n’a donc vérifié que ces colonnes peuvent être ignorées.",
  nothingLeftOut: "Elle n’ignore, ne saute et ne devine rien.",
  saved: (file) =>
    `Le profil est dans ${file}. Si tout cela est exact, relancez avec --profile ${file} au lieu de --save-profile.`,
  savedUnfinished: (file) =>
    `Le profil est dans ${file}. Réglez ce que signalent les messages, puis relancez avec --profile ${file} au lieu de --save-profile.`,
  nearest: nearestText,
  savedUnchanged: (file) => `Aucune nouvelle entrée n’a été ébauchée. Le profil est dans ${file}.`,
};
