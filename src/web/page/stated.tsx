// What a table's layout states that its grid does not show. Each can be taken back.

import {
  type Edit,
  filterBy,
  giveMeaning,
  giveRows,
  implyDecimals,
  listedUnder,
  listUnder,
  restate,
} from "../state/edits.js";
import { say } from "../state/state.js";
import { Button } from "./controls.js";
import { type TableInHand, wordsFor } from "./table-in-hand.js";

type Rule = readonly [sentence: string, takeBack: Edit];

function rulesOf(table: TableInHand): Rule[] {
  const { entry } = table;
  const { stated } = say;
  return [
    ...(["set", "heading"] as const).flatMap((key) =>
      Object.entries(entry[key] ?? {}).map(
        ([field, text]): Rule => [stated[key](field, text), giveRows(key, field, "")],
      ),
    ),
    ...(["where", "drop"] as const).flatMap((key) =>
      Object.keys(entry[key] ?? {}).flatMap((column) =>
        listedUnder(entry[key], column).map(
          (value): Rule => [stated[key](column, value), filterBy(key, column, value, false)],
        ),
      ),
    ),
    ...Object.entries(entry.values ?? {}).flatMap(([field, meanings]) =>
      Object.entries(meanings).map(
        ([text, meaning]): Rule => [
          stated.means(text, wordsFor(table, field)?.[meaning] ?? meaning),
          giveMeaning(field, text, ""),
        ],
      ),
    ),
    ...Object.entries(entry.impliedDecimals ?? {}).map(
      ([field, decimals]): Rule => [stated.impliedDecimals(field, decimals), implyDecimals(field, undefined)],
    ),
    ...(entry.overpunch ? [[say.panel.overpunch, restate({ overpunch: undefined })] as const] : []),
    ...(["fillDown", "skip", "accept"] as const).flatMap((key) =>
      (entry[key] ?? []).map((text): Rule => [stated[key](text), listUnder(key, text, false)]),
    ),
  ];
}

export function Stated({ table }: { table: TableInHand }) {
  const rules = rulesOf(table);
  return (
    rules.length > 0 && (
      <ul class="stated">
        {rules.map(([sentence, takeBack]) => (
          <li key={sentence}>
            {sentence}
            <Button kind="link" label={`${say.remove}${say.colon}${sentence}`} onClick={() => table.change(takeBack)}>
              ×
            </Button>
          </li>
        ))}
      </ul>
    )
  );
}
