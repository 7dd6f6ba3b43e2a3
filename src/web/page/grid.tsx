// A file's own rows, under the lists that say what each column is read as.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { headersOf } from "../../tables/profile.js";
import type { ColumnView, ProblemView, RowView, TableView } from "../protocol.js";
import {
  ACROSS,
  fieldOf,
  findColumnsUnder,
  giveRows,
  IGNORED,
  listedUnder,
  listUnder,
  readAs,
} from "../state/edits.js";
import { finishedOf, say, state, update } from "../state/state.js";
import { Button, type Choices, capitalised, options, Scrolling } from "./controls.js";
import { showValues } from "./focus.js";
import { columnAtFault, type TableInHand } from "./table-in-hand.js";

const [FIRST_ROWS, LAST_ROWS] = [7, 3];

interface Props {
  readonly table: TableInHand;
  readonly view: TableView;
}

export function Grid({ table, view }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const sheet = useRef<HTMLTableElement>(null);
  const { rows, columns } = view;
  const faults = table.file.problems.filter(({ file, severity }) => file === view.file && severity !== "note");
  const named = [...table.file.problems, ...(finishedOf(state)?.run?.openPoints ?? [])].filter(
    ({ file }) => file === view.file,
  );
  const first =
    FIRST_ROWS +
    Math.max(
      0,
      rows.findIndex(({ fate }) => fate !== "title"),
    );
  const isShown = ({ line, starts }: RowView, at: number): boolean =>
    showsAll || at < first || at >= rows.length - LAST_ROWS || !!starts || named.some((each) => each.line === line);
  const shown = rows.filter(isShown);
  const ignored = columns.filter(
    (column) =>
      chosenFor(table, column) === IGNORED && !isFiltered(table, column) && column.values.some(([text]) => text),
  );
  // A row may be wider than the header, and its further cells must be seen too.
  const width = Math.max(columns.length, ...shown.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  return (
    <>
      <Scrolling name={`${view.file}, ${say.boxes[table.file.box][0]}, ${table.at + 1}`}>
        <table class="sheet" ref={sheet}>
          <thead>
            <tr>
              <th scope="col">{say.grid.line}</th>
              {columns.map((column, at) => (
                <ColumnHead
                  key={at}
                  {...{ table, column }}
                  fault={faults.find((each) => columnAtFault(each, table.file) === column)}
                />
              ))}
              {width > columns.length && <td colSpan={width - columns.length} />}
              <th scope="col" class="fate">
                {say.grid.fate}
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.flatMap((row, at) => [
              ...(row.skipped > 0 || (at > 0 && rows[rows.indexOf(row) - 1] !== shown[at - 1])
                ? [
                    <tr class="gap" key={`gap ${rows.indexOf(row)}`}>
                      <td colSpan={width + 2}>{gapText(shown[at - 1]?.line ?? 0, row.line)}</td>
                    </tr>,
                  ]
                : []),
              <GridRow
                key={view.standard ? `${row.line} ${rows.indexOf(row)}` : row.line}
                {...{ table, view, row, width }}
                faults={faults.filter(({ line }) => line === row.line)}
              />,
            ])}
          </tbody>
        </table>
      </Scrolling>
      <p class="actions under">
        {(showsAll || shown.length < rows.length) && (
          <Button kind="link" isExpanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? say.grid.fewerRows : say.grid.moreRows}
          </Button>
        )}
        {/* They may be out of sight, far to the right. */}
        {ignored.length > 0 && !view.standard && (
          <span class="note">{say.grid.ignoredColumns(ignored.map(({ header }) => header))}</span>
        )}
        <MoreColumns sheet={sheet} />
      </p>
    </>
  );
}

/** The rows of a file of messages may share their lines, and then no whole line lies between two of them. */
const gapText = (above: number, below: number): string =>
  below - above > 1 ? say.grid.gap(above + 1, below - 1) : "…";

/** Some systems hide their scroll bars, and a layout must not be confirmed half seen. */
function MoreColumns({ sheet }: { sheet: RefObject<HTMLTableElement | null> }) {
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    const box = sheet.current?.parentElement;
    if (!box) return;
    const look = (): void => setCut(box.scrollWidth - box.scrollLeft > box.clientWidth + 1);
    const sizes = new ResizeObserver(look);
    for (const element of [box, ...box.children]) sizes.observe(element);
    box.onscroll = look;
    return () => sizes.disconnect();
  }, []);
  const scrollOn = (): void => {
    const box = sheet.current?.parentElement;
    box?.scrollBy({ left: box.clientWidth * 0.7 });
  };
  return (
    isCut && (
      <span class="further">
        <Button kind="link" onClick={scrollOn}>
          {say.grid.moreColumns}
        </Button>
      </span>
    )
  );
}

const isFiltered = ({ entry }: TableInHand, { name }: ColumnView): boolean =>
  listedUnder(entry.where, name).length + listedUnder(entry.drop, name).length > 0;

/**
 * The choice that a column's list shows. For a column that could change a figure, it is blank until the user decides.
 */
function chosenFor(table: TableInHand, column: ColumnView): string {
  const { name, header, isAcross } = column;
  const isListed = isFiltered(table, column) || table.entry.ignore?.includes(name);
  return (
    fieldOf(table.entry, name) ??
    (isListed ? IGNORED : isAcross ? ACROSS : table.file.undecided.includes(header) ? "" : IGNORED)
  );
}

function ColumnHead({
  table,
  column,
  fault,
}: {
  table: TableInHand;
  column: ColumnView;
  fault: ProblemView | undefined;
}) {
  const { entry, file, at } = table;
  const { name, header } = column;
  const id = table.id("column", name);
  const field = fieldOf(entry, name);
  const use = chosenFor(table, column);
  const isOpen = state.panel?.key === file.key && state.panel.table === at && state.panel.column === name;

  // The likely fields change with each choice. They are held still, so that the list does not reorder under the arrow
  // keys.
  const likely = useRef(column.likelyFields);
  if (document.activeElement?.id !== id)
    likely.current = [...new Set([...(field ? [field] : []), ...column.likelyFields])];
  const labelled = (fields: readonly string[]): Choices =>
    fields.map((each) => [each, capitalised((entry.columns?.price && say.tradeFields[each]) || say.fieldLabel(each))]);
  const others = labelled(file.fields.filter((each) => !likely.current.includes(each)));
  return (
    <th scope="col" class={fault?.severity} data-use={field || use === ACROSS ? "read" : "ignored"}>
      {table.view?.standard ? (
        <div id={id} tabIndex={-1}>
          {field ? labelled([field])[0]?.[1] : header}
        </div>
      ) : (
        <select
          id={id}
          aria-label={say.grid.readAs(header)}
          value={use}
          onChange={({ currentTarget }) => entry.columns && table.change(readAs(name, currentTarget.value), id)}
          onBlur={() => state.lastChange?.control === id && update({ lastChange: undefined })}
        >
          {use === "" && options([["", say.grid.choose]])}
          {options([[IGNORED, isFiltered(table, column) ? say.grid.filterOnly : say.grid.ignored]])}
          {entry.across && options([[ACROSS, say.grid.across]])}
          {likely.current.length > 0 && (
            <optgroup label={say.grid.likely}>{options(labelled(likely.current))}</optgroup>
          )}
          <optgroup label={say.grid.others}>
            {options(others.toSorted(([, a], [, b]) => a.localeCompare(b, state.language)))}
          </optgroup>
        </select>
      )}
      <Button
        id={table.id("values", name)}
        kind="link"
        label={`${say.grid.values}, ${header}`}
        isExpanded={isOpen}
        onClick={() => (isOpen ? update({ panel: undefined }) : showValues(file, at, name))}
      >
        {say.grid.values}
      </Button>
      {field && headersOf(entry, field).length > 1 && (
        <small>{say.grid.part(headersOf(entry, field).indexOf(name) + 1)}</small>
      )}
    </th>
  );
}

function GridRow({ table, view, row, width, faults }: Props & { row: RowView; width: number; faults: ProblemView[] }) {
  const { line, cells, fate, patterns, starts } = row;
  const { entry } = table;
  const isHeader = line === (entry.columns ? view.layout.header : (entry.header ?? view.layout.header));
  const isOtherTable = !!starts && starts !== view.nth && table.file.box !== "received";
  const makeHeader = (): void =>
    table.change(
      findColumnsUnder(isOtherTable ? { table: starts, header: undefined } : { table: undefined, header: line }),
      table.id("header"),
    );
  const faultIn = (column: ColumnView | undefined) => faults.find((each) => columnAtFault(each, table.file) === column);
  const [cellFaults, rowFault] = [view.columns.map(faultIn), faultIn(undefined)];
  const kind = fate === "header" ? "header" : fate && fate !== "used" && fate !== "refused" ? "aside" : "";
  return (
    <tr id={table.id("row", line)} tabIndex={-1} class={`${kind} ${rowFault?.severity ?? ""}`}>
      <th scope="row">
        {view.isFollowing || view.standard ? (
          line
        ) : (
          <label title={say.grid.makeHeader(line)}>
            <input
              type="radio"
              name={table.id("header")}
              aria-label={say.grid.makeHeader(line)}
              checked={isHeader}
              onChange={makeHeader}
            />
            {line}
          </label>
        )}
      </th>
      {cells.length === 1 && fate !== "used" && fate !== "header" ? (
        <td colSpan={width}>{cells[0]}</td>
      ) : (
        Array.from({ length: width }, (_, at) => (
          <td class={cellFaults[at]?.severity} title={cellFaults[at]?.message[state.language]}>
            {cells[at]}
            {cellFaults[at] && <span class="unseen"> ({say.grid.atFault})</span>}
          </td>
        ))
      )}
      <td class="fate">
        {faults.length > 0 && !kind
          ? say.severity[faults[0]?.severity ?? "error"]
          : fate && fate !== "used" && say.fate[fate]}
        {patterns && faults.length > 0 && fate !== "skipped" && (
          <Button kind="link" onClick={() => table.change(listUnder("skip", patterns.skip, true))}>
            {say.grid.setAside}
          </Button>
        )}
        {patterns && fate !== "heading" && table.file.fields.includes("account") && !entry.columns?.account && (
          <Button kind="link" onClick={() => table.change(giveRows("heading", "account", patterns.heading))}>
            {say.grid.namesAccount}
          </Button>
        )}
      </td>
    </tr>
  );
}
