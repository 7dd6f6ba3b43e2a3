// The CRA and BAX curves. Widths are percentages, so the chart fits any screen while its text keeps its size.

import type { Wording } from "../../../languages/english.js";
import { monthCode } from "../../../market/contracts.js";
import { type Html, html } from "../../../shared/drawing/html.js";
import { type Decimal, decimal, padded } from "../../../shared/money.js";
import type { Plan } from "../../plan.js";
import type { PricedMonth } from "../../results.js";

const HEIGHT = 230;
const STEPS = ["0.1", "0.2", "0.25", "0.5", "1", "2", "5", "10"].map(decimal);
const MOST_STEPS = 6;

export function curvesChart({ months, terms }: Plan, { run, format, label }: Wording): Html {
  const prices = months.flatMap((month) => [month.craPrice, month.baxPrice]).sort((a, b) => a.comparedTo(b));
  const [lowest, highest] = [prices[0], prices.at(-1)];
  if (!lowest || !highest) return html``;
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
  const legend = [
    [html`<polyline class="cra" points="0,6 28,6"/>`, "CRA"],
    [html`<polyline class="bax" points="0,6 28,6"/>`, "BAX"],
    [html`<rect class="band" width="28" height="12"/>`, `${label.spread} ${format.number(terms.spread)}`],
  ].map(([key, name]) => html`<li><svg width="28" height="12" aria-hidden="true">${key}</svg>${name}</li>`);
  return html`<figure><ul class="legend">${legend}</ul><div class="plot">
<svg width="100%" height="${HEIGHT + 26}" role="img" aria-labelledby="chart-caption">
${gridLines}
<svg width="100%" height="${HEIGHT}" viewBox="0 0 100 ${HEIGHT}" preserveAspectRatio="none">
<polygon class="band" points="${[...points("craPrice"), ...points("baxPrice").reverse()].join(" ")}"/>
<polyline class="cra" points="${points("craPrice").join(" ")}"/><polyline class="bax" points="${points("baxPrice").join(" ")}"/>
</svg>
${dots}
</svg></div>
<figcaption id="chart-caption">${run.chart(terms.spread)}</figcaption></figure>\n`;
}
