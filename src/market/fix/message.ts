// One message, in either notation. Its fields go by their FIXML names, and `tags.ts` gives the tag of each.

export type FixFields = Readonly<Record<string, string | undefined>>;

export interface FixSide {
  readonly fields: FixFields;
  readonly parties: FixFields[];
}

/** Of any message but the three kinds of report, only the header and the message's own fields are kept. */
export interface FixMessage extends FixSide {
  /** As written: `AE`, or `TrdCaptRpt`. */
  readonly type: string;
  /** Where it starts. */
  readonly line: number;
  header: FixFields;
  instrument: FixFields;
  readonly sides: FixSide[];
  readonly quantities: FixFields[];
  readonly contras: FixFields[];
}

export const NO_FIELDS: FixFields = {};

export const newMessage = (type: string, line: number, fields: FixFields, header: FixFields): FixMessage => ({
  type,
  line,
  fields,
  header,
  instrument: NO_FIELDS,
  parties: [],
  sides: [],
  quantities: [],
  contras: [],
});

export type ReportKind = "position" | "trade-capture" | "execution";

export const REPORT_KINDS: ReadonlyMap<string, ReportKind> = new Map([
  ["AP", "position"],
  ["PosRpt", "position"],
  ["AE", "trade-capture"],
  ["TrdCaptRpt", "trade-capture"],
  ["8", "execution"],
  ["ExecRpt", "execution"],
]);

/** Is told of all that a file holds, in order. */
export interface FixListener {
  message(message: FixMessage): void;
  /** A line of a log that has no message. `isEnded` is false if the file stops inside it. */
  otherLine(text: string, line: number, isEnded: boolean): void;
}

/** Takes a file's text a piece at a time. Either call throws a refusal for a damaged file. */
export interface FixParser {
  write(piece: string): void;
  end(): void;
}

export const SOH = "\x01";
