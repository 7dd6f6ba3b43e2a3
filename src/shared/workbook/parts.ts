// The files that make up an .xlsx workbook (ECMA-376), each as pieces of XML.
import { required } from "../collections.js";
import { WorkbookCells } from "./cells.js";
import { rowHeights } from "./row-heights.js";
import type { Margins, Sheet } from "./sheets.js";
import { DECLARATION, escaped, SCHEMAS, SPREADSHEET_NAMESPACE } from "./xml.js";

export type WorkbookPart = readonly [name: string, xml: Iterable<string>];

const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const COLUMN_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const FROZEN_FIRST_ROW = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
const LETTER_PAPER = 1;
/** In characters. Excel allows a header or a footer 255, for both its lines and its codes. */
const LONGEST_MARGIN_LINE = 115;

/** Each part is to be written out before the next is asked for: the strings and styles gather as the sheets go by. */
export function* workbookParts(
  sheets: readonly Sheet[],
  margins: Margins = { header: [], footer: [] },
): Generator<WorkbookPart> {
  const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;
  const links: Link[] = [
    ...sheets.map((_, index) => ({ kind: "worksheet", path: sheetPath(index) })),
    { kind: "sharedStrings", path: "sharedStrings.xml" },
    { kind: "styles", path: "styles.xml" },
  ];
  yield ["[Content_Types].xml", contentTypesXml(links)];
  yield ["_rels/.rels", relationshipsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }])];
  yield ["xl/workbook.xml", workbookXml(sheets)];
  yield ["xl/_rels/workbook.xml.rels", relationshipsXml(links)];
  const cells = new WorkbookCells();
  for (const [index, sheet] of sheets.entries()) yield [`xl/${sheetPath(index)}`, sheetXml(sheet, margins, cells)];
  yield ["xl/sharedStrings.xml", cells.stringsXml()];
  yield ["xl/styles.xml", [cells.styles.xml()]];
}

interface Link {
  readonly kind: string;
  readonly path: string;
}

const linkId = (index: number): string => `rId${index + 1}`;

const contentTypesXml = (links: readonly Link[]): string[] => [
  `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  '<Default Extension="xml" ContentType="application/xml"/>',
  `<Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>`,
  ...links.map(({ kind, path }) => `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${kind}+xml"/>`),
  "</Types>",
];

const relationshipsXml = (links: readonly Link[]): string[] => [
  `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
  ...links.map(
    ({ kind, path }, index) => `<Relationship Id="${linkId(index)}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  ),
  "</Relationships>",
];

const workbookXml = (sheets: readonly Sheet[]): string[] => [
  `${DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`,
  "<bookViews><workbookView/></bookViews><sheets>",
  ...sheets.map(({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="${linkId(index)}"/>`),
  `</sheets>${repeatedHeadingsXml(sheets)}</workbook>`,
];

/** A table's headings stand on each of its printed sheets. */
function repeatedHeadingsXml(sheets: readonly Sheet[]): string {
  const names = sheets.flatMap(({ name, hasHeadings }, index) =>
    hasHeadings
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${escaped(name)}'!$1:$1</definedName>`
      : [],
  );
  return names.length > 0 ? `<definedNames>${names.join("")}</definedNames>` : "";
}

function* sheetXml({ widths, hasHeadings, rows }: Sheet, margins: Margins, cells: WorkbookCells): Generator<string> {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  yield `${DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield `<sheetViews><sheetView workbookViewId="0">${hasHeadings ? FROZEN_FIRST_ROW : ""}</sheetView></sheetViews>`;
  yield `<cols>${columns.join("")}</cols><sheetData>`;
  const heightOf = rowHeights(widths);
  let line = 0;
  for (const values of rows) {
    line++;
    const height = heightOf(values);
    let xml = `<row r="${line}"${height ? ` ht="${height}" customHeight="1"` : ""}>`;
    let column = 0;
    for (const value of values) xml += cells.xml(required(COLUMN_LETTERS[column++], "column letter") + line, value);
    yield `${xml}</row>`;
  }
  yield `</sheetData>${printSetupXml(margins)}</worksheet>`;
}

/** In a margin, `&L` and `&R` start its left and right parts, `&A` is the sheet's name, and `&P` of `&N` its page. */
const printSetupXml = ({ header, footer }: Margins): string =>
  [
    '<printOptions gridLines="1"/>',
    '<pageMargins left="0.4" right="0.4" top="0.85" bottom="0.85" header="0.4" footer="0.4"/>',
    `<pageSetup paperSize="${LETTER_PAPER}" fitToHeight="0" orientation="landscape"/>`,
    `<headerFooter><oddHeader>&amp;L${marginXml(header)}&amp;R&amp;A</oddHeader>`,
    `<oddFooter>&amp;L${marginXml(footer)}&amp;R&amp;P / &amp;N</oddFooter></headerFooter>`,
  ].join("");

/** An ampersand of the text is written twice, and a cut must not part the two. */
const marginXml = (lines: readonly string[]): string =>
  lines
    .map((line) => line.replaceAll("&", "&&").slice(0, LONGEST_MARGIN_LINE).replace(/&+$/, ""))
    .map(escaped)
    .join("\n");
