// A message, to one row for its position or for each side of its trade.

import { Refusal } from "../../shared/problems/problem.js";
import type { Terms } from "../terms.js";
import { actionOf, isSummary, statusOf } from "./actions.js";
import { instrumentReader } from "./instrument.js";
import { type FixMessage, type ReportKind, SOH } from "./message.js";
import { ownerOf, partiesReader } from "./parties.js";
import { CELLS, type FixReport } from "./report.js";
import { dateOf, invalid, lacking, numberIn } from "./values.js";

/** Side (54): buy, sell, buy minus, sell plus, sell short, and sell short exempt. */
const SIDES = new Map(Object.entries({ 1: "BUY", 2: "SELL", 3: "BUY", 4: "SELL", 5: "SELL", 6: "SELL" }));
const EFFECTS = new Map(Object.entries({ O: "OPEN", C: "CLOSE" }));
/** A quantity that has no `Long`, no `Short` and nothing but these is flat. With more, its figure may be elsewhere. */
const ABOUT_A_QUANTITY = ["Typ", "Stat", "QtyDt", "UOM"];
/** TradeCaptureReport allows two. Some senders give a side to each allocation. */
const MOST_SIDES = 30;

/** A row's cells, in the order of `CELLS`. */
type Cells = readonly string[];

/** A report with no rows. */
export const passedOver = (type: string, line: number): FixReport => ({
  type,
  line,
  does: "nothing",
  id: "",
  packed: "",
  counterpartySides: 0,
  filled: 0,
  mayBeResent: false,
  status: "",
  fate: "other-record",
});

export class RowMaker {
  readonly #contractOf;
  readonly #partiesOf;

  constructor(terms: Terms) {
    this.#contractOf = instrumentReader(terms);
    this.#partiesOf = partiesReader(terms);
  }

  /** `type` is the message's own, as a text that keeps no piece of the file in memory. */
  reportOf(kind: ReportKind, type: string, message: FixMessage): FixReport {
    return (
      (kind === "position" ? this.#position(type, message) : this.#trade(kind, type, message)) ??
      passedOver(type, message.line)
    );
  }

  #position(type: string, message: FixMessage): FixReport | undefined {
    const { fields, quantities, line } = message;
    const { ReqTyp = "0", Rslt, Actn = "1" } = fields;
    const [final, another] = quantities.filter(({ Typ }) => Typ === "FIN");
    // The answer that there are no positions, or a report of exercises, assignments or settlements.
    if (!final && (Rslt === "2" || ["2", "3", "4"].includes(ReqTyp))) return undefined;
    if (!final || another)
      throw new Refusal("fix-end-of-day", { types: quantities.map(({ Typ = "" }) => Typ) }, { line });
    // A back-out, a report of deltas, or one that amends another.
    if (ReqTyp === "5" || ReqTyp === "6") throw invalid("ReqTyp", ReqTyp, message);
    if (Actn !== "1") throw invalid("Actn", Actn, message);
    if (
      !final.Long &&
      !final.Short &&
      Object.keys(final).some((name) => final[name] && !ABOUT_A_QUANTITY.includes(name))
    )
      throw lacking("Long", message);

    const { member, account } = ownerOf(message, message);
    const { contract, product, month, expiry, strike, put_call } = this.#contractOf(message);
    const [long, short] = [numberIn(final, "Long", message) || "0", numberIn(final, "Short", message) || "0"];
    // biome-ignore format: the lines are those of CELLS
    const cells = [
      "", "", "", "", "",
      member, account, contract, product, month, expiry, strike, put_call,
      "", "", "", long, short, dateOf(message), "", "", "",
    ];
    return packed(type, message, "hold", fields.RptID ?? "", [cells], 0);
  }

  #trade(kind: ReportKind, type: string, message: FixMessage): FixReport | undefined {
    const action = actionOf(kind, message);
    if (!action) return undefined;
    const { fields } = message;
    const { RptID, TrdID = "", ExecID = "", RptRefID = "", ExecRefID = "", OrigTrdID = "" } = fields;
    // An execution report is of one side, whose fields are the message's own.
    const sides = message.sides.length > 0 ? message.sides : [message];
    if (sides.length > MOST_SIDES) throw invalid("NoSides", `${sides.length}`, message);
    const parties = this.#partiesOf(sides, message);
    const { contract, product, month, expiry, strike, put_call } = this.#contractOf(message);
    const [price, date] = [numberIn(fields, "LastPx", message), dateOf(message)];
    const amends = action !== "new";

    let counterpartySides = 0;
    const rows = parties.map(({ member, account, counterparty, isCounterparty }, at): Cells => {
      const own = (sides[at] ?? message).fields;
      if (isCounterparty) counterpartySides |= 1 << at;
      // Any other side, such as a cross, is spelled so that no reader takes it for a word that it knows.
      const side = own.Side ? (SIDES.get(own.Side) ?? `Side=${own.Side}`) : "";
      const quantity = numberIn(own, "SideQty", message) || numberIn(fields, "LastQty", message);
      const [effect, currency] = [EFFECTS.get(own.PosEfct ?? "") ?? "", own.Ccy ?? fields.Ccy ?? ""];
      // biome-ignore format: the lines are those of CELLS
      return [
        TrdID, ExecID, amends ? RptRefID : "", amends ? ExecRefID : "", amends ? OrigTrdID : "",
        member, account, contract, product, month, expiry, strike, put_call,
        side, quantity, price, "", "", date, effect, counterparty, currency,
      ];
    });
    const report = packed(type, message, action, RptID ?? ExecID, rows, counterpartySides);
    report.status = statusOf(message);
    if (action === "cancel") report.fate = "cancelled";
    else if (isSummary(message)) report.fate = "summary";
    else if (rows.every((cells) => cells[QUANTITY] === "0")) report.fate = "zero-quantity";
    return report;
  }
}

const [EXEC_ID, QUANTITY] = [CELLS.indexOf("exec_id"), CELLS.indexOf("quantity")];

function packed(
  type: string,
  { line, header }: FixMessage,
  does: FixReport["does"],
  id: string,
  rows: readonly Cells[],
  counterpartySides: number,
): FixReport {
  // A text that is cut from another keeps all of that in memory. Joining makes a copy, from which both are then cut.
  const whole = [id].concat(...rows).join(SOH);
  let filled = 0;
  for (const [side, cells] of rows.entries())
    for (let at = 0; at < cells.length && !(counterpartySides & (1 << side)); at++)
      if (cells[at] !== "") filled |= 1 << at;
  // An execution report's id is that of its execution, and is shown once.
  if (rows[0]?.[EXEC_ID] === id) filled &= ~(1 << EXEC_ID);
  return {
    type,
    line,
    does,
    id: whole.slice(0, id.length),
    packed: whole.slice(id.length + 1),
    counterpartySides,
    filled,
    mayBeResent: header.PosDup === "Y" || header.PosRsnd === "Y",
    status: "",
    fate: undefined,
  };
}
