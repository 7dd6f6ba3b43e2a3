// A stored manifest, as far as verification relies on it. Every format ever released must go on passing here.

import { z } from "zod";
import { FORMAT_VERSION, MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { OPEN_CODES, recordedPoint, VERDICTS, type Verdict } from "../../conversion/verdict/open-points.js";
import { TERMS_SCHEMA } from "../../market/terms-file/terms-schema.js";
import { keysOf } from "../../shared/collections.js";
import { isIsoDate } from "../../shared/dates.js";
import { type StoredFolder, storedText } from "../../shared/folder/stored-folder.js";
import { isDecimalText } from "../../shared/money.js";
import { Refusal } from "../../shared/problems/problem.js";
import { objectIn } from "../../tables/containers/json.js";

const decimalText = z.string().refine(isDecimalText);

const SCHEMA = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  mode: z.enum(["convert", "dry-run", "reconcile", "amendment", "roll-call"]),
  member: z.string().nullable(),
  terms: TERMS_SCHEMA,
  estimated: z.boolean().optional(),
  changedTerms: z.array(z.string()),
  options: z.object({
    priceDate: z.string().refine(isIsoDate),
    fee: decimalText.nullable(),
    tolerance: decimalText.nullish(),
    xlsx: z.boolean().optional(),
    accountStatements: z.boolean().optional(),
    wholeMarket: z.boolean().optional(),
  }),
  previousPrices: z.record(z.string(), decimalText),
  totals: z.record(z.string(), z.unknown()),
  controls: z.array(z.object({ name: z.string(), status: z.string() })),
  fingerprint: z.string(),
  // The first release wrote only `reconciliation` of these, and with fewer keys.
  openInterest: z.record(z.string(), z.number()).optional(),
  signedBy: z.string().nullish(),
  members: z.array(z.unknown()).optional(),
  accountStatements: z.array(z.object({ account: z.string(), name: z.string() })).optional(),
  reconciliation: z.object({ corrections: z.number().optional(), rowsForReview: z.number().optional() }).optional(),
  clients: z.object({ fingerprint: z.string(), confirmations: z.array(z.object({ name: z.string() })) }).optional(),
  // Folders written before there was a verdict have none.
  verdict: z.enum(VERDICTS).optional(),
  openPoints: z
    .array(
      z.object({
        code: z.enum(keysOf(OPEN_CODES)),
        message: z.string().optional(),
        file: z.string().nullish(),
        waitsForDayT: z.boolean().optional(),
      }),
    )
    .optional(),
  // Only an amendment has these.
  oldFingerprint: z.string().nullish(),
  newFingerprint: z.string().nullish(),
  newVerdict: z.enum(VERDICTS).optional(),
  // Only a roll call has this.
  runFingerprint: z.string().nullish(),
  // Only an amendment and a roll call have this.
  dryRun: z.boolean().optional(),
});

export type StoredManifest = z.infer<typeof SCHEMA>;

/** `prefix` is empty for the top folder's, and like `members/0101/` for a member's. */
export function readManifest(folder: StoredFolder, prefix = ""): StoredManifest {
  const file = folder.nameOf(prefix + MANIFEST);
  const json = objectIn(storedText(folder, prefix + MANIFEST));
  const version = json?.formatVersion;
  if (typeof version === "number" && version > FORMAT_VERSION) throw new Refusal("format-newer", { version }, { file });
  const { data } = SCHEMA.safeParse(json);
  if (!data) throw new Refusal("verify-malformed", {}, { file });
  return data;
}

export const storedVerdict = ({ verdict, openPoints = [] }: StoredManifest): Verdict | undefined =>
  verdict && {
    verdict,
    openPoints: openPoints.map(({ code, message, file, waitsForDayT }) => ({
      ...recordedPoint(code, message, file ?? undefined),
      waitsForDayT,
    })),
  };
