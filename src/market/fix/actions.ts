// What a report of a trade does: it adds one, corrects one, cancels one, or does nothing to the books.

import type { FixMessage, ReportKind } from "./message.js";
import { invalid, lacking } from "./values.js";

export type TradeAction = "new" | "correct" | "cancel";

const byCode = <Value>(codes: Record<string, Value>): ReadonlyMap<string, Value> => new Map(Object.entries(codes));

/** ExecType (150). Until FIX 4.3, a fill was 1 or 2. Any other value is about the order. */
const EXEC_TYPES = byCode<TradeAction>({ 1: "new", 2: "new", F: "new", G: "correct", H: "cancel" });
/** TradeReportTransType (487): new, cancel, replace, release, reverse, and cancel on a back-out. FIX 4.3 has letters. */
const TRANS_TYPES = byCode<TradeAction>({
  ...{ 0: "new", 1: "cancel", 2: "correct", 3: "new", 4: "cancel", 5: "cancel" },
  ...{ N: "new", C: "cancel", R: "correct" },
});
/** TradeReportType (856): no/was, cancel and break, and the same when only alleged. */
const REPORT_TYPES = byCode<TradeAction>({
  5: "correct",
  6: "cancel",
  7: "cancel",
  13: "correct",
  14: "cancel",
  15: "cancel",
});

/** Undefined for a message that reports no trade, such as the acknowledgement of an order. */
export function actionOf(kind: ReportKind, message: FixMessage): TradeAction | undefined {
  const action = kind === "execution" ? ofExecution(message) : ofTradeCapture(message);
  const amends = action === "correct" || action === "cancel";
  return amends && (statusOf(message) === "rejected" || isSummary(message)) ? undefined : action;
}

function ofExecution(message: FixMessage): TradeAction | undefined {
  const { ExecTyp, ExecTransType = "0", ExecRefID } = message.fields;
  if (!ExecTyp) throw lacking("ExecTyp", message);
  const action = EXEC_TYPES.get(ExecTyp);
  // In FIX 4.2, ExecTransType (20) says whether the message is new (0), cancels (1), corrects (2) or only restates (3).
  if (ExecTransType === "0") return action;
  if (ExecTransType === "3" || (!action && !ExecRefID)) return undefined;
  if (ExecTransType !== "1" && ExecTransType !== "2") throw invalid("ExecTransType", ExecTransType, message);
  return ExecTransType === "1" ? "cancel" : "correct";
}

/** Any of three fields may say it. A cancellation is often sent as the replacement of a report, so it comes first. */
function ofTradeCapture(message: FixMessage): TradeAction {
  const { TransTyp = "0", RptTyp = "", ExecTyp = "", TrdRptStat } = message.fields;
  const byTransType = TRANS_TYPES.get(TransTyp);
  if (!byTransType) throw invalid("TransTyp", TransTyp, message);
  const said = [byTransType, REPORT_TYPES.get(RptTyp), EXEC_TYPES.get(ExecTyp)];
  if (said.includes("cancel") || ExecTyp === "4" || TrdRptStat === "2") return "cancel";
  return said.includes("correct") || ExecTyp === "5" ? "correct" : "new";
}

const REPORT_TYPE_STATUSES = byCode({
  ...{ 1: "alleged", 3: "rejected", 8: "defaulted", 9: "invalid", 10: "pending" },
  ...{ 11: "alleged", 12: "alleged", 13: "alleged", 14: "alleged", 15: "alleged" },
});
/** TrdRptStatus (939). */
const REPORT_STATUSES = byCode({
  1: "rejected",
  4: "pending",
  5: "pending",
  6: "pending",
  7: "terminated",
  8: "pending",
  11: "disputed",
});

/** Empty for a trade that has gone through. Any other status is judged as it is in any register. */
export function statusOf({ fields: { RptTyp = "", TrdRptStat = "", MtchStat, ExecTyp } }: FixMessage): string {
  const stated = ExecTyp === "8" ? "rejected" : (REPORT_STATUSES.get(TrdRptStat) ?? REPORT_TYPE_STATUSES.get(RptTyp));
  return stated ?? (MtchStat === "1" ? "unmatched" : "");
}

/** MultiLegReportingType is 2 for one leg, and 3 for the strategy as a whole. */
export function isSummary({ fields, sides, instrument }: FixMessage): boolean {
  const type = fields.MLegRptTyp ?? sides[0]?.fields.MLegRptTyp;
  return type === "3" || (type !== "2" && instrument.SecTyp === "MLEG");
}
