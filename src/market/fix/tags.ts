// The tags that are read, and how a flat list of them makes a message. docs/reference/formats.md gives the sources.

import { Refusal } from "../../shared/problems/problem.js";
import { type FixMessage, NO_FIELDS, newMessage, REPORT_KINDS } from "./message.js";

/** The part of a message that a tag belongs to. A `side` tag is the message's own until a side has begun. */
type Part = "header" | "message" | "instrument" | "side" | "party" | "quantity" | "contra";

/** By part, each tag and its FIXML name. The few tags that FIXML does without have their FIX names. */
const NAMES: Record<Part, Readonly<Record<number, string>>> = {
  header: {
    34: "SeqNum",
    36: "NewSeqNo",
    43: "PosDup",
    49: "SID",
    52: "Snt",
    56: "TID",
    97: "PosRsnd",
    123: "GapFillFlag",
    141: "ResetSeqNumFlag",
  },
  message: {
    17: "ExecID",
    19: "ExecRefID",
    20: "ExecTransType",
    31: "LastPx",
    32: "LastQty",
    60: "TxnTm",
    75: "TrdDt",
    150: "ExecTyp",
    442: "MLegRptTyp",
    487: "TransTyp",
    552: "NoSides",
    568: "ReqID",
    571: "RptID",
    572: "RptRefID",
    573: "MtchStat",
    710: "ReqID",
    715: "BizDt",
    716: "SetSesID",
    721: "RptID",
    724: "ReqTyp",
    727: "TotRpts",
    728: "Rslt",
    748: "TotNumTrdRpts",
    856: "RptTyp",
    939: "TrdRptStat",
    1003: "TrdID",
    1126: "OrigTrdID",
    2364: "Actn",
  },
  instrument: {
    48: "ID",
    55: "Sym",
    167: "SecTyp",
    200: "MMY",
    201: "PutCall",
    202: "StrkPx",
    461: "CFI",
    541: "MatDt",
  },
  side: {
    1: "Acct",
    15: "Ccy",
    54: "Side",
    77: "PosEfct",
    439: "ClearingFirm",
    440: "ClearingAccount",
    752: "MLegRptTyp",
    1009: "SideQty",
  },
  // The second three are those of a trade's root parties. Nested parties have other tags, and are not read.
  party: { 447: "Src", 448: "ID", 452: "R", 1117: "ID", 1118: "Src", 1119: "R" },
  quantity: { 703: "Typ", 704: "Long", 705: "Short" },
  contra: { 375: "CntraBrkr" },
};

const TAGS = new Map(
  Object.entries(NAMES).flatMap(([part, names]) =>
    Object.entries(names).map(([tag, name]) => [Number(tag), { part: part as Part, name }] as const),
  ),
);

/** Each of these starts a new entry of its repeating group. */
const [SIDE, PARTY, ROOT_PARTY, QUANTITY, CONTRA] = [54, 448, 1117, 703, 375];

export const isReadTag = (tag: number): boolean => TAGS.has(tag);

/** The tag of each field of raw data, which may hold any byte, by the tag of the length that comes just before it. */
export const DATA_TAGS: ReadonlyMap<number, number> = new Map([
  [93, 89],
  ...[
    90, 95, 212, 348, 350, 352, 354, 356, 358, 360, 362, 364, 445, 618, 621, 1184, 1277, 1280, 1282, 1397, 1401, 1403,
    1468,
  ].map((tag): [number, number] => [tag, tag + 1]),
]);

/** How a refusal names a field, as `Side (54)`. */
export function fieldTitle(name: string): string {
  const [tag] = [...TAGS].find(([, field]) => field.name === name) ?? [];
  return tag === undefined ? name : `${name} (${tag})`;
}

type Filling = Record<string, string | undefined>;

export type TagValue = readonly [tag: number, value: string];

export function messageOfTags(type: string, line: number, tagValues: readonly TagValue[]): FixMessage {
  const kind = REPORT_KINDS.get(type);
  const own: Filling = {};
  const open: Record<Part, Filling> = {
    header: {},
    message: own,
    instrument: {},
    side: own,
    party: {},
    quantity: {},
    contra: {},
  };
  const message = newMessage(type, line, kind ? own : NO_FIELDS, open.header);
  message.instrument = open.instrument;
  for (const [tag, value] of tagValues) {
    const field = TAGS.get(tag);
    if (!field || (!kind && field.part !== "header")) continue;
    const { part, name } = field;
    const startsSide = tag === SIDE && kind === "trade-capture";
    if (startsSide || tag === PARTY || tag === ROOT_PARTY || tag === QUANTITY || tag === CONTRA) {
      const entry: Filling = {};
      open[part] = entry;
      if (startsSide) message.sides.push({ fields: entry, parties: [] });
      else if (tag === PARTY) (message.sides.at(-1) ?? message).parties.push(entry);
      else (tag === ROOT_PARTY ? message.parties : tag === QUANTITY ? message.quantities : message.contras).push(entry);
    }
    const earlier = open[part][name];
    if (earlier !== undefined && earlier !== value)
      throw new Refusal("fix-field-twice", { field: `${name} (${tag})`, values: [earlier, value] }, { line });
    open[part][name] = value;
  }
  if (own.NoSides !== undefined && Number(own.NoSides) !== message.sides.length)
    throw new Refusal("fix-value", { field: fieldTitle("NoSides"), value: own.NoSides }, { line });
  return message;
}
