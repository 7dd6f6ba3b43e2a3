// 266,000 trades as FIXML and as a FIX log, against the same trades as CSV. All of them must reconcile with no break.
import fs from "node:fs";
import { join } from "node:path";
import { fixMessage } from "../support/fix-messages.mjs";
import { BAX_CRA, bookOf, cleared, head, inputs, inTurns, measure, row, scratch } from "./measure.mjs";

/** Each holding makes two trades. */
const HOLDINGS = 133_000;
const MONTHS = { H: "03", M: "06", U: "09", Z: "12" };

function tradesIn(folder) {
  return ["liquidation-trades.csv", "opening-trades.csv"].flatMap((name) => {
    const [header, ...lines] = fs.readFileSync(join(folder, name), "utf8").trimEnd().split("\n");
    const names = header.split(",");
    return lines.map((line) => Object.fromEntries(line.split(",").map((cell, at) => [names[at], cell])));
  });
}

const monthOf = ({ contract }) => `20${contract.slice(4)}${MONTHS[contract[3]]}`;
const sideOf = ({ side }) => (side === "BUY" ? 1 : 2);

const NOTATIONS = {
  "trades.csv": (trade, at) =>
    `${at === 0 ? "trade_id,date,member,account,contract,side,quantity,price,counterparty\n" : ""}T${at},2024-04-29,${trade.member},${trade.account},${trade.contract},${trade.side},${trade.quantity},${trade.price},0961F`,
  "trades.xml": (trade, at) =>
    `<FIXML><TrdCaptRpt RptID="R${at}" TrdID="T${at}" TransTyp="0" TrdDt="2024-04-29" LastQty="${trade.quantity}" LastPx="${trade.price}"><Instrmt Sym="${trade.contract.slice(0, 3)}" MMY="${monthOf(trade)}"/><RptSide Side="${sideOf(trade)}" Acct="${trade.account}"><Pty ID="${trade.member}" R="4"/><Pty ID="0961F" R="17"/></RptSide></TrdCaptRpt></FIXML>`,
  "trades.log": (trade, at) =>
    fixMessage(
      `35=AE|34=${at + 1}|49=CDCC|56=ALL|571=R${at}|1003=T${at}|487=0|55=${trade.contract.slice(0, 3)}|200=${monthOf(trade)}|32=${trade.quantity}|31=${trade.price}|75=20240429|552=1|54=${sideOf(trade)}|453=2|448=${trade.member}|452=4|448=0961F|452=17|1=${trade.account}`,
    ),
};

export function benchFixml() {
  const book = bookOf(HOLDINGS);
  measure([BAX_CRA, "convert", ...inputs(book), "--out", cleared("ours")]);
  const trades = tradesIn(scratch("ours"));
  for (const [name, lineOf] of Object.entries(NOTATIONS))
    fs.writeFileSync(scratch(name), `${trades.map(lineOf).join("\n")}\n`);
  const reconciling = (name) => () => measure([BAX_CRA, "reconcile", ...inputs(book), "--received", scratch(name)]);
  head(`${trades.length.toLocaleString("en")} trades`, "Ratio", "Time", "Peak", "As CSV", "Peak");
  row("`reconcile` of FIXML", ...inTurns(5, reconciling("trades.xml"), reconciling("trades.csv")));
  row("`reconcile` of a FIX log", ...inTurns(5, reconciling("trades.log"), reconciling("trades.csv")));
}
