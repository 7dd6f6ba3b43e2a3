// Whose a position or a side of a trade is, and who stands against it.

import { memoize } from "../../shared/memo.js";
import { Refusal } from "../../shared/problems/problem.js";
import { looseId } from "../positions.js";
import type { Terms } from "../terms.js";
import type { FixFields, FixMessage, FixSide } from "./message.js";

const ROLES = {
  clearingFirm: "4",
  contraFirm: "17",
  contraClearingFirm: "18",
  customerAccount: "24",
  positionAccount: "38",
};

export interface Owner {
  readonly member: string;
  readonly account: string;
}

export interface SideParties extends Owner {
  readonly counterparty: string;
  /** The side only describes who stands against the other, and is no trade of ours. */
  readonly isCounterparty: boolean;
}

/** The first FIXML schemas spell the role out. */
const hasRole = (party: FixFields, role: string): boolean => (party.R ?? party.Role) === role && !!party.ID;

/** A party may be named a second time by its legal entity identifier, whose source is N. */
function idsIn(parties: readonly FixFields[], role: string): string[] {
  const named = parties.filter((party) => hasRole(party, role));
  const own = named.filter(({ Src }) => Src !== "N");
  return [...new Set((own.length > 0 ? own : named).map(({ ID = "" }) => ID))];
}

/** Empty if no party has the role. Two that have it are refused, unless they `mayBeSeveral`. */
function partyIn({ parties }: FixSide, role: string, { line }: FixMessage, mayBeSeveral = false): string {
  let id = "";
  for (const party of parties) {
    if (!hasRole(party, role)) continue;
    if (id === "") id = party.ID ?? "";
    else {
      const values = idsIn(parties, role);
      if (values.length === 1 || mayBeSeveral) return values.join("/");
      throw new Refusal("fix-field-twice", { field: `Pty R="${role}" (452)`, values }, { line });
    }
  }
  return id;
}

/** FIX 4.2 has no parties, and has two tags of its own instead. */
export const ownerOf = (side: FixSide, message: FixMessage): Owner => ({
  member: partyIn(side, ROLES.clearingFirm, message) || side.fields.ClearingFirm || "",
  account:
    side.fields.Acct ||
    partyIn(side, ROLES.positionAccount, message) ||
    partyIn(side, ROLES.customerAccount, message) ||
    side.fields.ClearingAccount ||
    "",
});

const contraOf = (side: FixSide, message: FixMessage): string =>
  partyIn(side, ROLES.contraFirm, message, true) || partyIn(side, ROLES.contraClearingFirm, message, true);

/** For each of a trade's sides. What a side does not say of itself, the message may say of them all. */
export function partiesReader(terms: Terms): (sides: readonly FixSide[], message: FixMessage) => SideParties[] {
  const conversionAccount = looseId(terms.counterparty);
  const mayBeIt = new RegExp(conversionAccount.replace(/\W/g, "\\$&"), "i");
  const isExactlyIt = memoize((id: string) => looseId(id) === conversionAccount);
  const isIt = (id: string): boolean => mayBeIt.test(id) && isExactlyIt(id);
  const isConversion = ({ member, account }: Owner): boolean => isIt(member) || isIt(account);

  return (sides, message) => {
    const owners = sides.map((side): Owner => {
      const own = ownerOf(side, message);
      if (own.member && own.account) return own;
      const common = ownerOf(message, message);
      return { member: own.member || common.member, account: own.account || common.account };
    });
    return sides.map((side, at) => {
      const own = owners[at] as Owner;
      const [other, otherSide] = sides.length === 2 ? [owners[1 - at], sides[1 - at]] : [];
      const isAgainstConversion = !!other && isConversion(other);
      // A report for one firm names the firm on the other side, but not its account.
      const isUndisclosed =
        own.account === "" && !!other?.account && other.member !== own.member && !isAgainstConversion;
      const counterparty = isAgainstConversion
        ? terms.counterparty
        : contraOf(side, message) ||
          contraOf(message, message) ||
          message.contras.map(({ CntraBrkr }) => CntraBrkr).join("/") ||
          other?.member ||
          (otherSide && !other?.account ? contraOf(otherSide, message) : "");
      return {
        member: own.member,
        account: own.account,
        counterparty,
        isCounterparty: isConversion(own) || isUndisclosed,
      };
    });
  };
}
