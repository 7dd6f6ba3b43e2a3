// Text whose font changes part-way. A footnote's mark or a struck-out figure must not join the digits beside it.

/** How a run of text is set. Bold, italics and colours change no meaning. */
export interface Font {
  readonly position?: "raised" | "lowered" | undefined;
  readonly isStruck?: boolean | undefined;
}

/** Starts a cell with struck-out text, which may or may not still count. It is refused where a value is needed. */
const STRUCK = "#STRUCK!";

const ON_THE_LINE = "0123456789+-()";
const OFF_THE_LINE = { raised: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾", lowered: "₀₁₂₃₄₅₆₇₈₉₊₋₍₎" };

/** One cell's text, put together a run at a time. 250 with a raised 1 gives `250¹`, which is no number. */
export class RichText {
  #text = "";
  #isStruck = false;

  add(run: string, { position, isStruck }: Font = {}): void {
    if (isStruck && run.trim() !== "") this.#isStruck = true;
    this.#text += position
      ? run.replace(/[\d+()-]/g, (each) => OFF_THE_LINE[position].charAt(ON_THE_LINE.indexOf(each)))
      : run;
  }

  get text(): string {
    return this.#isStruck ? `${STRUCK} ${this.#text.trim()}` : this.#text;
  }
}

/** A change of font, as the binary formats list them after a text. */
export interface TextRun {
  readonly start: number;
  readonly font: Font | undefined;
}

export function textOfRuns(whole: string, runs: readonly TextRun[]): string {
  const text = new RichText();
  const all = [{ start: 0, font: undefined }, ...runs.toSorted((a, b) => a.start - b.start)];
  for (const [index, { start, font }] of all.entries()) text.add(whole.slice(start, all[index + 1]?.start), font);
  return text.text;
}

/** From two fields of a font's record, which an .xls and an .xlsb share. */
export const fontOfRecord = (flags: number, script: number): Font => ({
  isStruck: (flags & 8) !== 0,
  position: ([undefined, "raised", "lowered"] as const)[script],
});
