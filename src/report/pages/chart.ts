// The CRA and BAX curves. Widths are percentages, so the chart fits any screen while its text keeps its size.
import type { Plan } from "../../convert/plan.js";
import type { PricedMonth } from "../../convert/results.js";
import { monthCode } from "../../domain/contracts.js";
import { type Decimal, decimal, padded } from "../../domain/money.js";
import type { Wording } from "../wording/wording.js";
import { type Html, html } from "./html.js";

const HEIGHT = 230;
const STEPS = ["0.1", "0.2", "0.25", "0.5", "1", "2", "5", "10"].map(decimal);
const MOST_STEPS = 6;

export function curvesChart({ months, terms }: Plan, { run, format, label }: Wording): Html {
  const prices = months.flatMap((month) => [month.craPrice, month.baxPrice]).sort((a, b) => a.comparedTo(b));
  const [lowest, highest, last, middle] = [
    prices[0],
    prices.at(-1),
    months.at(-1),
    months[Math.floor(months.length / 2)],
  ];
  if (!lowest || !highest || !last || !middle) return html``;
  const step = STEPS.find((size) => highest.minus(lowest).lte(size.times(MOST_STEPS))) ?? decimal("10");
  const bottom = lowest.div(step).ceil().minus(1).times(step);
  const steps = highest.minus(bottom).div(step).floor().toNumber() + 1;

  const y = (price: Decimal): string => bottom.minus(price).div(step.times(steps)).plus(1).times(HEIGHT).toFixed(1);
  const x = (month: PricedMonth): string => (((months.indexOf(month) + 0.5) * 100) / months.length).toFixed(2);
  const points = (curve: "craPrice" | "baxPrice"): string[] => months.map((month) => `${x(month)},${y(month[curve])}`);
  const gridLines = Array.from({ length: steps + 1 }, (_, index) => bottom.plus(step.times(index))).map(
    (price) =>
      html`<line class="grid" x2="100%" y1="${y(price)}" y2="${y(price)}"/><text x="-8" y="${y(price)}" dy="4" text-anchor="end">${format.number(padded(price, 2))}</text>`,
  );
  const dots = months.map(
    (
      month,
    ) => html`<circle class="cra" cx="${x(month)}%" cy="${y(month.craPrice)}" r="4"/><circle class="bax" cx="${x(month)}%" cy="${y(month.baxPrice)}" r="4"/>
<text x="${x(month)}%" y="${HEIGHT + 18}" text-anchor="middle">${monthCode(month.bax.month)}</text>`,
  );
  const midway = middle.craPrice.plus(middle.baxPrice).div(2);
  return html`<figure><div class="plot">
<svg width="100%" height="${HEIGHT + 26}" role="img" aria-labelledby="chart-caption">
${gridLines}
<svg width="100%" height="${HEIGHT}" viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
<polygon class="band" points="${[...points("craPrice"), ...points("baxPrice").reverse()].join(" ")}"/>
<polyline class="cra" points="${points("craPrice").join(" ")}"/><polyline class="bax" points="${points("baxPrice").join(" ")}"/>
</svg>
<line class="gap" x1="${x(middle)}%" x2="${x(middle)}%" y1="${y(middle.craPrice)}" y2="${y(middle.baxPrice)}"/>
<text class="gap" x="${x(middle)}%" y="${y(midway)}" dx="7">${label.spread} ${format.number(terms.spread)}</text>
${dots}
<text class="cra" x="${x(last)}%" y="${y(last.craPrice)}" dy="-10" text-anchor="middle">CRA</text>
<text class="bax" x="${x(last)}%" y="${y(last.baxPrice)}" dy="20" text-anchor="middle">BAX</text>
</svg></div>
<figcaption id="chart-caption">${run.chart(terms.spread)}</figcaption></figure>\n`;
}
