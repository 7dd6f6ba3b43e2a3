// The vendors' layouts. The build takes in every JSON file of the folder, so adding one touches no code.

import type { KnownLayout } from "../../tables/profile.js";

declare global {
  interface ImportMeta {
    glob<Value>(pattern: string, options: { eager: true; import: "default" }): Record<string, Value>;
  }
}

/** In the order of their files' names. The first that fits applies. */
export const KNOWN_LAYOUTS: readonly KnownLayout[] = Object.values(
  import.meta.glob<KnownLayout>("./known-layouts/*.json", { eager: true, import: "default" }),
);
