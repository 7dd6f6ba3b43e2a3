// What comparing needs of a verified folder's manifest. Every format ever released must go on passing here.

import { z } from "zod";
import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import type { PricedMonth } from "../../conversion/results.js";
import type { CsvFile } from "../../market/columns/own-files.js";
import { looseId } from "../../market/positions.js";
import { LEVELS } from "../../reconcile/entries.js";
import { Amount } from "../../shared/amount.js";
import { storedText } from "../../shared/folder/stored-folder.js";
import type { InputRecord } from "../../shared/inputs.js";
import { decimal, isDecimalText } from "../../shared/money.js";
import { Refusal } from "../../shared/problems/problem.js";
import { objectIn } from "../../tables/containers/json.js";
import { monthsIn } from "../verify/read-back.js";
import type { VerifiedFolder } from "../verify/verified-folder.js";
import type { ComparedRun, Pair } from "./comparison.js";

const amount = z.string().refine(isDecimalText).transform(decimal).transform(Amount.of);

const SCHEMA = z.object({
  options: z.record(z.string(), z.unknown()),
  inputs: z.array(z.object({ role: z.custom<InputRecord["role"]>(), name: z.string(), sha256: z.string() })),
  totals: z.object({
    long: z.number(),
    short: z.number(),
    cashAdjustment: amount,
    markToMarket: amount.nullable(),
    fee: amount.nullable(),
  }),
  reconciliation: z
    .object({
      compared: z.array(z.object({ kind: z.string(), level: z.enum(LEVELS).default("position") })),
      membersCompared: z.array(z.string()).optional(),
    })
    .optional(),
});

export type Details = z.infer<typeof SCHEMA>;

export function detailsOf(folder: VerifiedFolder): Details {
  const { data } = SCHEMA.safeParse(objectIn(storedText(folder, MANIFEST)));
  if (!data) throw new Refusal("folder-unverified", {}, { file: folder.nameOf(MANIFEST) });
  return data;
}

export const isWholeMarket = (folder: VerifiedFolder): boolean =>
  folder.manifest.mode === "convert" || detailsOf(folder).options.wholeMarket === true;

/** A run's top folder, or a member's. */
export interface StoredRun extends ComparedRun {
  readonly folder: VerifiedFolder;
  readonly months: readonly PricedMonth[];
  readonly totals: Details["totals"];
}

/** The old run and the new one. A member's is undefined in a run where it has no folder. */
export type Runs = Pair<StoredRun | undefined>;

export function storedRun(folder: VerifiedFolder): StoredRun {
  const { mode, fingerprint, terms, options, estimated = false, previousPrices } = folder.manifest;
  return {
    ...detailsOf(folder),
    folder,
    months: monthsIn(folder, terms),
    isDryRun: mode === "dry-run",
    fingerprint,
    terms,
    priceDate: options.priceDate,
    isEstimated: estimated,
    previousPrices,
  };
}

/** Whether one of the files has other bytes, or only one of the two folders is there. */
export const differIn = ({ before, after }: Pair<StoredRun | undefined>, ...files: CsvFile[]): boolean =>
  files.some((file) => before?.folder.hashes.get(file) !== after?.folder.hashes.get(file));

/** The member that `--member` named, if it was given. */
export const onlyMemberOf = ({ options }: Pick<ComparedRun, "options">): string | undefined =>
  typeof options.member === "string" ? options.member : undefined;

export function requireOneMember({ before, after }: Pair<string | undefined>, newFolder: string): void {
  if (before !== undefined && after !== undefined && looseId(before) !== looseId(after))
    throw new Refusal("compare-other-member", { member: before }, { file: newFolder });
}
