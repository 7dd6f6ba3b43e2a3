// SheetJS misreads some ways to write an .ods, with no error. They are written in another way before it sees them.
import { NEVER_CALCULATED } from "../workbook/cell-values.js";

const AMENDMENTS: readonly (readonly [RegExp, string])[] = [
  // It would fill every place of an empty cell that has an end tag, and count no row that has none.
  [/(<table:table-cell\b[^<>]*[^/<>])>\s*<\/table:table-cell>/g, "$1/>"],
  [/(<table:table-row\b[^<>]*)\/>/g, "$1></table:table-row>"],
  // It drops a cell that has a value or a formula, but no text to show.
  [/(<table:table-cell\b(?=[^<>]*:value-type=)[^<>]*)\/>/g, "$1><text:p></text:p></table:table-cell>"],
  [
    /(<table:table-cell\b(?=[^<>]*:formula=)[^<>]*)\/>/g,
    `$1><text:p>${NEVER_CALCULATED.text}</text:p></table:table-cell>`,
  ],
  // It moves a date by its time zone.
  [/(:date-value=["']\d{4}-\d\d-\d\d)[^"']*/g, "$1"],
  // It knows one way to give a format's section for positive numbers, and complains on the console of any other section.
  [/(<style:map style:condition="value\(\))(?:&gt;|>)=?0"/g, '$1&gt;=0"'],
  [/<style:map\s(?!style:condition="value\(\)&gt;=0")(?:"[^"]*"|[^<>"])*\/>/g, ""],
];

export const amended = (xml: string): string =>
  AMENDMENTS.reduce((text, [fault, mend]) => text.replace(fault, mend), xml);

/** It looks for a format only in a cell's own style, and not in that of its column, its row or a parent style. */
export function withOwnFormats(xml: string, formatNames: readonly (string | undefined)[]): string {
  const styles = [...new Set(formatNames)].map(
    (name) => `<style:style style:family="table-cell" style:name="as ${name}" style:data-style-name="${name}"/>`,
  );
  let cell = 0;
  return xml
    .replace("<office:body", (body) => styles.join("") + body)
    .replace(/(<table:table-cell)(?=[\s/>])([^<>]*)/g, (_, start: string, rest: string) => {
      return `${start} table:style-name="as ${formatNames[cell++]}"${rest.replace(/\stable:style-name="[^"]*"/, "")}`;
    });
}
