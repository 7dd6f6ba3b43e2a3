// Contracts and positions.
import type { IsoDate } from "../../../shared/dates.js";
import type { None, Typed } from "../../../shared/problems/common-facts.js";

export interface BookFacts {
  "contract-unreadable": { value: string; valid: readonly string[] };
  "contract-unlisted": { value: string; name: string; valid: readonly string[] };
  "contract-expired": { value: string; name: string; expiry: IsoDate; valid: readonly string[] };
  "contract-unknown": Typed;
  "contract-like-future": Typed;
  "contract-conflict": { value: string; first: string; second: string };
  "month-invalid": Typed;
  "month-ambiguous": Typed;
  "expiry-bare-month": Typed;
  "expiry-invalid": { value: string; product: string };
  "cdor-swap-future": Typed;
  "no-positions": None;
  "member-absent": { member: string; present: readonly string[] };
  "too-many-members": None;
  "quantity-fraction": Typed;
  "quantity-too-large": Typed;
  "quantity-negative-long": Typed;
  "quantity-mixed-signs": { value: string; otherLine: number };
  "quantity-contradiction": Typed;
  "netting-conflict": { account: string; otherFile: string; otherLine: number };
  "netting-unstated": { account: string; contract: string };
  "row-repeated": { otherFile: string; otherLine: number };
  "trade-price-ignored": { date: IsoDate };
  "book-dates": { date: IsoDate; other: IsoDate };
  "book-date-wrong": { date: IsoDate; expected: IsoDate };
  "quantity-is-money": Typed;
}
