// Which table of a file is read, and the rest of what a layout can state.

import { useState } from "preact/hooks";
import { keysOf } from "../../shared/collections.js";
import type { ProfileEntry } from "../../tables/profile.js";
import { anyFiguresPattern } from "../../tables/values/line-text.js";
import {
  type Edit,
  findColumnsUnder,
  findTableUnder,
  giveRows,
  listUnder,
  readAcross,
  restate,
} from "../state/edits.js";
import { say, state } from "../state/state.js";
import { type Choices, capitalised, Field, List, Text, Tick } from "./controls.js";
import type { TableInHand } from "./table-in-hand.js";

interface Props {
  readonly table: TableInHand;
}

export function TableChoice({ table }: Props) {
  const { file, view, entry } = table;
  const sheet = entry.sheet ?? view?.layout.sheet ?? "";
  const tables = Array.from({ length: view?.tablesInSheet ?? 0 }, (_, nth) => `${nth + 1}`);
  const isReceived = file.box === "received";
  const onSheet = (name: string): Edit => {
    const { takes } = file.sheets.find((each) => each.name === name) ?? {};
    return takes ? ({ ignoreSheets }) => ({ ...takes, ignoreSheets }) : findTableUnder({ sheet: name });
  };
  return (
    <>
      {file.tables.length > 1 && <h4>{say.settings.tableOf(view?.nth ?? 1, sheet)}</h4>}
      <div class="toolbar">
        {!isReceived && file.tables.length <= 1 && file.sheets.length > (view ? 1 : 0) && (
          <Field label={say.settings.sheet}>
            <List
              id={table.id("sheet")}
              value={sheet}
              choices={[
                ...(sheet ? [] : [["", say.grid.choose] as const]),
                ...file.sheets.map(({ name }) => [name, name] as const),
              ]}
              onChange={(name) => table.change(onSheet(name), table.id("sheet"))}
            />
          </Field>
        )}
        {!isReceived && tables.length > 1 && (
          <Field label={say.settings.table}>
            <List
              id={table.id("table")}
              value={`${entry.table ?? ""}`}
              choices={[["", say.grid.choose], ...tables.map((nth) => [nth, nth] as const)]}
              onChange={(nth) =>
                table.change(
                  findColumnsUnder({ table: Number(nth) || undefined, header: undefined }),
                  table.id("table"),
                )
              }
            />
          </Field>
        )}
        {view?.standard && <span class="note">{view.standard[state.language]}</span>}
        {view && !view.isFollowing && !view.standard && (
          <>
            <span class="note">{say.grid.help}</span>
            <Tick
              value={entry.header === "none"}
              onChange={(isOn) =>
                table.change(findColumnsUnder({ table: undefined, header: isOn ? "none" : view.rows[0]?.line }))
              }
            >
              {say.settings.noHeader}
            </Tick>
          </>
        )}
      </div>
    </>
  );
}

/** The choice, in the list of separators, for a print report whose columns are aligned with spaces. */
const ALIGNED = "aligned";

const CHANGES = {
  decimalMark: restate,
  dateOrder: restate,
  separator: findTableUnder,
  encoding: findTableUnder,
} satisfies Partial<Record<keyof ProfileEntry, (changes: ProfileEntry) => Edit>>;

export function Setting({ table, name }: Props & { name: keyof typeof CHANGES }) {
  const [label, labels] = say.settings.lists[name];
  const value = name === "separator" && table.entry.columnStarts ? ALIGNED : (table.entry[name] ?? "");
  const choices: Choices = Object.entries({ "": say.settings.asFound, ...(value && { [value]: value }), ...labels });
  const choose = (chosen: string): void =>
    table.change(
      CHANGES[name](chosen === ALIGNED ? { separator: undefined, columnStarts: [1] } : { [name]: chosen || undefined }),
      table.id(name),
    );
  return (
    <Field label={label}>
      <List value={value} choices={choices} onChange={choose} />
    </Field>
  );
}

export function Settings({ table }: Props) {
  const { entry, file, view } = table;
  const [field, setField] = useState(file.fields.includes("account") ? "account" : (file.fields[0] ?? ""));
  const isWorkbook = file.sheets.length > 0;
  const unlessOn = (key: "totals" | "trailers") => (
    <Tick value={entry[key] === false} onChange={(isOn) => table.change(restate({ [key]: isOn ? false : undefined }))}>
      {say.settings[key]}
    </Tick>
  );
  return (
    <details class="settings">
      <summary>{say.settings.heading}</summary>
      <div class="fields">
        {keysOf(CHANGES).map((name) => (!isWorkbook || CHANGES[name] === restate) && <Setting {...{ table, name }} />)}
      </div>
      {view && (
        <>
          <div class="ticks">
            <Tick
              value={entry.headerRows === 2}
              onChange={(isOn) => table.change(findColumnsUnder({ headerRows: isOn ? 2 : 1 }))}
            >
              {say.settings.headerRows}
            </Tick>
            <Tick value={!!entry.across} onChange={(isOn) => table.change(readAcross(isOn))}>
              {say.settings.across}
            </Tick>
            {unlessOn("totals")}
            {unlessOn("trailers")}
          </div>
          <div class="fields">
            <Field label={say.settings.field}>
              <List
                value={field}
                choices={file.fields.map((each) => [each, capitalised(say.fieldLabel(each))])}
                onChange={setField}
              />
            </Field>
            <GivenToRows {...{ table, field }} by="set" />
            <GivenToRows {...{ table, field }} by="heading" />
            <Field label={say.settings.skip[0]} help={say.settings.skip[1]}>
              <Text
                value=""
                onChange={(line) =>
                  line && table.change(listUnder("skip", line.includes("*") ? line : anyFiguresPattern([line]), true))
                }
              />
            </Field>
          </div>
        </>
      )}
    </details>
  );
}

/** A heading with no `*` is taken for the words before its value. */
export function GivenToRows({ table, field, by }: Props & { field: string; by: "set" | "heading" }) {
  const [label, help] = say.settings.given[by](field);
  const whole = (text: string): string => (by === "heading" && text !== "" && !text.includes("*") ? `${text} *` : text);
  return (
    <Field label={label} help={help}>
      <Text
        value={table.entry[by]?.[field] ?? ""}
        onChange={(text) => table.change(giveRows(by, field, whole(text)))}
      />
    </Field>
  );
}
