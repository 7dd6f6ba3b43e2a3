// The small controls that every step uses.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { DrawnTable } from "../../shared/drawing/table.js";
import { say } from "../state/state.js";

export type Choices = readonly (readonly [value: string, label: string])[];

interface Control<Value> {
  readonly id?: string;
  readonly name?: string;
  /** Where no label stands around it. */
  readonly label?: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const options = (choices: Choices) =>
  choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

export const List = ({ label, choices, onChange, ...rest }: Control<string> & { choices: Choices }) => (
  <select {...rest} aria-label={label} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
    {options(choices)}
  </select>
);

/** What is typed counts once the user leaves the field or presses Enter. */
export function Text({ label, value, onChange, ...rest }: Control<string> & { placeholder?: string }) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      {...rest}
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      value={typed ?? value}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onChange={({ currentTarget }) => {
        setTyped(undefined);
        onChange(currentTarget.value.trim());
      }}
    />
  );
}

export const Tick = ({
  label,
  value,
  onChange,
  children,
  ...rest
}: Control<boolean> & { children?: ComponentChildren }) => (
  <label class="tick">
    <input
      {...rest}
      type="checkbox"
      aria-label={label}
      checked={value}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
    {children}
  </label>
);

export const Field = ({ label, help, children }: { label: string; help?: string; children: ComponentChildren }) => (
  // biome-ignore lint/a11y/noLabelWithoutControl: the control is its child
  <label class="field">
    <span>{label}</span>
    {children}
    {help && <small>{help}</small>}
  </label>
);

interface ButtonProps {
  readonly id?: string;
  readonly kind?: "main" | "link";
  readonly label?: string;
  /** It looks disabled but can still be focused, so that the focus is not lost while the work goes on. */
  readonly isOff?: boolean;
  readonly isExpanded?: boolean;
  readonly children: ComponentChildren;
  onClick(): void;
}

export const Button = ({ id, kind, label, isOff, isExpanded, onClick, children }: ButtonProps) => (
  <button
    type="button"
    id={id}
    class={kind}
    aria-label={label}
    aria-disabled={isOff}
    aria-expanded={isExpanded}
    onClick={() => isOff || onClick()}
  >
    {children}
  </button>
);

/** A part that scrolls sideways by itself must take the keyboard's focus, and have a name. */
export const Scrolling = ({ name, children }: { name: string; children: ComponentChildren }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
  <section class="scrolling" aria-label={name} tabIndex={0}>
    {children}
  </section>
);

export function Figures({ table, name, head }: { table: DrawnTable; name: string; head?: ComponentChildren }) {
  const { columns, rows, total } = table;
  const row = (cells: readonly string[]) => (
    <tr>
      {cells.map((cell, at) => (
        <td class={columns[at]?.kind} data-label={columns[at]?.label}>
          {cell}
        </td>
      ))}
    </tr>
  );
  return (
    <Scrolling name={name}>
      <table>
        <thead>
          <tr>
            {head ??
              columns.map(({ label, kind }) => (
                <th scope="col" class={kind}>
                  {label}
                </th>
              ))}
          </tr>
        </thead>
        <tbody>{rows.map(row)}</tbody>
        {total && <tfoot>{row(total)}</tfoot>}
      </table>
    </Scrolling>
  );
}

export const Step = ({ step, children }: { step: 1 | 2 | 3; children: ComponentChildren }) => (
  <section class="step" id={`step-${step}`} tabIndex={-1} aria-labelledby={`title-${step}`}>
    <h2 id={`title-${step}`}>
      <span class="number">{step}</span> {say.steps[step]}
    </h2>
    {children}
  </section>
);

export function download(name: string, parts: readonly (string | Uint8Array)[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts as BlobPart[], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // The browser may still be asking where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
