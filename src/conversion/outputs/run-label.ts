// How a page or a workbook says which run it comes from.

import type { Wording } from "../../languages/english.js";
import { sha256Of } from "../../shared/bytes.js";
import { compareText } from "../../shared/collections.js";
import type { NewHash } from "../../shared/host.js";
import { baseName, type InputRecord } from "../../shared/inputs.js";
import type { Plan } from "../plan.js";

/** Enough to tell two runs apart at a glance. The sign-off has them all. */
const FINGERPRINT_DIGITS = 12;

export const dotted = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" · ");

export const whoseRun = ({ members }: Plan, { label, run }: Wording): string =>
  members.length === 1 && members[0] ? `${label.member} ${members[0].member}` : run.wholeRun(members.length);

/** For the margin of a printed sheet. */
export const runLabel = (time: string, fingerprint: string | undefined, { signOff, label }: Wording): string =>
  dotted(
    signOff.runOf(signOff.moment(time)),
    fingerprint && `${label.fingerprint} ${fingerprint.slice(0, FINGERPRINT_DIGITS)}…`,
  );

export const inputHashes = (inputs: readonly InputRecord[], { word, colon }: Wording): [string, string][] =>
  inputs.map(({ role, name, sha256 }) => [word.role[role] + colon + baseName(name), sha256]);

/** What `sha256sum FILES | cut -c1-64 | LC_ALL=C sort | sha256sum` gives. */
export const inputsDigest = (inputs: readonly InputRecord[], newHash: NewHash): string =>
  sha256Of(
    inputs
      .map(({ sha256 }) => `${sha256}\n`)
      .sort(compareText)
      .join(""),
    newHash,
  );
