// The help and the messages that the rulebook's commands bring with them.

import type { AddOnFacts } from "../shared/problems/facts.js";
import type { Messages } from "../shared/wording/messages.js";
import { contractMessages } from "./contract/problems.en.js";
import { tapeMessages } from "./daily/problems.en.js";
import { finalMessages } from "./final/problems.en.js";
import { rulebookMessages } from "./problems.en.js";
import { swapMessages } from "./swaps/problems.en.js";

const problems: Messages<AddOnFacts> = {
  ...rulebookMessages,
  ...contractMessages,
  ...tapeMessages,
  ...finalMessages,
  ...swapMessages,
};

export const commandWords = {
  heading: "The exchange's other calculations:",
  commands: {
    contract: "Show the exchange's rules for a contract, and what the conversion does with it",
    "daily-settlement": "Estimate a day's settlement prices from its trades and quotes",
    "final-settlement": "Work out final prices, or follow a converted book to its end",
    "swap-price": "Work out a swap future's price from its fixings and a curve",
  },
  options: {
    on: "The day of a swap future's price, or as of which the rules are shown (by default the conversion date)",
    fixings: "The Bank of Canada's CORRA download, or any table of dates and rates",
    announcements: "For OIS: a table of the Bank of Canada's fixed announcement dates",
    cdor: "For a BAX: three-month CDOR in percent, or all the banks' quotes",
    "fixed-rate": "The contract's fixed rate, in percent",
    "cdor-fixings": "A table of date and rate: three-month CDOR on each reset date",
    history: "A table of date and settlement_price, from the first trade date",
    curve: "A table of date, discount and projection: the factors as of --on",
    price: "In place of --curve: find the A that this price implies",
    tape: "Files of one day's trades and quotes: tables, or captures of the HSVF feed",
    close: "The time of the close, in Montréal (default: 15:00)",
    front: "The front month of BAX or CRA, where the prices have no open interest",
    // Two common options mean something else here.
    out: "The file to write. It appears whole or not at all",
    "price-date": "Rehearse on the prices of this day (YYYY-MM-DD), or date a tape that has only times",
  },
  /** What is asked for when an option's value cannot be read. */
  forms: {
    rates: "a rate in percent, such as 4.9625, or several with spaces between them",
    rate: "a rate in percent, such as 1.25, with a % sign if it is below 0.1",
    "swap-price": "a price from 50 to 150, such as 101.599",
    time: "a time of day in Montréal, such as 13:00",
  },
  problems,
};
