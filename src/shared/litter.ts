// What Windows, macOS and spreadsheets leave beside files that were only looked at, downloaded or zipped.

const FILE = /^(desktop\.ini|(eh)?thumbs\.db|\.DS_Store|\._.+|~\$.+|\.~lock\..+#|.+[:\uf03a]Zone\.Identifier)$/i;
const FOLDER = "__MACOSX";

/** Windows shows the colon of `:Zone.Identifier` as U+F03A. */
export const isLitter = (name: string, isFolder = false): boolean => name === FOLDER || (!isFolder && FILE.test(name));

/** For the path of a file in an archive. */
export const isLitterPath = (path: string): boolean =>
  path.split(/[/\\]/).some((name, depth, names) => isLitter(name, depth < names.length - 1));
