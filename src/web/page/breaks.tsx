// A reconciliation's causes, its breaks to sort and filter, and its corrections.

import type { ComponentChildren } from "preact";
import type { DrawnTable } from "../../shared/drawing/table.js";
import { BREAK_FILTERS, BREAKS_SHOWN, type RunView } from "../protocol.js";
import { setOption } from "../state/form.js";
import { say, state } from "../state/state.js";
import { showBreaks } from "../state/work.js";
import { Button, Field, Figures, List } from "./controls.js";
import { downloadCorrections, type FolderToDownload } from "./downloads.js";

type Found = NonNullable<RunView["reconciliation"]>;

export function Reconciliation({ found, folder }: { found: Found; folder: FolderToDownload | undefined }) {
  const { language } = state;
  const advice = found.advice[language];
  return (
    <>
      {found.breaks > 0 && (
        <>
          <h3>{say.breaks.causes}</h3>
          <ul class="causes">
            {found.causes[language].map(({ title, figures, sentences, nextStep }) => (
              <li>
                <h4>{title}</h4>
                <p class="note">{figures}</p>
                {sentences.length > 0 && <p>{sentences.join(" ")}</p>}
                <p>
                  <strong>{say.breaks.nextStep + say.colon}</strong>
                  {nextStep}
                </p>
              </li>
            ))}
          </ul>
          <Breaks found={found} />
        </>
      )}
      <Entries
        id="corrections"
        title={say.breaks.corrections}
        advice={advice.corrections}
        table={found.corrections[language]}
      >
        {folder && (
          <>
            <p class="actions">
              <Button id="download-corrections" kind="main" onClick={() => downloadCorrections(folder)}>
                {say.breaks.downloadCorrections}
              </Button>
            </p>
            <p>{say.breaks.howToCheck(say.boxes.received[0], found.review[language].count > 0)}</p>
          </>
        )}
      </Entries>
      <Entries id="review" title={say.breaks.review} advice={advice.review} table={found.review[language]} />
      <Entries id="tolerated" title={say.breaks.tolerated} advice={advice.tolerated} table={found.tolerated[language]}>
        <p class="actions">
          <Button id="no-tolerance" onClick={() => setOption("tolerance", "")}>
            {say.breaks.noTolerance}
          </Button>
          <span class="note">{say.breaks.noToleranceMeans}</span>
        </p>
      </Entries>
    </>
  );
}

function Breaks({ found }: { found: Found }) {
  const { breaks, query, language } = state;
  const { filters, order, start } = query;
  const head = breaks?.columns.map(({ label, kind }, column) => {
    const sorted = order?.column === column ? (order.isDescending ? "descending" : "ascending") : undefined;
    return (
      <th scope="col" class={kind} aria-sort={sorted}>
        <Button
          kind="link"
          onClick={() => showBreaks({ order: { column, isDescending: sorted === "ascending" }, start: 0 })}
        >
          {label}
        </Button>
      </th>
    );
  });
  return (
    <div id="breaks">
      <h3>{say.breaks.heading}</h3>
      <div class="toolbar">
        {BREAK_FILTERS.map((filter) => (
          <Field label={say.breaks.filters[filter][0]}>
            <List
              id={`filter-${filter}`}
              value={filters[filter] ?? ""}
              choices={[["", say.breaks.filters[filter][1]], ...found.choices[language][filter]]}
              onChange={(value) => showBreaks({ filters: { ...filters, [filter]: value }, start: 0 })}
            />
          </Field>
        ))}
        <span class="note" role="status">
          {breaks && say.breaks.shown(start + 1, start + breaks.rows.length, breaks.count)}
        </span>
        {breaks && breaks.count > BREAKS_SHOWN && (
          <>
            <Button isOff={start === 0} onClick={() => showBreaks({ start: start - BREAKS_SHOWN })}>
              {say.breaks.previous}
            </Button>
            <Button
              isOff={start + BREAKS_SHOWN >= breaks.count}
              onClick={() => showBreaks({ start: start + BREAKS_SHOWN })}
            >
              {say.breaks.next}
            </Button>
          </>
        )}
      </div>
      <div class="scroll">{breaks && <Figures table={breaks} name={say.breaks.heading} head={head} />}</div>
      <p class="note">{say.breaks.convention}</p>
    </div>
  );
}

interface EntriesProps {
  readonly id: string;
  readonly title: string;
  readonly advice: string;
  readonly table: DrawnTable;
  readonly children?: ComponentChildren;
}

const Entries = ({ id, title, advice, table, children }: EntriesProps) =>
  table.count > 0 && (
    <div id={id} tabIndex={-1}>
      <h3>{title}</h3>
      <p>{advice}</p>
      <div class="scroll">
        <Figures table={table} name={say.breaks.entriesOf(title)} />
      </div>
      {table.count > table.rows.length && (
        <p class="note">{say.breaks.restInWorkbook(table.rows.length, table.count)}</p>
      )}
      {children}
    </div>
  );
