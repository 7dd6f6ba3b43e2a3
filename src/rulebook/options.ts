// The options that only the rulebook's commands take.

import type { Command } from "../cli/shell/command.js";
import { type Arguments, DATE, FILE, many, one, TEXT } from "../cli/shell/options.js";
import type { Decimal } from "../shared/money.js";
import { Fault } from "../shared/problems/problem.js";
import { parseTimestamp } from "../tables/values/times.js";
import { commandWords as en } from "./commands.en.js";
import { commandWords as fr } from "./commands.fr.js";
import { LIKE_A_FRACTION, parseRate, parseSwapPrice } from "./rates.js";

const form = (name: keyof typeof en.forms) => ({ en: en.forms[name], fr: fr.forms[name] });

/** One rate in percent, or several in a list. A comma is a decimal mark unless the text has a point. */
const RATES = one(form("rates"), (text) => {
  const texts = text.trim().split(text.includes(".") ? /[\s,;]+/ : /,?\s+|;\s*/);
  const rates = texts.map(parseRate).filter((rate): rate is Decimal => !(rate instanceof Fault));
  const mayBeFractions = !text.includes("%") && rates.some((rate) => rate.abs().lt(LIKE_A_FRACTION));
  return rates.length === texts.length && !mayBeFractions ? rates : undefined;
});

export const RULEBOOK_OPTIONS = {
  on: DATE,
  fixings: FILE,
  announcements: FILE,
  cdor: many(RATES),
  "fixed-rate": one(form("rate"), (text) => {
    const [rate, another] = RATES.parse(text) ?? [];
    return another ? undefined : rate;
  }),
  "cdor-fixings": FILE,
  history: FILE,
  curve: FILE,
  price: one(form("swap-price"), (text) => {
    const price = parseSwapPrice(text);
    return price instanceof Fault ? undefined : price;
  }),
  tape: many(FILE),
  close: one(form("time"), (text) => {
    const stamp = parseTimestamp(text);
    return stamp?.date || stamp?.zone ? undefined : stamp?.time;
  }),
  front: many(TEXT),
};

export type RulebookArguments = Arguments<typeof RULEBOOK_OPTIONS>;
export type RulebookCommand = Command<keyof typeof en.commands, typeof RULEBOOK_OPTIONS>;
