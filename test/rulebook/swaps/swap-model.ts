// A swap future's parts, a day at a time and in floating point. It shares no code with src/. Days are whole numbers.

export const dayNumber = (iso) => Date.parse(iso) / 86_400_000;
export const isoOf = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** The start, then the end of each quarter. From 2017 to 2027 no holiday falls on one, and no month changes. */
export function quarterDays(start, years) {
  return Array.from({ length: 4 * years + 1 }, (_, quarter) => {
    const date = new Date(start);
    date.setUTCMonth(date.getUTCMonth() + 3 * quarter);
    return date / 86_400_000 + ({ 6: 2, 0: 1 }[date.getUTCDay()] ?? 0);
  });
}

/** `cdor`, `corra` and `prices` are maps by day, and `curve` has rows of [day, discount, projection]. */
export function modelParts({ quarters, on, fixedRate, cdor, corra, prices, curve }) {
  const factor = (day, column) => {
    const right = curve.find(([each]) => each >= day);
    const left = curve.findLast(([each]) => each <= day);
    const weight = left === right ? 0 : (day - left[0]) / (right[0] - left[0]);
    return left[column] ** (1 - weight) * right[column] ** weight;
  };
  const flows = new Map();
  let balance = 100;
  for (let quarter = 1; quarter < quarters.length; quarter++) {
    const [from, to] = [quarters[quarter - 1], quarters[quarter]];
    const rate = from <= on ? cdor.get(from) / 100 : ((factor(from, 2) / factor(to, 2) - 1) * 365) / (to - from);
    balance += (balance * rate * (to - from)) / 365;
    if (quarter % 2 === 1) continue;
    flows.set(to, balance - 100 - (fixedRate * (to - quarters[quarter - 2])) / 365);
    balance = 100;
  }
  let [a, b, c, dailyInterest] = [0, 0, 0, 0];
  const firstTrade = Math.min(...prices.keys());
  for (let day = firstTrade; day <= on; day++) {
    c += dailyInterest;
    if (day > firstTrade) b += flows.get(day) ?? 0;
    if (prices.has(day)) dailyInterest = ((prices.get(day) - 100 - b + c) * corra.get(day)) / 36_500;
  }
  for (const [day, flow] of flows) if (day > on) a += flow * factor(day, 1);
  return { a, b, c, price: 100 + a + b - c };
}
