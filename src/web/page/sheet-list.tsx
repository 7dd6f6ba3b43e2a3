// Every sheet of a workbook, to be read or left out.

import { otherDaysOf } from "../../tables/layout/sheet-names.js";
import type { FileView, SheetView } from "../protocol.js";
import { leaveSheetOut, readSheet } from "../state/sheets.js";
import { say } from "../state/state.js";
import { idOf } from "./focus.js";

/** A profile named the sheet of one day, and this workbook has another day's too. */
export const otherDaysIn = ({ sheets, isStated, tables }: FileView): string[] =>
  sheets.flatMap(({ name, fate }) =>
    fate === "read" && !isStated && tables.some((table) => table.isStated)
      ? otherDaysOf(
          name,
          sheets.flatMap((other) => (other.fate === "read" ? [] : other.name)),
        )
      : [],
  );

export function SheetList({ file }: { file: FileView }) {
  const otherDays = otherDaysIn(file);
  const read = file.sheets.flatMap(({ name, fate }) => (fate === "read" ? name : []));
  const daysRead = read.filter((name) => otherDaysOf(name, read).length > 0);
  return (
    file.sheets.length > 1 && (
      <fieldset class="sheets" id={idOf(file.key, "sheets")} tabIndex={-1}>
        <legend>{say.sheets.heading}</legend>
        {otherDays.length > 0 && <p class="remark">{say.sheets.otherDays(otherDays)}</p>}
        {daysRead.length > 0 && <p class="remark">{say.sheets.daysTogether(daysRead)}</p>}
        <ul>
          {file.sheets.map((sheet) => (
            <Sheet key={sheet.name} {...{ file, sheet }} />
          ))}
        </ul>
      </fieldset>
    )
  );
}

function Sheet({ file, sheet }: { file: FileView; sheet: SheetView }) {
  const { name, fate } = sheet;
  const isOnlyOneRead = fate === "read" && !file.sheets.some((other) => other !== sheet && other.fate === "read");
  const choice = (label: string, isChosen: boolean, choose: () => void, isOff = false) => (
    <label class="tick">
      <input
        type="radio"
        name={idOf(file.key, "sheet", name)}
        aria-label={`${label}, ${name}`}
        checked={isChosen}
        disabled={isOff}
        onChange={choose}
      />
      {label}
    </label>
  );
  return (
    <li data-fate={fate}>
      <strong>{name}</strong>
      {choice(say.sheets.read, fate === "read", () => readSheet(file, sheet))}
      {choice(say.sheets.leaveOut, fate === "ignored", () => leaveSheetOut(file, name), isOnlyOneRead)}
      <span class="note">{say.sheets.fate[fate]}</span>
    </li>
  );
}
