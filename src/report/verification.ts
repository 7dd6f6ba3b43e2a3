import type { Control } from "../convert/control.js";
import type { IsoDate } from "../domain/dates.js";
import type { Terms } from "../domain/terms.js";
import type { Wording } from "../wording/en/english.js";
import type { Mode } from "./run.js";

/** What `verify` found out about a folder. */
export interface Verification {
  readonly files: number;
  /** Of the CSV files as they are now. */
  readonly fingerprint: string;
  readonly manifest: FolderIdentity | undefined;
  readonly signature: "none" | "not-checked" | "valid" | "wrong";
  /** The SHA-256 of the key that was given. */
  readonly key: string | undefined;
  /** Empty where there are no figures to work out again, or they could not be read. */
  readonly controls: readonly Control[];
}

/** What a folder's manifest says that it is. */
export interface FolderIdentity {
  readonly mode: Mode;
  readonly member: string | null;
  readonly terms: Terms;
  readonly estimated?: boolean | undefined;
  readonly options: { readonly priceDate: IsoDate };
}

/** Whose folder this is and of what kind of run, then exactly what was and was not shown of it. */
export function verificationSentences(
  { manifest, files, controls, signature, key = "" }: Verification,
  folder: string,
  isSound: boolean,
  { verification }: Wording,
): { identity: string; findings: string[] } {
  const identity = manifest ? verification.identity(manifest.mode, manifest.member) : verification.noIdentity;
  if (!isSound) return { identity, findings: [verification.unsound(folder)] };
  const hasFigures = controls.length > 0;
  return {
    identity,
    findings: [
      verification.sound(folder, files),
      ...(hasFigures ? [verification.recomputed] : []),
      ...(signature === "valid"
        ? [verification.signed(key)]
        : [
            signature === "none" ? verification.unsigned : verification.signatureNotChecked,
            verification.notCovered(hasFigures),
          ]),
    ],
  };
}
