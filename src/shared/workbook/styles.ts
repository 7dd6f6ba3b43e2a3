// How cells look. A cell names its style by its place in the workbook's list.
import { entryOf } from "../collections.js";
import { DECLARATION, SPREADSHEET_NAMESPACE } from "./xml.js";

const [GENERAL_FORMAT, TEXT_FORMAT, FIRST_OWN_FORMAT] = [0, 49, 164];
const [REGULAR, BOLD] = [0, 1];
/** The first two fills are reserved. */
const [NO_FILL, PALE_BLUE] = [0, 2];
const LEFT = 'horizontal="left" indent="1"';
const WRAPPED = 'vertical="top" wrapText="1"';
/** A figure that is too wide for its column would otherwise show as ###. */
const SHRUNK = 'vertical="top" shrinkToFit="1"';

const style = (format: number, font = REGULAR, fill = NO_FILL, alignment = ""): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment ${alignment}/></xf>`;

const NAMED_STYLES = {
  normal: style(GENERAL_FORMAT),
  text: style(TEXT_FORMAT, REGULAR, NO_FILL, `${LEFT} ${WRAPPED}`),
  label: style(GENERAL_FORMAT, BOLD, NO_FILL, WRAPPED),
  textHeading: style(GENERAL_FORMAT, BOLD, PALE_BLUE, `${LEFT} ${WRAPPED}`),
  figureHeading: style(GENERAL_FORMAT, BOLD, PALE_BLUE, `horizontal="right" ${WRAPPED}`),
};
const NAMES = Object.keys(NAMED_STYLES);

export type StyleName = keyof typeof NAMED_STYLES;

export const styleNamed = (name: StyleName): number => NAMES.indexOf(name);

/** The named styles, then one for each number of decimals that a figure has. */
export class Styles {
  readonly #byDecimals = new Map<number, number>();

  ofFigure(decimals: number): number {
    return entryOf(this.#byDecimals, decimals, () => NAMES.length + this.#byDecimals.size);
  }

  /** Once all the sheets have been written. */
  xml(): string {
    const codes = [...this.#byDecimals.keys()].map((decimals) =>
      decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0",
    );
    const formats = codes.map((code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${code}"/>`);
    const font = (weight: string): string => `<font>${weight}<sz val="10"/><name val="Arial"/></font>`;
    return [
      `${DECLARATION}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      list("numFmts", formats),
      list("fonts", [font(""), font("<b/>")]),
      list("fills", [
        '<fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill>',
        '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EEF5"/></patternFill></fill>',
      ]),
      list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
      list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list("cellXfs", [
        ...Object.values(NAMED_STYLES),
        ...codes.map((_, index) => style(FIRST_OWN_FORMAT + index, REGULAR, NO_FILL, SHRUNK)),
      ]),
      list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join("");
  }
}

const list = (name: string, items: readonly string[]): string =>
  items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
