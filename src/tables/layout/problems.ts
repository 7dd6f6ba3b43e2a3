// Profiles, and the options that stand in for one.

import type { None, Typed } from "../../shared/problems/common-facts.js";

export type ProfileForm =
  | "json"
  | "key"
  | "object"
  | "list"
  | "text"
  | "texts"
  | "number"
  | "mark"
  | "encoding"
  | "field"
  | "joined"
  | "twice"
  | "header"
  | "separator"
  | "order"
  | "role"
  | "flag"
  | "control"
  | "rows"
  | "starts"
  | "heading";

export interface ProfileFacts {
  "profile-invalid": { key: string; form: ProfileForm; fields: readonly string[] };
  "profile-wrong-kind": { match: string; fields: readonly string[] };
  "profile-column-absent": { match: string; absent: readonly string[]; headers: readonly string[] };
  "profile-field-missing": { match: string; fields: readonly string[]; headers: readonly string[] };
  "profile-column-unlisted": { match: string; header: string };
  "profile-unused": { patterns: readonly string[] };
  "table-absent": { table: number };
  "where-not-found": { header: string };
  "where-ambiguous": { header: string };
  "where-value-absent": { value: string; present: readonly string[] };
  "account-unused": None;
  "where-cell-error": { value: string };
  "profile-entry-unused": { match: string };
  "skip-names-future": Typed;
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ProfileFacts {}
}
