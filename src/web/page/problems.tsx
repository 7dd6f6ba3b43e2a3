// Each problem, with the way to its place, and the control that mends it where one does.

import { Fragment } from "preact";
import { groupBy, total } from "../../shared/collections.js";
import type { ProblemCode } from "../../shared/problems/problem.js";
import { GROUPING_FIELDS } from "../../shared/wording/messages.js";
import { AS_RECORDS, headersOf } from "../../tables/profile.js";
import { looksOverpunched } from "../../tables/values/coded-figures.js";
import type { FileView, ProblemView } from "../protocol.js";
import { fieldOf, findTableUnder, giveMeaning, IGNORED, listUnder, readAs, restate } from "../state/edits.js";
import { setOption } from "../state/form.js";
import { accept } from "../state/layouts.js";
import { say, state } from "../state/state.js";
import { Meaning } from "./column-panel.js";
import { Button, Field } from "./controls.js";
import { goTo, goToFile, idOf, showValues } from "./focus.js";
import { GivenToRows, Setting } from "./settings.js";
import { columnAtFault, tableAt, wordsFor } from "./table-in-hand.js";

const [MOST_LINES, MOST_OF_A_CODE] = [6, 4];

/** The cell's text is not understood, and the user can say what it stands for. */
const UNKNOWN_TEXTS: readonly ProblemCode[] = [
  "word-invalid",
  "number-invalid",
  "contract-unreadable",
  "contract-unknown",
  "contract-like-future",
];

/** A problem that several rows have alike is shown once, with their lines. Past a few of one code, the rest are folded. */
export function ProblemList({ problems, file }: { problems: readonly ProblemView[]; file?: FileView }) {
  const items = (alike: readonly Alike[]) => (
    <ul class="problems">
      {alike.map((all) => (
        <ProblemItem
          key={likeness(all[0])}
          id={idOf(file?.key ?? "run", "problem", problems.indexOf(all[0]))}
          {...{ all, file }}
        />
      ))}
    </ul>
  );
  return [...groupBy(problems, ({ code }) => code).values()].map((ofCode) => {
    const alike = [...groupBy(ofCode, likeness).values()];
    const folded = alike.slice(MOST_OF_A_CODE);
    const more = say.moreLikeIt(folded.flat().length + total(ofCode, (each) => each.more));
    return (
      <Fragment key={ofCode[0].code}>
        {items(alike.slice(0, MOST_OF_A_CODE))}
        {folded.length > 0 ? (
          <details>
            <summary>{more}</summary>
            {items(folded)}
          </details>
        ) : (
          ofCode.some((each) => each.more > 0) && <p class="note">{more}</p>
        )}
      </Fragment>
    );
  });
}

type Alike = readonly [ProblemView, ...ProblemView[]];

const likeness = ({ file, column, message }: ProblemView): string => JSON.stringify([file, column, message.en]);

function ProblemItem({ id, all, file }: { id: string; all: Alike; file: FileView | undefined }) {
  const [problem] = all;
  return (
    <li id={id} tabIndex={-1} class={problem.severity}>
      <p>
        <strong>{say.severity[problem.severity]}</strong> <Place {...{ all, file }} />
        {problem.message[state.language]} <code>{problem.code}</code>
      </p>
      <div class="remedies">{file ? <Remedies {...{ problem, file }} /> : <RunRemedies problem={problem} />}</div>
    </li>
  );
}

function Place({ all, file }: { all: Alike; file: FileView | undefined }) {
  const [{ file: name, column }] = all;
  const lines = [...new Set(all.flatMap(({ line }) => line ?? []))];
  if (!file) {
    const place = [name, lines[0] && say.line(lines[0]), column && say.column(column)].filter(Boolean).join(", ");
    return <>{place && place + say.colon}</>;
  }
  const link = (text: string, line: number | undefined, ...place: (string | number)[]) => (
    <>
      <Button kind="link" onClick={() => goToFile(file, [tableAt(file, name, line).at, ...place])}>
        {text}
      </Button>{" "}
    </>
  );
  return (
    <span class="place">
      {lines.slice(0, MOST_LINES).map((line) => link(say.line(line), line, "row", line))}
      {lines.length > MOST_LINES && "… "}
      {column && link(say.column(column), lines[0], "column", columnAtFault(all[0], file)?.name ?? column)}
    </span>
  );
}

function Remedies({ problem, file }: { problem: ProblemView; file: FileView }) {
  const { code, severity, line, missing } = problem;
  const table = tableAt(file, problem.file, line);
  const column = columnAtFault(problem, file);
  // Columns that are joined are named together.
  const joined = GROUPING_FIELDS.find((each) => headersOf(table.entry, each).join("/") === problem.column);
  const isOfHeader = !!table.entry.across && !column && code.startsWith("contract-");
  const field = column ? fieldOf(table.entry, column.name) : isOfHeader ? "contract" : joined;
  const { patterns, cells } = table.view?.rows.find((row) => row.line === line) ?? {};
  // A meaning is given to the cell's own text. A message may quote several cells, or what the text was said to mean.
  const value = (column && cells?.[table.view?.columns.indexOf(column) ?? -1]?.trim()) || problem.value;
  const isUndecided = !!column && file.undecided.includes(column.header);
  if (severity === "note") return null;
  if (problem.isUncut && !(table.view?.layout.columnStarts && table.view.layout.header === "none"))
    return (
      <Button kind="main" onClick={() => table.change(findTableUnder({ ...AS_RECORDS, separator: undefined }))}>
        {say.remedies.cutIntoColumns}
      </Button>
    );
  if (code === "number-ambiguous") return <Setting table={table} name="decimalMark" />;
  if (code === "date-ambiguous") return <Setting table={table} name="dateOrder" />;
  if (code === "encoding-guessed")
    return (
      <>
        <Button onClick={() => table.change(restate({ encoding: "windows-1252" }))}>
          {say.remedies.encodingIsRight}
        </Button>
        <Setting table={table} name="encoding" />
      </>
    );
  // A faulty line below the last row of data is most likely a footer. Any remedy but setting it aside would turn it
  // into data.
  const isFooter = !table.view?.rows.some((row) => row.line > (line ?? 0) && row.fate === "used");
  const setAside = patterns && (
    <Button onClick={() => table.change(listUnder("skip", patterns.skip, true))}>{say.remedies.setAside}</Button>
  );
  return (
    <>
      {isFooter && setAside}
      {field && value !== undefined && UNKNOWN_TEXTS.includes(code) && (
        <WhatItMeans {...{ problem, file, field, value }} />
      )}
      {code === "number-invalid" && looksOverpunched(value ?? "") && !table.entry.overpunch && (
        <Button kind="main" onClick={() => table.change(restate({ overpunch: true }))}>
          {say.panel.overpunch}
        </Button>
      )}
      {isOfHeader && <GivenToRows table={table} field="product" by="set" />}
      {code === "contract-unknown" && (
        <Button onClick={() => setOption("allow-unknown", "on")}>{say.remedies.listUnknown}</Button>
      )}
      {missing.includes("member") && <Button onClick={() => goTo("option-member")}>{say.remedies.typeMember}</Button>}
      {missing.includes("account") && <GivenToRows table={table} field="account" by="set" />}
      {field && code === "cell-empty" && GROUPING_FIELDS.includes(field) && (
        <Button onClick={() => table.change(listUnder("fillDown", field, true))}>{say.remedies.fillDown}</Button>
      )}
      {isUndecided && <Button onClick={() => table.change(readAs(column.name, IGNORED))}>{say.remedies.ignore}</Button>}
      {column && <Button onClick={() => showValues(file, table.at, column.name)}>{say.remedies.filter}</Button>}
      {!isFooter && setAside}
      {severity === "warning" && !isUndecided && <Accept {...{ problem, file }} />}
    </>
  );
}

/**
 * The problem disappears at the first choice. So the meanings are buttons: in a list, the arrow keys would choose the
 * first.
 */
function WhatItMeans({
  problem,
  file,
  field,
  value,
}: {
  problem: ProblemView;
  file: FileView;
  field: string;
  value: string;
}) {
  const table = tableAt(file, problem.file, problem.line);
  const words = wordsFor(table, field);
  return words ? (
    Object.entries(words).map(([meaning, label]) => (
      <Button kind="main" onClick={() => table.change(giveMeaning(field, value, meaning))}>
        {say.stated.means(value, label)}
      </Button>
    ))
  ) : (
    <Field label={say.panel.meaningOf(value)}>
      <Meaning {...{ table, field, value }} />
    </Field>
  );
}

/**
 * Accepting a warning is recorded in a table's entry of the profile. One that is about no table goes in the book's
 * entry.
 */
function Accept({ problem: { code }, file }: { problem: ProblemView; file?: FileView }) {
  const holder = file?.tables.length ? file : state.reading?.files.find(({ tables }) => tables.length > 0);
  return (
    holder && code !== "control-failed" && <Button onClick={() => accept(holder, code)}>{say.remedies.accept}</Button>
  );
}

const RunRemedies = ({ problem }: { problem: ProblemView }) =>
  state.task === "run" && (
    <>
      {problem.option && <Button onClick={() => goTo(`option-${problem.option}`)}>{say.remedies.goToField}</Button>}
      {problem.severity === "warning" && <Accept problem={problem} />}
    </>
  );
