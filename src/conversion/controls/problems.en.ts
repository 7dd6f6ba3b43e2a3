import { compared } from "../../market/columns/phrases.en.js";
import { decimal } from "../../shared/money.js";
import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { ControlFacts } from "./problems.js";
import { controlNames } from "./words.en.js";

const { figures, list, number } = ENGLISH_FORMATS;

function failure(facts: ControlFacts["control-failed"]): [fact: string, advice: string] {
  const { control, subject, expected, found } = facts;
  if (control === "market-balanced")
    return [
      `${subject}, with ${number(expected)} long and ${number(found)} short, difference ${number(decimal(found).minus(expected).abs().toFixed())}`,
      "Check that every member's positions are there. A part of the market can be rehearsed, but not as the whole.",
    ];
  if (control === "cleared-positions")
    return [
      `${subject}, with ${figures(found)} in the book and ${figures(expected)} at the clearing house`,
      "Look for a late trade, a transfer or a give-up, and check that both files are of the same day.",
    ];
  if (control === "open-interest")
    return [
      `${subject}, with ${figures(found)} converted and ${expected ? `an open interest of ${number(expected)}` : "no open interest given for the day"}`,
      "Check that every member's positions are there, and that both files are of the same day.",
    ];
  return [compared(facts), control === "published-price" ? "Check the CRA and BAX prices against the exchange's." : ""];
}

export const controlMessages: Messages<ControlFacts> = {
  "control-failed": (facts) => {
    const [fact, advice] = failure(facts);
    if (facts.control === "cleared-positions")
      return [`The book differs from the positions that the clearing house holds, for ${fact}.`, advice];
    return [`${controlNames[facts.control]}: not so for ${fact}.`, advice];
  },
  "published-price-missing": ({ contracts }) =>
    `The price files have BAX prices of day T, but none for ${list(contracts)}. Nothing confirms the CRA price there, so control 6 cannot pass. Add the exchange's price for each.`,
  "cleared-is-book": () =>
    "This is the book itself, so agreeing with it would prove nothing. Give the positions as the clearing house holds them.",
};
