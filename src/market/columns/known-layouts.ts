// The vendors' layouts.

import type { KnownLayout } from "../../tables/profile.js";
import core from "./known-layouts/cme-core.json" with { type: "json" };
import coreWithIds from "./known-layouts/cme-core-with-ids.json" with { type: "json" };
import activity from "./known-layouts/gmi-activity.json" with { type: "json" };
import positions from "./known-layouts/gmi-positions.json" with { type: "json" };

/** The first that fits applies. */
export const KNOWN_LAYOUTS = [core, coreWithIds, activity, positions] as readonly KnownLayout[];
