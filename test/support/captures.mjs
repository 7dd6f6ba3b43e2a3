// Invented records of the HSVF feed, and captures of them. The widths are written out here, and not taken from src/.

const digits = (number, width) => `${number}`.padStart(width, "0");

/** `95.395` in so many digits and a fraction code. An empty price has no value. */
export function price(text, width = 7) {
  if (text === "" || text === undefined) return " ".repeat(width + 1);
  const [whole, fraction = ""] = text.replace("-", "").split(".");
  return digits(whole + fraction, width) + (text.startsWith("-") ? "ABCDEFG"[fraction.length] : fraction.length);
}

const future = (contract) => `Q${contract.slice(0, 3).padEnd(6)}${contract.slice(3)}18`;
const swap = (contract) => `Q${contract}1605${price("1.25", 5)}`;
const stamp = (time, date = "2024-04-26") => (date + time).replace(/\D/g, "").padEnd(20, "0");

// Each of these is a record less its sequence number.
export const trade = (time, contract, at, quantity, marker = " ", id = "", date = undefined) =>
  `CF${stamp(time, date)}${future(contract)}${digits(quantity, 8)}${price(at)}+${price("0")}${marker}${digits(id, 8)}`;
export const cancel = (time, contract, at, quantity, id) =>
  `IF${stamp(time)}${future(contract)}${digits(quantity, 8)}${price(at)} ${digits(id, 8)}`;
export const correction = (time, contract, at, quantity, id) =>
  `XF${trade(time, contract, at, quantity, "t", id).slice(2)}`;
export const quote = (time, contract, bid, bidSize, ask, askSize) =>
  `FF${stamp(time)}${future(contract)}${price(bid)}${digits(bidSize, 5)}${price(ask)}${digits(askSize, 5)}T`;
export const request = (time, contract, size, side) => `DF${stamp(time)}${future(contract)}${digits(size, 8)}${side}`;
export const summary = (
  contract,
  settlement,
  { previous = "", openInterest = 0, reason = "E", date = undefined } = {},
) =>
  `NF${stamp("16:45:00", date)}${future(contract)}${`${price("")}00000`.repeat(2)}${price("1").repeat(4)}${price(settlement)}+${price("0")}00000000${price(previous)}${digits(openInterest, 7)}240425${reason}${price("")}`;
export const option = (time) => `H ${stamp(time)}QXYZ   F005000042406T11${"0000100200010010".padEnd(30, "0")}`;

export const swapTrade = (time, contract, at, quantity) =>
  `CW${swap(contract)}${digits(quantity, 8)}${price(at, 6)}+${price("0", 6)}${time.replaceAll(":", "")} `;
export const swapCancel = (time, contract, at, quantity) =>
  `IW${swap(contract)}${digits(quantity, 8)}${price(at, 6)}${time.replaceAll(":", "")} `;
const swapOrders = (orders = "") => `${price("99.5", 6)}00010${orders}${price("99.6", 6)}00020${orders}`;
export const swapQuote = (contract) => `FW${swap(contract)}${swapOrders()}T`;
export const swapDepth = (contract, levels) => `HW${swap(contract)}T${levels}${`1${swapOrders("01")}`.repeat(levels)}`;
export const swapRequest = (contract, size, side) => `DW${swap(contract)}${digits(size, 8)}${side}`;
export const swapKeys = (contract) =>
  `JW${swap(contract)}009999000001${price("150", 6)}${price("50", 6)}${price("0.01", 6)}SWR10001${contract.padEnd(30)}00001000${price("10", 6)}CAD${"151216".repeat(3)}0603000100000A${"160616".repeat(5)}`;
export const swapSummary = (contract, [a, b, c], settlement = "") =>
  `NW${swap(contract)}${swapOrders()}${price("", 6).repeat(4)}${price(settlement, 6)}${price(a, 11)}${price(b, 11)}${price(c, 11)}+${price("0", 6)}00000000${price("", 6)}${price("0.875", 6)}0000100`;
export const SWAP_SUMMARIES_START = "QWQ";

/** Between STX and ETX, behind a sequence number: of nine digits for a swap future's, and ten for the others. */
export const framed = (record, sequence) => `\x02${digits(sequence, record[1] === "W" ? 9 : 10)}${record}\x03`;
export const numbered = (records, first = 1) => records.map((record, index) => framed(record, first + index));
export const bare = (records, first = 1) => Buffer.from(numbered(records, first).join(""), "latin1");

export function pcapHeader({ isBigEndian = false, magic = 0xa1b2c3d4, linkType = 1 } = {}) {
  const header = new DataView(new ArrayBuffer(24));
  header.setUint32(0, magic, !isBigEndian);
  header.setUint16(4, 2, !isBigEndian);
  header.setUint16(6, 4, !isBigEndian);
  header.setUint32(16, 65535, !isBigEndian);
  header.setUint32(20, linkType, !isBigEndian);
  return Buffer.from(header.buffer);
}

/** One packet with its pcap header. It is addressed to a multicast range that is kept for documentation. */
export function packet(
  payload,
  {
    port = 30001,
    isBigEndian = false,
    vlan = false,
    protocol = 17,
    ipOptions = 0,
    flags = 0x4000,
    padding = 0,
    linkType = 1,
  } = {},
) {
  const ip = Buffer.alloc(20 + ipOptions);
  ip[0] = 0x40 + ip.length / 4;
  ip.writeUInt16BE(ip.length + 8 + payload.length, 2);
  ip.writeUInt16BE(flags, 6);
  ip[9] = protocol;
  ip.set([192, 0, 2, 1, 233, 252, 0, 1], 12);
  const udp = Buffer.alloc(8);
  udp.writeUInt16BE(port, 2);
  udp.writeUInt16BE(8 + payload.length, 4);
  const [type, tag] = vlan ? ["8100", "00050800"] : ["0800", ""];
  const link = {
    1: `01005e7c0001020000000001${type}`,
    113: `0002000100060200000000010000${type}`,
    276: `${type}000000000002000102060200000000010000`,
  }[linkType];
  const frame = Buffer.concat([
    Buffer.from(link + tag, "hex"),
    ip,
    udp,
    Buffer.from(payload, "latin1"),
    Buffer.alloc(padding, 0x55),
  ]);
  const header = Buffer.alloc(16);
  for (const at of [8, 12]) header[isBigEndian ? "writeUInt32BE" : "writeUInt32LE"](frame.length, at);
  return Buffer.concat([header, frame]);
}

/** One packet for each record. */
export const pcap = (records, options = {}) =>
  Buffer.concat([pcapHeader(options), ...numbered(records).map((record) => packet(record, options))]);

const MARKERS = { regular: " ", implied: "I", strategy: "P", cross: "D", block: "B", efp: "E", efr: "R" };

/** The records for the rows of a tape, each `[time, contract, event, price, quantity, type, id]`, in order of time. */
export function recordsOf(rows) {
  const books = new Map();
  return rows.map(([time, contract, event, at, quantity, type, id]) => {
    if (event === "trade") return trade(time, contract, at, quantity, MARKERS[type || "regular"], id);
    if (event === "cancel") return cancel(time, contract, at, quantity, id);
    const book = { bid: ["", 0], ask: ["", 0], ...books.get(contract), [event]: [at, quantity || 0] };
    books.set(contract, book);
    return quote(time, contract, ...book.bid, ...book.ask);
  });
}
