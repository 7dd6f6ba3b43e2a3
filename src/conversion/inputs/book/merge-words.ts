// The words that tell rows apart which must not be added together.

import { groupBy } from "../../../shared/collections.js";
import { headerKey } from "../../../tables/values/headers.js";
import { phraseOf, wordKey, wordsOf } from "../../../tables/values/words.js";

/** In each family, words of two different meanings must not share a holding. */
const FAMILIES: readonly {
  readonly meanings: readonly RegExp[];
  readonly letters: readonly string[];
  readonly header: RegExp;
}[] = [
  {
    meanings: [
      /\b(sod|bod|start|begin|beginning|debut|open|opened|opening|ouverture|ouverte?|initiale?|prior|previous|yesterday|hier|veille|intraday|itd)\b/,
      /\b(eod|cob|end|ending|fin|finale?|close|closed|closing|cloture|fermeture|fermee?|liquidation|liquidative|current|courante?|today|aujourd)\b/,
    ],
    letters: ["o", "cf"],
    header: /open|ouvert|effe[ct]|^oc$/,
  },
  {
    meanings: [
      /\b(firm|firme|house|maison|prop|proprietary|propre)\b/,
      /\b(clients?|customers?|cust|clientele|omnibus|seg)\b/,
      /\b(mm|market maker|mainteneur|teneur)\b/,
    ],
    letters: ["fhp", "c", "m"],
    header: /acc(oun)?t|compte|origin|capacity/,
  },
];

/** A longer text is a comment, in which any word may turn up. */
const MOST_WORDS = 5;

/** A number for sorting, a date, a time or a contract, as in `1-Summary`, `SOD 06:00` and `BAXU24 Total`. */
const CODES = /^\d\d?\W+(?=\p{L})|\b\d+([-/:.h]\d+)+\b|[\s_-]20\d{6}$|\b(BAX|CRA)\w+/giu;
const withoutCodes = (value: string): string => value.replace(CODES, "").trim();

/** The word in a cell, or undefined for a number, an id, a date or a time. Beside digits, as in `SOD 06:00`, only a known word counts. */
export function wordIn(value: string): string | undefined {
  if (!/\d/.test(value)) return value.toLowerCase();
  const word = withoutCodes(value);
  if (word === "" || /\d/.test(word)) return undefined;
  const words = phraseOf(word);
  const isKnown = isTotalWord(word) || FAMILIES.some(({ meanings }) => meanings.some((meaning) => meaning.test(words)));
  return isKnown ? word.toLowerCase() : undefined;
}

/** Two of the values that are known to matter, such as start and end of day, or firm and client. */
export function valuesThatMatter(values: readonly string[], header: string): [string, string] | undefined {
  for (const family of FAMILIES) {
    const meaningOf = (value: string): number => {
      const words = wordsOf(withoutCodes(value));
      const text = words.join(" ");
      // A single letter means something only under a header that says what.
      if (text.length === 1)
        return family.header.test(headerKey(header))
          ? family.letters.findIndex((letters) => letters.includes(text))
          : -1;
      return words.length > MOST_WORDS ? -1 : family.meanings.findIndex((meaning) => meaning.test(text));
    };
    const byMeaning = groupBy(values, meaningOf);
    byMeaning.delete(-1);
    const [first, second] = byMeaning.values();
    if (first && second) return [first[0], second[0]];
  }
  return undefined;
}

/** A word that says by itself that its row sums others. */
export const isSummaryWord = (word: string): boolean =>
  /^(summary|sommaire|resume|synthese|aggregated?|agrege|consolidated|consolide|cumul|(sub|sous)total|all|tous)$/.test(
    wordKey(withoutCodes(word)),
  );

export const isTotalWord = (word: string): boolean =>
  isSummaryWord(word) || /^tota(l|ux)$/.test(wordKey(withoutCodes(word)));

/** Whether a header names an account, or an account's type. */
export function namesAnAccount(header: string): boolean {
  const words = phraseOf(header);
  return (
    /account|acct|compte|\b(acc|a c|client|customer|portfolio|portefeuille|fund|fonds|origin|origine|capacity|owner|titulaire)\b/.test(
      words,
    ) &&
    !/\b(order|ordre|ord|trade|ref|reference|time|date|manager|gestionnaire|exec|executive|rep|price|prix|value|valeur)\b/.test(
      words,
    )
  );
}
