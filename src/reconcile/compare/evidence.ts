import type { Plan } from "../../convert/plan.js";
import type { PricedMonth } from "../../convert/results.js";
import { entryOf } from "../../domain/collections.js";
import type { Contract } from "../../domain/contracts.js";
import type { Decimal } from "../../domain/money.js";
import type { Holding } from "../../domain/positions.js";
import { multiplierOf, type Terms } from "../../domain/terms.js";
import { holdingKey } from "./lines.js";

type InAccount = { readonly member: string; readonly account: string };

/** What the rules may consult to work a figure out again: the book, the prices and the terms. */
export class Evidence {
  readonly terms: Terms;
  readonly multiplier: Decimal;
  readonly #holdings = new Map<string, Map<string, Holding>>();

  constructor(readonly plan: Plan) {
    this.terms = plan.terms;
    this.multiplier = multiplierOf(plan.terms);
  }

  /** The month of a converting BAX, or of the CRA that replaces it. */
  pricedMonthOf(contract: Contract): PricedMonth | undefined {
    return this.plan.months.find(({ bax, cra }) => bax === contract || cra === contract);
  }

  /** Whether a line's account nets, if it held that contract or the BAX that became it. */
  isNet(line: InAccount & { readonly contract: Contract }): boolean {
    const held = this.holding(line, line.contract) ?? this.holding(line, this.pricedMonthOf(line.contract)?.bax);
    return held?.account.netting === "net";
  }

  /** What the account held before the conversion. */
  holding({ member, account }: InAccount, contract: Contract | undefined): Holding | undefined {
    const own = entryOf(this.#holdings, member, () => {
      const book = this.plan.members.find((results) => results.member === member)?.before ?? [];
      return new Map(book.map((holding) => [holdingKey(holding.account.id, holding.contract), holding]));
    });
    return contract && own.get(holdingKey(account, contract));
  }
}
