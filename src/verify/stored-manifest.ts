// A stored manifest, as far as verification relies on it. Every format ever released must go on passing here.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { isIsoDate } from "../domain/dates.js";
import { isDecimalText } from "../domain/money.js";
import { Refusal } from "../domain/problems/problem.js";
import { asRefusal } from "../read/bytes/source.js";
import { objectIn, TERMS_SCHEMA } from "../read/terms.js";
import { FORMAT_VERSION, MANIFEST } from "../write/manifest.js";

const decimalText = z.string().refine(isDecimalText);

const SCHEMA = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  mode: z.enum(["convert", "dry-run", "reconcile"]),
  member: z.string().nullable(),
  terms: TERMS_SCHEMA,
  changedTerms: z.array(z.string()),
  options: z.object({ priceDate: z.string().refine(isIsoDate), fee: decimalText.nullable() }),
  previousPrices: z.record(z.string(), decimalText),
  totals: z.record(z.string(), z.unknown()),
  controls: z.array(z.object({ name: z.string(), status: z.string() })),
  fingerprint: z.string(),
});

export type StoredManifest = z.infer<typeof SCHEMA>;

export function readManifest(folder: string): StoredManifest {
  const file = join(folder, MANIFEST);
  let json: Record<string, unknown> | undefined;
  try {
    json = objectIn(readFileSync(file, "utf8"));
  } catch (error) {
    throw asRefusal(error, file);
  }
  const version = json?.formatVersion;
  if (typeof version === "number" && version > FORMAT_VERSION) throw new Refusal("format-newer", { version }, { file });
  const { data } = SCHEMA.safeParse(json);
  if (!data) throw new Refusal("verify-malformed", {}, { file });
  return data;
}
