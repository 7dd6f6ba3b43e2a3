// Writes a book or a register as a sender's system would, in each notation. It shares no code with the product.
import { fixMessage } from "./fix-messages.mjs";

const MONTHS = { H: "03", M: "06", U: "09", Z: "12" };
const monthOf = (contract) => `20${contract.slice(4)}${MONTHS[contract[3]]}`;
const CONVERSION = "0961F";

const tags = (...fields) =>
  fields.flatMap(Object.entries).flatMap(([tag, value]) => (value === undefined ? [] : `${tag}=${value}`));
const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${value}"`))
    .join("");
const element = (name, values, ...children) =>
  `<${name}${attributes(values)}${children.length > 0 ? `>\n${children.join("\n")}\n</${name}>` : "/>"}`;

const instrumentTags = ({ contract }, random) =>
  random.pick([[`55=${contract}`], [`55=${contract.slice(0, 3)}`, "167=FUT", `200=${monthOf(contract)}`]]);
const instrumentElement = ({ contract }, random) =>
  element(
    "Instrmt",
    random.pick([{ Sym: contract }, { ID: contract.slice(0, 3), Src: "H", MMY: `${monthOf(contract)}00` }]),
  );
const partyTags = (...parties) => [
  `453=${parties.length}`,
  ...parties.flatMap(([id, role]) => [`448=${id}`, "447=D", `452=${role}`]),
];
const sideOf = ({ side }, isOurs = true) => ((side === "BUY") === isOurs ? 1 : 2);

/** An event is { does, id, names, tradeId, trade }. */
export const TRADE_WRITERS = {
  "FIX 4.2 execution reports": {
    version: "FIX.4.2",
    write: ({ does, id, names, trade }, random) => [
      "35=8",
      ...tags(
        { 17: id },
        { 20: { new: 0, cancel: 1, correct: 2 }[does] },
        { 19: names },
        { 150: random.pick([1, 2]) },
        { 1: trade.account },
      ),
      ...instrumentTags(trade, random),
      ...tags(
        { 54: sideOf(trade) },
        { 32: trade.quantity },
        { 31: trade.price },
        { 382: 1 },
        { 375: CONVERSION },
        { 439: trade.member },
      ),
      "60=20240430-01:30:00",
    ],
  },
  "FIX 4.4 execution reports": {
    version: "FIX.4.4",
    write: ({ does, id, names, trade }, random) => [
      "35=8",
      ...partyTags([trade.member, 4], [CONVERSION, 17], [trade.account, 24]),
      ...tags({ 17: id }, { 19: names }, { 150: { new: "F", cancel: "H", correct: "G" }[does] }),
      ...instrumentTags(trade, random),
      ...tags({ 54: sideOf(trade) }, { 32: trade.quantity }, { 31: trade.price }, { 75: 20240429 }),
    ],
  },
  "FIX 5.0 trade capture reports": {
    version: "FIXT.1.1",
    write({ does, id, names, trade }, random) {
      const ours = [`54=${sideOf(trade)}`, ...partyTags([trade.member, 4]), `1=${trade.account}`];
      const theirs = [`54=${sideOf(trade, false)}`, ...partyTags([CONVERSION, 4])];
      return [
        "35=AE",
        ...tags({ 571: id }, { 487: { new: 0, cancel: 1, correct: 2 }[does] }, { 572: names }),
        ...instrumentTags(trade, random),
        ...tags({ 32: trade.quantity }, { 31: trade.price }, { 715: 20240429 }, { 552: 2 }),
        ...random.pick([
          [...ours, ...theirs],
          [...theirs, ...ours],
        ]),
      ];
    },
  },
  "FIXML trade capture reports": {
    write({ does, id, tradeId, trade }, random) {
      const ids = { RptID: id, TrdID: tradeId, TransTyp: { new: 0, cancel: 1, correct: 2 }[does] };
      if (does === "cancel" && random.below(2)) return element("TrdCaptRpt", ids, element("Hdr", { SID: "CDCC" }));
      const parties = [
        [trade.member, 4],
        [trade.account, 38],
        [CONVERSION, 17],
      ].map(([ID, R]) => element("Pty", { ID, R }));
      return element(
        "TrdCaptRpt",
        { ...ids, TrdDt: "2024-04-29", LastQty: trade.quantity, LastPx: trade.price },
        element("Hdr", { SID: "CDCC" }),
        instrumentElement(trade, random),
        element("RptSide", { Side: sideOf(trade) }, ...parties),
      );
    },
  },
};

/** An event is { id, position, count }. */
export const POSITION_WRITERS = {
  "FIX 4.4 position reports": {
    version: "FIX.4.4",
    write: ({ id, position, count }, random) => [
      "35=AP",
      ...tags({ 721: id }, { 727: count }, { 715: 20240426 }),
      ...partyTags([position.member, 4], [position.account, 38]),
      ...instrumentTags(position, random),
      ...tags({ 702: 2 }, { 703: "SOD" }, { 704: random.below(99) }, { 705: random.below(99) }),
      ...tags({ 703: "FIN" }, { 704: position.long || undefined }, { 705: position.short || undefined }),
    ],
  },
  "FIXML position reports": {
    write: ({ id, position }, random) =>
      element(
        "PosRpt",
        { RptID: id, BizDt: "2024-04-26", Acct: position.account },
        element("Hdr", { SID: "CDCC" }),
        element("Pty", { ID: position.member, R: 4 }, element("Sub", { ID: "C", Typ: 26 })),
        instrumentElement(position, random),
        element("Qty", { Typ: "FIN", Long: position.long, Short: position.short }),
        element("Qty", { Typ: "SOD", Long: random.below(99), Short: random.below(99) }),
      ),
  },
};

/** The events that leave `trades` standing: some are first wrong and then corrected, and others are booked and cancelled. */
export function historyOf(trades, random) {
  let ids = 0;
  const wrong = (trade) => ({ ...trade, ...random.pick([{ price: "94.5" }, { quantity: 777 }, { account: "ELSE" }]) });
  const chainOf = (last, isCancelled) => {
    const versions = [...Array.from({ length: random.pick([0, 0, 1, 2]) }, () => wrong(last)), last];
    const [tradeId, events] = [`T${++ids}`, []];
    const add = (does, trade) =>
      events.push({
        does,
        id: `R${++ids}`,
        tradeId,
        names: events.length > 0 ? random.pick(events).id : undefined,
        trade,
      });
    for (const [at, trade] of versions.entries()) add(at === 0 ? "new" : "correct", trade);
    if (isCancelled) add("cancel", last);
    return events;
  };
  const chains = trades.flatMap((trade) => [chainOf(trade), ...(random.below(4) === 0 ? [chainOf(trade, true)] : [])]);
  const events = [];
  for (let open = chains; open.length > 0; open = open.filter((chain) => chain.length > 0))
    events.push(random.pick(open).shift());
  return events;
}

/** The texts of one file or several, in order. Some messages are sent again, and others of no interest come between. */
export function filesOf(events, { version, write }, random, { count = 1, mayLackTotal = false } = {}) {
  const sent = [];
  for (const event of events) {
    sent.push({ written: write(event, random), isEvent: true });
    if (random.below(5) === 0) sent.push({ again: random.pick(sent.filter(({ isEvent }) => isEvent)) });
    if (random.below(8) === 0) sent.push({});
  }
  const texts = version ? logLines(sent, version, random) : sent.map(xmlOf);
  const size = Math.ceil(texts.length / count);
  const parts = Array.from({ length: count }, (_, at) => texts.slice(at * size, (at + 1) * size));
  return parts.map((part) => (version ? part.join("") : xmlFile(part, random, mayLackTotal)));
}

function logLines(sent, version, random) {
  const [separator, prefix, end] = [
    random.pick(["\x01", "|"]),
    random.pick(["", "20240429-11:00:00.123 : "]),
    random.pick(["\n", "\r\n", ""]),
  ];
  let number = 0;
  return sent.map((message) => {
    const isDuplicate = message.again && random.below(2);
    message.number = isDuplicate ? message.again.number : ++number;
    const [type, ...body] = message.written ?? message.again?.written ?? ["35=0"];
    const flag = message.again ? [isDuplicate ? "43=Y" : "97=Y"] : [];
    const header = [
      `34=${message.number}`,
      ...flag,
      "49=CDCC",
      `52=20240429-11:00:00.${`${number}`.padStart(3, "0")}`,
      "56=FIRM",
    ];
    return prefix + fixMessage([type, ...header, ...body], { version, separator }) + end;
  });
}

const xmlOf = ({ written, again }) =>
  written ??
  again?.written.replace("<Hdr", '<Hdr PosDup="Y"') ??
  element("SecDef", { RptID: "X" }, element("Instrmt", { Sym: "BAXU24" }));

function xmlFile(messages, random, mayLackTotal) {
  const namespace = "http://www.fixprotocol.org/FIXML-5-0-SP2";
  const batch = element("FIXML", { xmlns: namespace }, element("Batch", { TotMsg: messages.length }, ...messages));
  const prefixed = batch.replace(/<(\/?)(?=\w)/g, "<$1f:").replace("xmlns", "xmlns:f");
  const toALine = messages.map((message) => `<FIXML>${message.replaceAll("\n", "")}</FIXML>\n`).join("");
  return random.pick([batch, batch.replaceAll("\n", ""), prefixed, ...(mayLackTotal ? [toALine] : [])]);
}
