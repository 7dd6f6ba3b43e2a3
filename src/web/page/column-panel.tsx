// One column's values: which rows to keep, and what each value means.

import { useState } from "preact/hooks";
import { GROUPING_FIELDS } from "../../shared/wording/messages.js";
import { headersOf, MOST_IMPLIED_DECIMALS } from "../../tables/profile.js";
import type { TableView } from "../protocol.js";
import {
  fieldOf,
  filterBy,
  giveMeaning,
  implyDecimals,
  joinTo,
  listedUnder,
  listUnder,
  restate,
} from "../state/edits.js";
import { say, state, update } from "../state/state.js";
import { Button, Field, List, Text, Tick } from "./controls.js";
import { goTo } from "./focus.js";
import { type TableInHand, wordsFor } from "./table-in-hand.js";

export function ColumnPanel({ table, view }: { table: TableInHand; view: TableView }) {
  const [typed, setTyped] = useState<readonly string[]>([]);
  const { panel } = state;
  const { entry, file, at } = table;
  const column =
    panel?.key === file.key && panel.table === at && view.columns.find(({ name }) => name === panel.column);
  if (!column) return null;
  const { name, header, values, hasMoreValues } = column;
  const field = fieldOf(entry, name);
  const counts = new Map(values);
  const stated = [
    ...listedUnder(entry.where, name),
    ...listedUnder(entry.drop, name),
    ...Object.keys(entry.values?.[field ?? ""] ?? {}),
  ];
  const joinable = (view.standard ? [] : ["member", "account"]).filter(
    (id) => id !== field && headersOf(entry, id).length > 0,
  );
  const close = (): void => {
    update({ panel: undefined });
    goTo(table.id("values", name));
  };
  const filter = (key: "where" | "drop", value: string) => (
    <td>
      <Tick
        label={`${say.panel[key]}, ${value || say.panel.empty}`}
        value={listedUnder(entry[key], name).includes(value)}
        onChange={(isOn) => table.change(filterBy(key, name, value, isOn))}
      />
    </td>
  );
  return (
    <div class="panel" id={table.id("panel")} tabIndex={-1}>
      <div class="line">
        <h4>{say.panel.title(header)}</h4>
        <Button onClick={close}>{say.panel.close}</Button>
      </div>
      <p class="actions">
        {field && GROUPING_FIELDS.includes(field) && !view.standard && (
          <Tick
            value={!!entry.fillDown?.includes(field)}
            onChange={(isOn) => table.change(listUnder("fillDown", field, isOn))}
          >
            {say.panel.fillDown}
          </Tick>
        )}
        {joinable.map((id) => (
          <Button onClick={() => table.change(joinTo(id, name))}>{say.panel.joinTo(id)}</Button>
        ))}
      </p>
      {field && file.figureFields.includes(field) && !view.standard && <CodedFigures {...{ table, field }} />}
      <div class="values">
        <table>
          <thead>
            <tr>
              <th scope="col">{say.panel.value}</th>
              <th scope="col" class="figure">
                {say.panel.rows}
              </th>
              <th scope="col">{say.panel.drop}</th>
              <th scope="col">{say.panel.where}</th>
              {field && <th scope="col">{say.panel.means}</th>}
            </tr>
          </thead>
          <tbody>
            {[...new Set([...counts.keys(), ...stated, ...(hasMoreValues ? typed : [])])].map((value) => (
              <tr key={value}>
                <th scope="row">{value || <em>{say.panel.empty}</em>}</th>
                <td class="figure">{counts.has(value) && say.count(counts.get(value) ?? 0)}</td>
                {filter("drop", value)}
                {filter("where", value)}
                {field && (
                  <td>
                    <Meaning {...{ table, field, value }} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hasMoreValues && (
        <div class="toolbar">
          <Field label={say.panel.otherValue}>
            <Text value="" onChange={(value) => setTyped([...typed, value])} />
          </Field>
          <Field label={say.panel.containing}>
            <Text value="" onChange={(text) => text && table.change(listUnder("skip", `*${text}*`, true))} />
          </Field>
        </div>
      )}
    </div>
  );
}

/** For figures that are written with no decimal mark, or with their sign on the last digit. */
function CodedFigures({ table, field }: { table: TableInHand; field: string }) {
  const counts = Array.from({ length: MOST_IMPLIED_DECIMALS + 1 }, (_, count) => [`${count}`, `${count}`] as const);
  const id = table.id("decimals", field);
  return (
    <div class="toolbar">
      <Field label={say.panel.impliedDecimals(field)}>
        <List
          value={`${table.entry.impliedDecimals?.[field] ?? ""}`}
          choices={[["", say.panel.asWritten], ...counts]}
          onChange={(count) => table.change(implyDecimals(field, count === "" ? undefined : Number(count)), id)}
        />
      </Field>
      <Tick
        value={!!table.entry.overpunch}
        onChange={(isOn) => table.change(restate({ overpunch: isOn || undefined }))}
      >
        {say.panel.overpunch}
      </Tick>
    </div>
  );
}

/** A field of a few words has a list of them. For any other, the meaning is typed. */
export function Meaning({ table, field, value }: { table: TableInHand; field: string; value: string }) {
  const words = wordsFor(table, field);
  const meaning = Object.entries(table.entry.values?.[field] ?? {}).find(([text]) => text === value)?.[1] ?? "";
  const control = {
    label: say.panel.meaningOf(value),
    value: meaning,
    onChange: (chosen: string) => table.change(giveMeaning(field, value, chosen)),
  };
  return words ? (
    <List
      {...control}
      choices={Object.entries({ "": say.panel.asWritten, [meaning]: meaning || say.panel.asWritten, ...words })}
    />
  ) : (
    <Text {...control} placeholder={say.meaningExamples[field] ?? ""} />
  );
}
