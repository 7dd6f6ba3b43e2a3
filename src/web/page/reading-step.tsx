// Step 2: a card for each file, which shows how it was read, and asks the user to confirm that.

import { total } from "../../shared/collections.js";
import type { FileView, Offer } from "../protocol.js";
import { giveRows } from "../state/edits.js";
import { move } from "../state/form.js";
import { canConfirm, confirm, entriesOf, isJustConfirmed, propose, readAfresh, undo } from "../state/layouts.js";
import { say, state, update } from "../state/state.js";
import { ColumnPanel } from "./column-panel.js";
import { Button, download, Figures, Step } from "./controls.js";
import { Cuts } from "./cuts.js";
import { idOf } from "./focus.js";
import { Grid } from "./grid.js";
import { ProblemList } from "./problems.js";
import { Settings, TableChoice } from "./settings.js";
import { otherDaysIn, SheetList } from "./sheet-list.js";
import { Stated } from "./stated.js";
import { tableOf } from "./table-in-hand.js";

export function ReadingStep() {
  const { files = [], profile } = state.reading ?? {};
  return (
    <Step step={2}>
      <div id="reading" aria-busy={state.outcome === "working"}>
        {files.length === 0 && <p class="note">{say.noFilesYet}</p>}
        {files.map((file) => (
          <FileCard key={file.key} file={file} />
        ))}
      </div>
      {profile && (
        <p class="actions">
          <Button
            id="save-profile"
            isOff={state.changed.length > 0}
            onClick={() => download("profile.json", [profile])}
          >
            {say.saveProfile}
          </Button>
          <span class="note">{say.profileMeans}</span>
        </p>
      )}
    </Step>
  );
}

function FileCard({ file }: { file: FileView }) {
  const { key, name, box, tables, problems, belongsIn, offers, sheets } = file;
  const isSettled = file.state === "plain" || file.state === "confirmed";
  const hasWarning = problems.some(({ severity }) => severity === "warning");
  const hasUnreadSheet = sheets.some(({ fate }) => fate === "could-matter");
  const hasNews = hasWarning || !!belongsIn || offers.length > 0 || otherDaysIn(file).length > 0;
  const needsEyes = hasUnreadSheet || (!isJustConfirmed(file) && (!isSettled || hasNews));
  const isUnfolded = state.unfolded[key] ?? needsEyes;
  const tallies = tables.flatMap(({ tally }) => tally ?? []);
  const badge =
    isSettled && hasUnreadSheet
      ? "unread"
      : isJustConfirmed(file)
        ? "confirmed"
        : isSettled && hasWarning
          ? "warned"
          : file.state;
  return (
    <article class="file" id={idOf(key)} tabIndex={-1} data-file={name} data-state={badge}>
      <div class="line">
        <h3>
          <Button
            isExpanded={isUnfolded}
            onClick={() => update({ unfolded: { ...state.unfolded, [key]: !isUnfolded } })}
          >
            {name}
          </Button>
        </h3>
        <span class="note">
          {say.boxes[box][0]}
          {sheets.length > 1 &&
            tables.length > 0 &&
            ` · ${say.sheets.named(
              sheets.flatMap((sheet) => (sheet.fate === "read" ? sheet.name : [])),
              sheets.length,
            )}`}
          {/* A profile gives its account to any file with these columns, so that must show even when folded. */}
          {tables.map(
            ({ layout }) => layout.set?.account && <strong> · {say.stated.set("account", layout.set.account)}</strong>,
          )}
          {tallies.length > 0 &&
            ` · ${say.rowsUsed(
              total(tallies, ({ used }) => used),
              total(tallies, ({ all }) => all),
            )}`}
        </span>
        <span class="badge">{say.fileState[badge]}</span>
      </div>
      {isUnfolded && <SheetList file={file} />}
      {isUnfolded && (belongsIn ? <WrongBox file={file} /> : <FileBody file={file} />)}
    </article>
  );
}

/**
 * For a file that seems to be in the wrong box. Its errors come from that, so they are shown only if the user keeps it
 * here.
 */
const WrongBox = ({ file }: { file: FileView }) => (
  <>
    <p class="offer">
      {file.belongsIn && say.belongsIn[file.belongsIn]}{" "}
      <Button kind="main" onClick={() => file.belongsIn && move(file, file.belongsIn)}>
        {file.belongsIn && say.moveTo(say.boxes[file.belongsIn][0])}
      </Button>
    </p>
    <details>
      <summary>{say.keepHere}</summary>
      <FileBody file={file} />
    </details>
  </>
);

/** Two files may differ only in their account, so an offer shows the one that it sets, and can be taken without it. */
function OfferedLayout({ file, offer: { from, entries } }: { file: FileView; offer: Offer }) {
  const accounts = [...new Set(entries.flatMap(({ set }) => set?.account ?? []))];
  return (
    <p class="offer">
      {say.offer(from)}
      {accounts.map((account) => (
        <strong> {say.stated.set("account", account)}.</strong>
      ))}
      <span class="actions">
        <Button kind="main" onClick={() => confirm(file, entries)}>
          {say.takeOffer(accounts)}
        </Button>
        {accounts.length > 0 && (
          <Button onClick={() => propose(file, entries.map(giveRows("set", "account", "")))}>{say.otherAccount}</Button>
        )}
      </span>
    </p>
  );
}

/** No setting bears on a file of FIX or FIXML, even one that is refused before any table is found. */
const isOfMessages = ({ tables, problems }: FileView): boolean =>
  tables.some(({ standard }) => standard) || problems.some(({ code }) => code.startsWith("fix-"));

function FileBody({ file }: { file: FileView }) {
  const { key, name, tables, problems, offers, figures } = file;
  const hasLayout = tables.some(({ standard, isStated }) => !standard || isStated);
  return (
    <div class="body">
      {offers.map((offer) => (
        <OfferedLayout {...{ file, offer }} />
      ))}
      <ProblemList problems={problems} file={file} />
      <div class="beside">
        <div>
          {entriesOf(file).map((_, at) => {
            const table = tableOf(file, at);
            return (
              <div class="table">
                <TableChoice table={table} />
                {table.view && (
                  <>
                    <Cuts table={table} />
                    <Grid table={table} view={table.view} />
                    <ColumnPanel table={table} view={table.view} />
                  </>
                )}
                <Stated table={table} />
                {(tables.length > 0 || file.state === "refused") && !isOfMessages(file) && <Settings table={table} />}
              </div>
            );
          })}
        </div>
        {figures[state.language].length > 0 && (
          <div class="figures">
            <h4>{say.figures.heading}</h4>
            {figures[state.language].map((table, at) => (
              <Figures table={table} name={`${say.figures.heading}, ${name}, ${say.boxes[file.box][0]}, ${at + 1}`} />
            ))}
          </div>
        )}
      </div>
      <p class="actions">
        {hasLayout && file.state !== "confirmed" && (
          <Button
            id={idOf(key, "confirm")}
            kind="main"
            isOff={!canConfirm(file)}
            onClick={() => confirm(file, file.onceConfirmed)}
          >
            {say.confirm}
          </Button>
        )}
        {!!state.history[key]?.length && <Button onClick={() => undo(file)}>{say.undo}</Button>}
        {(state.layouts[key] || tables.some(({ isStated }) => isStated)) && (
          <Button onClick={() => readAfresh(file)}>{say.readAfresh}</Button>
        )}
        {hasLayout && <span class="note">{confirmingNote(file)}</span>}
      </p>
    </div>
  );
}

const confirmingNote = ({ state: how, undecided }: FileView): string =>
  undecided.length > 0 ? say.decideFirst(undecided) : say.beforeConfirming[how];
