import { isFuture } from "../../domain/contracts.js";
import type { IsoDate } from "../../domain/dates.js";
import type { Input } from "../../domain/inputs.js";
import { LIMITS } from "../../domain/limits.js";
import type { Book } from "../../domain/positions.js";
import { Refusal } from "../../domain/problems/problem.js";
import { withSource } from "../bytes/source.js";
import { Cells } from "../cells/cells.js";
import { columnHintWatch, LIKE } from "../cells/column-hints.js";
import { CONTRACT_FIELDS, namesContract } from "../cells/contract-columns.js";
import { missingQuantity, QUANTITY_FIELDS, sidesReader } from "../cells/quantity-columns.js";
import { checkTitleDate } from "../cells/title-date.js";
import { unreadColumns, wordWatch } from "../cells/unread-columns.js";
import type { Loaded, ReadContext, ReadSettings } from "../table/context.js";
import { load } from "../table/context.js";
import type { Shape } from "../table/find-header.js";
import { type Field, fieldFinder, LESSER_DATES, namesFor } from "../table/headers.js";
import { forEachRow, RowCount } from "../table/rows.js";
import { openTable } from "../table/table.js";
import { TotalRows } from "../totals/total-rows.js";
import { SIDE_WORDS } from "../values/words.js";
import { BookBuilder } from "./book-builder.js";
import {
  type BookOptions,
  dateChecker,
  heldContractReader,
  nettingReader,
  previousPriceReader,
  tradeDayWatch,
} from "./book-columns.js";

const FIELDS: readonly Field[] = [
  "member",
  "account",
  ...CONTRACT_FIELDS,
  ...QUANTITY_FIELDS,
  "previous_price",
  "netting",
  "date",
];

const LIKE_IN_A_BOOK = [
  LIKE.strike,
  LIKE.short,
  LIKE.side,
  LIKE.sign,
  LIKE.netting,
  LIKE.tradePrice,
  LIKE.previousPrice,
];

/** Beside a column that looks like the position, these are the day's trades and not what is held. */
const DAYS_TRADES = /^(qty|qte|quantite)?(buy|bought|sell|sold|achats?|ventes?|achetee|vendue)(qty)?$/;
const LIKE_A_POSITION =
  /^(?!.*(date|type|id$|price|prix|val|limit)).*(pos(ition|$)|solde|balance|closing|final|[se]od(qty)?$|held|detenu|open(qty|quantity))/;

function positionsShape(isMemberNamed: boolean): Shape {
  const usual = fieldFinder(namesFor(FIELDS), LESSER_DATES);
  return {
    fields: FIELDS,
    fieldOf(key, header) {
      const isRival = (other: string): boolean => LIKE_A_POSITION.test(other) && !usual(other, header);
      return DAYS_TRADES.test(key) && header.some(isRival) ? undefined : usual(key, header);
    },
    missing: (has) => [
      ...(has("member") || isMemberNamed ? [] : ["member"]),
      ...(has("account") ? [] : ["account"]),
      ...(namesContract(has) ? [] : ["contract"]),
      ...missingQuantity(has),
    ],
  };
}

/** What carries over from one file of the book to the next. */
interface BookReading {
  readonly options: BookOptions;
  readonly builder: BookBuilder;
  readonly count: RowCount;
  readonly dates: Set<IsoDate>;
}

/** After any error the book is incomplete, and good only for finding further problems. */
export const readBook = (
  files: readonly Input[],
  options: BookOptions,
  settings: ReadSettings,
): Promise<Loaded<Book>> => load(settings, (context) => bookIn(files, options, context));

async function bookIn(files: readonly Input[], options: BookOptions, context: ReadContext): Promise<Book> {
  const { problems, inputs } = context;
  const reading = { options, builder: new BookBuilder(problems), count: new RowCount(), dates: new Set<IsoDate>() };
  for (const file of files) {
    await problems.attempt(file.name, async () => {
      await withSource(file, context.host, async (source) => {
        const table = await openTable(source, positionsShape(options.member !== null), context);
        const sha256 = source.sha256();
        const twin = inputs.find((input) => input.role === "positions" && input.sha256 === sha256);
        if (twin) throw new Refusal("file-twice", { first: twin.name });
        const members = new Set<string>();
        inputs.push({ role: "positions", name: file.name, sha256, members });
        await readRows(new Cells(table, context), reading, members);
      });
    });
  }
  if (reading.count.rows > LIMITS.rows) return [];
  const present = reading.builder.members;
  if (options.member !== null && !present.includes(options.member) && problems.errorCount === 0) {
    problems.error("member-absent", { member: options.member, present });
  }
  return reading.builder.build(options.netting);
}

async function readRows(cells: Cells, reading: BookReading, members: Set<string>): Promise<void> {
  const { options, builder, count } = reading;
  const { table, context } = cells;
  const { file } = table;
  const readMember = cells.has("member") ? cells.id("member") : () => options.member ?? undefined;
  const readAccount = cells.id("account");
  const readContract = heldContractReader(cells, options);
  const readSides = sidesReader(cells);
  const readPreviousPrice = previousPriceReader(cells);
  const readNetting = nettingReader(cells);
  const checkDate = dateChecker(cells, options, reading.dates);
  const totals = new TotalRows(cells);
  const sideWatch = wordWatch(cells, "side", SIDE_WORDS);
  // Only on a BAX or CRA future could an ignored column change a figure.
  const futureWatches = [
    columnHintWatch(cells, [
      LIKE.bookDate(options.priceDate),
      LIKE.member(options.member),
      ...(cells.has("strike") ? [] : [LIKE.option]),
      ...LIKE_IN_A_BOOK,
    ]),
    tradeDayWatch(cells, options.priceDate),
  ];
  if (options.requiredDate) checkTitleDate(cells, options.requiredDate);
  const unread = unreadColumns(cells);
  const rowsBefore = count.rows;

  const refused = await forEachRow(table, context, (row) => {
    if (totals.take(row)) return;
    count.add();
    sideWatch.see(row);
    const member = readMember(row);
    const isKept = options.member === null || member === options.member;
    const account = isKept ? readAccount(row) : undefined;
    const contract = isKept ? readContract(row, member) : undefined;
    const sides = readSides(row);
    if (member !== undefined) builder.seeMember(member, file, row.line);
    if (!isKept) return;
    if (contract && isFuture(contract)) for (const watch of futureWatches) watch.see(row);
    const previousPrice = contract ? readPreviousPrice(row, contract, member) : null;
    const netting = readNetting(row);
    checkDate(row);
    if (!member || !account || !contract || !sides || previousPrice === undefined || netting === undefined) return;
    members.add(member);
    const otherCells = unread.length === 0 ? "" : unread.map((index) => row.cells[index]?.trim()).join("\0");
    const { long, short } = sides;
    builder.add(member, { account, contract, long, short, previousPrice, netting, otherCells, file, line: row.line });
  });
  if (refused === 0) totals.check();
  for (const watch of [sideWatch, ...futureWatches]) watch.report();
  if (count.rows + refused === rowsBefore) throw new Refusal("no-positions", {});
}
