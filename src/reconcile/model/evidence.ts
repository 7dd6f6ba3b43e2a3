import type { Plan } from "../../conversion/plan.js";
import type { PricedMonth } from "../../conversion/results.js";
import { monthOf } from "../../conversion/steps/1-2-spread-and-truncate.js";
import { type Contract, compareContracts } from "../../market/contracts.js";
import type { Book, Holding, Netting } from "../../market/positions.js";
import { multiplierOf, type Terms } from "../../market/terms.js";
import { firstIndexWhere, groupBy } from "../../shared/collections.js";
import type { Decimal } from "../../shared/money.js";
import type { Entry } from "../entries.js";

/** What may be consulted to work one member's figures out again: its book, the prices and the terms. */
export class Evidence {
  readonly terms: Terms;
  readonly multiplier: Decimal;
  /** For each holding, the price of its received liquidation. A wrong price there explains wrong cash. */
  readonly closedAt = new Map<string, Decimal | undefined>();
  #accounts: Map<string, Holding[]> | undefined;

  constructor(
    readonly plan: Plan,
    private readonly book: Book,
  ) {
    this.terms = plan.terms;
    this.multiplier = multiplierOf(plan.terms);
  }

  /** The month of a converting BAX, or of the CRA that replaces it. */
  pricedMonthOf(contract: Contract): PricedMonth | undefined {
    return monthOf(contract, this.plan.months);
  }

  /** What each account held before the conversion. */
  get accounts(): ReadonlyMap<string, readonly Holding[]> {
    this.#accounts ??= groupBy(this.book, (holding) => holding.account.id);
    return this.#accounts;
  }

  nettingOf({ account }: Pick<Entry, "account">): Netting {
    return this.accounts.get(account)?.[0]?.account.netting ?? "gross";
  }

  holding({ account }: Pick<Entry, "account">, contract: Contract | undefined): Holding | undefined {
    const holdings = this.accounts.get(account) ?? [];
    if (!contract) return undefined;
    // An account may hold thousands of options. They are sorted, so they are searched by halves.
    const found = holdings[firstIndexWhere(holdings, (held) => compareContracts(held.contract, contract) >= 0)];
    return found?.contract.name === contract.name ? found : undefined;
  }
}
