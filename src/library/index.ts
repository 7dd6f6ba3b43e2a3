// All that `import "bax-cra"` gives. Whatever is named here must keep working in every later release.

export type { CommandJson } from "./command-json.js";
export { convert } from "./convert.js";
export { ConversionError } from "./error.js";
export type * from "./types.js";
