import { compared } from "../../market/columns/phrases.en.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { RiskCheckFacts } from "./problems.js";

const { list } = ENGLISH_FORMATS;

export const riskCheckMessages: Messages<RiskCheckFacts> = {
  "risk-no-bax": () => "The file has no BAX futures. Check that it is CDCC's.",
  "risk-months-absent": ({ contracts }) =>
    `The file has nothing on ${list(contracts)}, nor on the matching CRA, so those months were not checked. Make sure that it is whole.`,
  "risk-check-failed": (facts) => `${compared(facts)}. Raise it with CDCC before loading this file.`,
};
