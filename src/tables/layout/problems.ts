// Profiles, and the options that stand in for one.

import type { None } from "../../shared/problems/common-facts.js";
import type { KnownLayout } from "../profile.js";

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
  | "decimals"
  | "starts"
  | "heading";

/** What keeps an entry from fitting a table. */
export type Misfit =
  | { why: "role"; wanted: string; given: string }
  | { why: "sheet"; sheets: readonly string[] }
  | { why: "columns"; absent: readonly string[] }
  | { why: "name" | "ours" | "other-table" };

export interface NearestEntry {
  readonly entry: string;
  readonly file: string;
  readonly misfit: Misfit;
}

export interface ProfileFacts {
  "profile-invalid": { key: string; form: ProfileForm; fields: readonly string[] };
  "profile-wrong-kind": { match: string; fields: readonly string[] };
  "profile-column-absent": { match: string; absent: readonly string[]; headers: readonly string[] };
  "profile-decimals-unused": { match: string; field: string };
  "known-layout": Pick<KnownLayout, "name" | "source">;
  "profile-column-unlisted": { match: string; header: string };
  "profile-unused": { nearest: NearestEntry | undefined };
  "table-absent": { table: number };
  "where-not-found": { header: string };
  "where-ambiguous": { header: string };
  "where-value-absent": { value: string; present: readonly string[] };
  "account-unused": None;
  "where-cell-error": { value: string };
  "profile-entry-unused": { match: string };
}

declare module "../../shared/problems/facts.js" {
  interface ProblemFacts extends ProfileFacts {}
}
