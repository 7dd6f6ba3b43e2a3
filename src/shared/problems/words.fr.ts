// The words around a problem's message, such as its severity and its place.

import type { Wording } from "../../languages/english.js";
import { FRENCH_FORMATS } from "../wording/formats.js";

const { count, quote } = FRENCH_FORMATS;

export const reporting: Wording["reporting"] = {
  severity: { error: "Erreur", warning: "Avertissement", note: "Remarque" },
  line: (line) => `ligne ${line}`,
  column: (header) => `colonne ${quote(header)}`,
  omitted: (more, code) => `… et ${count(more)} de plus du même type [${code}]`,
  moreLikeIt: (more) => `Il y en a ${count(more)} de plus du même genre.`,
  moreRows: (more) => `… et ${count(more)} de plus; tout figure dans les fichiers écrits par --out.`,
  standardInput: "entrée standard",
  nothingWritten: "Rien n’a été écrit.",
};
