import { ENGLISH_FORMATS } from "../../shared/wording/formats.js";
import type { Messages } from "../../shared/wording/messages.js";
import type { InputFacts } from "./problems.js";

const { count, price, quote } = ENGLISH_FORMATS;

export const inputMessages: Messages<InputFacts> = {
  "open-interest-conflict": ({ contract, otherLine, otherFile }) =>
    `${contract} has another open interest on line ${otherLine}${otherFile ? ` of ${otherFile}` : ""}. Keep one row for each contract and day.`,
  "previous-price-far": ({ member, account, contract, price: own, settlement }) => [
    `A lot of ${contract} in account ${quote(account)} of member ${quote(member)} has the previous price ${price(own)}, more than 0.25 from the previous settlement of ${price(settlement)}. It may be an average cost.`,
    "Give each lot its own trade date and trade price, or have that column ignored.",
    `Give each lot its own trade_date and trade_price, or list that column under "ignore" in a profile.`,
  ],
  "lot-old-price": ({ contract, price: own }) => [
    `A lot of ${contract} that was not traded on the price date is marked from ${price(own)}, which seems to be its trade price. It should be marked from the previous settlement.`,
    "Have that column read as the lot's trade price, and the dates as its trade date.",
    "Give that column as trade_price in place of previous_price, and the dates as trade_date.",
  ],
  "price-missing": ({ cra, bax, date: day }) =>
    `There is no settlement price for ${cra} on ${day}, and ${bax} is held. Add it to the prices.`,
  "price-jump": ({ contract, price: found, previous }) => [
    `${contract} comes to ${price(found)}, more than 0.25 from its previous settlement of ${price(previous)}.`,
    "Check that BAX prices were not given as CRA prices.",
  ],
  "previous-price-missing": ({ contract, lots, member, account }) =>
    `${contract} has no previous price for ${count(lots)} ${lots === 1 ? "lot" : "lots"}, first in account ${quote(account)} of member ${quote(member)}, while other lots have one. Add the day before's BAX settlement prices, or remove every previous price to skip the mark-to-market.`,
  "account-unmapped": ({ member, account }) => [
    `Account ${quote(account)} of member ${quote(member)} is not in the table of clearing accounts, and keeps its name.`,
    "Add a row for it, even if it is its own clearing account.",
  ],
  "account-mapped-twice": ({ account, other, otherLine, otherFile }) =>
    `Account ${quote(account)} already belongs to ${quote(other)}, on line ${otherLine}${otherFile ? ` of ${otherFile}` : ""}. Give each account one clearing account.`,
};
