import type { OpenFacts, OpenReason } from "../../verdict/open-points.js";

/** What is open, what closes it, and the same advice with its options for a terminal. */
export type OpenWords = readonly [open: string, closing: string, command?: string];

export type OpenMessages = { [Reason in OpenReason]: (facts: OpenFacts[Reason]) => OpenWords };
