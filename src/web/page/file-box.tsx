// A place where files are given, and the list of those that it holds.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { groupBy } from "../../shared/collections.js";
import { type Box, type Picked, TABLE_BOXES, type TableBox } from "../protocol.js";
import { give, holdsSeveral, keepBoth, paste, remove, TAKES, topOf } from "../state/form.js";
import { pickedFrom } from "../state/picking.js";
import { say, state } from "../state/state.js";
import { Button } from "./controls.js";
import { idOf } from "./focus.js";

/** The id of the button that removes a file, or the folder that it came in. */
export const removeId = (box: Box, path: string): string => idOf("remove", box, topOf({ path }));

export function FileBox({ box, children }: { box: Box; children?: ComponentChildren }) {
  const [isPasting, setPasting] = useState(false);
  const [title, help] = say.boxes[box];
  const { complaint, files } = state;
  const takes = TAKES[box];
  const ofTables = TABLE_BOXES.find((each) => each === box);
  return (
    <fieldset class="box" data-box={box} id={`box-${box}`} tabIndex={-1}>
      <legend>{title}</legend>
      <p class="note">{help}</p>
      <p class="choosers">
        <Chooser box={box} name={box} isMultiple={takes !== "one"}>
          {box === "folder" ? say.chooseZip : takes === "one" ? say.chooseFile : say.chooseFiles}
        </Chooser>
        {takes === "folders" && (
          <Chooser box={box} name={`${box}-tree`} isFolder>
            {say.chooseFolder}
          </Chooser>
        )}
        {ofTables && (
          <Button
            id={`paste-${box}`}
            kind="link"
            label={`${say.paste}, ${title}`}
            isExpanded={isPasting}
            onClick={() => setPasting(!isPasting)}
          >
            {say.paste}
          </Button>
        )}
      </p>
      {ofTables && isPasting && <Paste box={ofTables} onDone={() => setPasting(false)} />}
      <div id={`files-${box}`} aria-live="polite">
        {complaint?.box === box && <p class="failed">{say.complaints[complaint.about]}</p>}
        <Replaced box={box} />
        <ul>
          {[...groupBy(files[box] ?? [], topOf)].map(([name, inner]) => (
            <li key={name}>
              <span>{inner[0].path === name ? name : say.folderOf(name, inner.length)}</span>
              <Button
                id={removeId(box, name)}
                kind="link"
                label={`${say.remove} ${name}`}
                onClick={() => remove(box, name)}
              >
                {say.remove}
              </Button>
            </li>
          ))}
        </ul>
        {children}
      </div>
    </fieldset>
  );
}

export function Replaced({ box }: { box: Box }) {
  const replacement = state.replaced[box];
  if (!replacement) return null;
  const namesOf = (files: readonly Picked[]): string[] => [...new Set(files.map(topOf))];
  const [gone, by] = [namesOf(replacement.gone), namesOf(replacement.by)];
  return (
    <p class="remark replaced">
      {gone.every((name) => by.includes(name)) ? say.replacedNamesake(gone) : say.replacedOther(by, gone)}{" "}
      {holdsSeveral(box) && (
        <Button id={`keep-both-${box}`} kind="link" onClick={() => keepBoth(box, replacement)}>
          {say.keepBoth}
        </Button>
      )}
    </p>
  );
}

interface ChooserProps {
  readonly box: Box;
  readonly name: string;
  readonly isMultiple?: boolean;
  readonly isFolder?: boolean;
  readonly children: string;
}

/** The browser's own file button speaks the browser's language, so a label stands in for it. */
const Chooser = ({ box, name, isMultiple, isFolder, children }: ChooserProps) => (
  <label class="button">
    <input
      class="unseen"
      type="file"
      id={`choose-${name}`}
      name={name}
      multiple={isMultiple}
      {...(isFolder && { webkitdirectory: true })}
      onChange={({ currentTarget }) => {
        const files = pickedFrom(currentTarget.files);
        // Emptied, so that choosing the same file again is a change too.
        currentTarget.value = "";
        void give(box, files);
      }}
    />
    <span class="unseen">{say.boxes[box][0]}, </span>
    {children}
  </label>
);

function Paste({ box, onDone }: { box: TableBox; onDone(): void }) {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => area.current?.focus(), []);
  const take = (cells = ""): void => {
    document.getElementById(`paste-${box}`)?.focus();
    onDone();
    if (cells.trim() !== "") paste(box, cells);
  };
  return (
    <p class="paste">
      <textarea
        ref={area}
        aria-label={say.pasteHere}
        placeholder={say.pasteHere}
        onPaste={(event) => {
          // A long table would take seconds to show in the field, so it never goes there.
          event.preventDefault();
          take(event.clipboardData?.getData("text/plain"));
        }}
      />
      <Button onClick={() => take(area.current?.value)}>{say.add}</Button>
    </p>
  );
}
