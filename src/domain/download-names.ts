// The name of a file that the web page takes out of a run's folder.

import { baseName } from "./inputs.js";

/**
 * `corrections/cash.csv` becomes `bax-cra-1a2b3c4d-corrections-cash.csv`, so that it never takes the place of the
 * member's own `cash.csv`, or of other corrections.
 */
export const downloadName = (fingerprint: string, path: string): string =>
  `bax-cra-${fingerprint.slice(0, 8)}-${path.replaceAll("/", "-")}`;

/** Whether a file is ours of this name, in its folder or as it was downloaded. */
export function isOwnFile(path: string, name: string): boolean {
  const given = baseName(path);
  return given === name || (/^bax-cra-[0-9a-f]{8}-/.test(given) && given.endsWith(`-${name}`));
}
