// What the command and the page say of a folder that was verified.

import type { Control } from "../../conversion/controls/control.js";
import { headlineOf } from "../../conversion/verdict/headline.js";
import { verdictSentences } from "../../conversion/verdict/verdict-text.js";
import type { Wording } from "../../languages/english.js";
import { textIn } from "../../shared/wording/messages.js";
import { folderCautions, isOfDryRun, recordedVerdict, standingOf, type Verification } from "./verification.js";

function identityOf({ manifest, isSound }: Verification, { verification }: Wording): string {
  if (!manifest) return verification.noIdentity;
  const { mode, member, oldFingerprint, newFingerprint, runFingerprint } = manifest;
  if (mode === "roll-call") return verification.rollCall(isSound, member, runFingerprint);
  return mode === "amendment"
    ? verification.amendment(isSound, member, isOfDryRun(manifest), oldFingerprint, newFingerprint)
    : verification.identity(isSound, mode, member);
}

/** Says exactly what was proved, and what was not. `folder` is empty for loose files. */
function findingsOf(found: Verification, folder: string, words: Wording): string[] {
  const { isSound, files, controls, signature, key = "" } = found;
  const { verification } = words;
  const name = folder || verification.unnamed;
  if (!isSound) return [verification.unsound(name)];
  const verdict = recordedVerdict(found);
  const hasFigures = controls.length > 0;
  const noVerdict = found.manifest?.mode === "roll-call" ? [] : [words.verdict.none];
  return [
    ...(verdict ? verdictSentences(verdict, words) : noVerdict),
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

/** For a folder that does not verify, no check is shown as passed. */
export function verificationSummary(found: Verification, folder: string, words: Wording) {
  const { isSound, manifest, controls } = found;
  const { verification, signOff } = words;
  return {
    headline: headlineOf(standingOf(found), words),
    identity: identityOf(found, words),
    cautions: manifest ? folderCautions(manifest, words) : [],
    findings: findingsOf(found, folder, words),
    controls: isSound ? controls : controls.filter(({ status }) => status === "failed"),
    noteOf: ({ status }: Control): string => (status === "not-checked" ? verification.notChecked : ""),
    aboutFingerprint:
      isSound &&
      manifest?.mode !== "roll-call" &&
      (manifest?.mode === "reconcile" ? signOff.breaksOnly : verification.compare),
  };
}
