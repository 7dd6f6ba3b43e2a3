// The name of a file that the web page takes out of a run's folder.

import { baseName } from "../inputs.js";

/**
 * `corrections/cash.csv` becomes `bax-cra-1a2b3c4d_corrections_cash.csv`, so that it never takes the place of the
 * member's own `cash.csv`, or of other corrections.
 */
export const downloadName = (fingerprint: string, path: string): string =>
  `bax-cra-${fingerprint.slice(0, 8)}_${path.replaceAll("/", "_")}`;

/** A file's name, or for one that was downloaded, the name that it had in its folder. */
export const nameInFolder = (path: string): string => baseName(path).replace(/^bax-cra-[0-9a-f]{8}(_.*)?_/, "");
