// What a table of fixings, and one of announcement dates, look like.

import type { Has, Shape } from "../../table/match-header.js";
import { LESSER_DATES, TRADE_DATE } from "../../values/header-names.js";
import type { Field } from "../../values/headers.js";
import { fieldFinder, namesFor } from "../../values/headers.js";

const lacking = (needed: readonly Field[]) => (has: Has) => needed.filter((field) => !has(field));

const FIXING_NAMES = { date: "effective date, fixing date, observation date, rate date, day, jour, date d'effet" };
const LIKE_CORRA = /corra|rate|taux|fixing|^(value|valeur)$/;
/** The Bank's download has other figures about CORRA, and the Bank publishes other rates. */
const NOT_CORRA =
  /date|volume|submit|trim|percentile|centile|status|statut|method|index|indice|compound|compos|term|target|cible|bank|banque|prime|policy|directeur|cdor|sofr/;

export function fixingsShape(): Shape {
  const fields: Field[] = ["date", "rate"];
  const usual = fieldFinder(namesFor(fields, FIXING_NAMES), `${LESSER_DATES}, ${TRADE_DATE}`);
  return {
    role: "fixings",
    fields,
    fieldOf(key, header) {
      if (header.some((other) => usual(other, header) === "rate")) return usual(key, header);
      return usual(key, header) ?? (LIKE_CORRA.test(key) && !NOT_CORRA.test(key) ? "rate" : undefined);
    },
    missing: lacking(fields),
  };
}

const ANNOUNCEMENT_NAMES = {
  date: `dates, announcement, announcements, announcement date, announcement dates, fixed announcement date, fad,
    meeting date, decision date, annonce, date d'annonce, dates d'annonce, date d'annonce préétablie`,
  type: "kind, announcement type, type d'annonce, nature",
};

export function announcementsShape(): Shape {
  const fields: Field[] = ["date", "type"];
  return {
    role: "announcements",
    fields,
    fieldOf: fieldFinder(namesFor(fields, ANNOUNCEMENT_NAMES), LESSER_DATES),
    missing: lacking(["date"]),
  };
}
