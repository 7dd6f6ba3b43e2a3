// The cuts between the columns of a print report or of records of fixed width, drawn on its own lines.

import { useRef } from "preact/hooks";
import { findColumnsUnder } from "../state/edits.js";
import { say } from "../state/state.js";
import { Button, Scrolling } from "./controls.js";
import type { TableInHand } from "./table-in-hand.js";

const LINES_SHOWN = 6;

export function Cuts({ table }: { table: TableInHand }) {
  const { entry, view } = table;
  const starts = entry.columnStarts;
  // Lines that have no cut yet can be read no further without one.
  const isOpenAtFirst = useRef(false);
  isOpenAtFirst.current ||= starts?.length === 1;
  const lines = (view?.rows ?? [])
    .filter(({ fate }) => fate !== "title" && fate !== "ruled-line")
    .flatMap(({ printed }) => printed ?? []);
  if (!starts || lines.length === 0) return null;
  const width = Math.max(...lines.map(({ length }) => length), ...starts);
  const cutAt = (wanted: readonly number[]): void => {
    const sound = wanted.filter((start) => Number.isInteger(start) && start >= 1 && start <= width);
    if (sound.length > 0) table.change(findColumnsUnder({ columnStarts: [...new Set(sound)].sort((a, b) => a - b) }));
  };
  const toggle = ({ clientX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void => {
    const box = currentTarget.getBoundingClientRect();
    const start = 1 + Math.round(((clientX - box.left) / box.width) * width);
    cutAt(starts.includes(start) ? starts.filter((other) => other !== start) : [...starts, start]);
  };
  return (
    <details class="cuts" open={isOpenAtFirst.current}>
      <summary>{say.cuts.heading}</summary>
      <p class="note">{say.cuts.help}</p>
      <Scrolling name={`${say.cuts.heading}, ${view?.file}`}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: the fields below do the same by keyboard */}
        <pre class="ruler" style={{ width: `${width}ch` }} onClick={toggle}>
          {lines.slice(0, LINES_SHOWN).join("\n")}
          {starts.map((start) => (
            <i style={{ left: `${start - 1}ch` }} />
          ))}
        </pre>
      </Scrolling>
      <p class="actions">
        {starts.map((start, at) => (
          <input
            type="number"
            min={1}
            max={width}
            aria-label={say.cuts.start(at + 1)}
            value={start}
            onChange={({ currentTarget }) => cutAt(starts.with(at, currentTarget.valueAsNumber))}
          />
        ))}
        <Button onClick={() => cutAt([...starts, Math.ceil(((starts.at(-1) ?? 1) + width) / 2)])}>
          {say.cuts.add}
        </Button>
      </p>
    </details>
  );
}
