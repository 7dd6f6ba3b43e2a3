import type { Control } from "../convert/control.js";
import type { IsoDate } from "../domain/dates.js";
import type { Terms } from "../domain/terms.js";
import type { Verdict } from "../verdict/open-points.js";
import { textIn } from "../wording/common/messages.js";
import type { Wording } from "../wording/en/english.js";
import { headlineOf, recordedVerdict } from "./headline.js";
import type { Mode } from "./run.js";
import { cautions } from "./run-tables.js";
import { verdictSentences } from "./verdict.js";

/** What `verify` found out about a folder. */
export interface Verification {
  /** Nothing was found wrong. Otherwise, all that its manifest says is only a claim. */
  readonly isSound: boolean;
  readonly files: number;
  /** Of the CSV files as they are now. */
  readonly fingerprint: string;
  readonly manifest: FolderIdentity | undefined;
  /** As the manifest records it. */
  readonly verdict: Verdict | undefined;
  readonly signature: "none" | "not-checked" | "valid" | "wrong";
  /** The SHA-256 of the key that was given. */
  readonly key: string | undefined;
  /** Empty where there are no figures to work out again, or they could not be read. */
  readonly controls: readonly Control[];
}

/** What a folder's manifest says that it is. */
export interface FolderIdentity {
  readonly mode: Mode | "amendment";
  readonly member: string | null;
  readonly terms: Terms;
  readonly estimated?: boolean | undefined;
  readonly options: { readonly priceDate: IsoDate };
  /** For an amendment. A fingerprint is null where its member had no folder in that run. */
  readonly oldFingerprint?: string | null | undefined;
  readonly newFingerprint?: string | null | undefined;
  readonly dryRun?: boolean | undefined;
  readonly newVerdict?: Verdict["verdict"] | undefined;
}

/** An amendment is, if either of its runs was. */
export const isOfDryRun = ({ mode, dryRun }: FolderIdentity): boolean =>
  mode === "amendment" ? !!dryRun : mode === "dry-run";

export const folderCautions = (folder: FolderIdentity, words: Wording): [string, string][] =>
  cautions(isOfDryRun(folder) ? "dry-run" : undefined, folder.terms, folder.options.priceDate, words, folder.estimated);

function identityOf({ manifest, isSound }: Verification, { verification }: Wording): string {
  if (!manifest) return verification.noIdentity;
  const { mode, member, oldFingerprint, newFingerprint } = manifest;
  return mode === "amendment"
    ? verification.amendment(isSound, member, isOfDryRun(manifest), oldFingerprint, newFingerprint)
    : verification.identity(isSound, mode, member);
}

/** Exactly what was and was not shown. `folder` is empty for loose files. */
function findingsOf(found: Verification, folder: string, words: Wording): string[] {
  const { isSound, files, controls, signature, key = "" } = found;
  const { verification } = words;
  const name = folder || verification.unnamed;
  if (!isSound) return [verification.unsound(name)];
  const verdict = recordedVerdict(found);
  const hasFigures = controls.length > 0;
  return [
    ...(verdict ? verdictSentences(verdict, words) : [words.verdict.none]),
    verification.sound(name, files),
    ...(hasFigures ? [verification.recomputed] : []),
    ...(signature === "valid"
      ? [verification.signed(key)]
      : [
          signature === "none" ? verification.unsigned : textIn(words.medium, verification.signatureNotChecked),
          verification.notCovered(hasFigures),
        ]),
  ];
}

/** All that the command and the page say of a folder. One that does not verify has nothing shown as passed. */
export function verificationAccount(found: Verification, folder: string, words: Wording) {
  const { isSound, manifest, controls } = found;
  const { verification, signOff } = words;
  return {
    headline: headlineOf(found, words),
    identity: identityOf(found, words),
    cautions: manifest ? folderCautions(manifest, words) : [],
    findings: findingsOf(found, folder, words),
    controls: isSound ? controls : controls.filter(({ status }) => status === "failed"),
    noteOf: ({ status }: Control): string => (status === "not-checked" ? verification.notChecked : ""),
    aboutFingerprint: isSound && (manifest?.mode === "reconcile" ? signOff.breaksOnly : verification.compare),
  };
}
