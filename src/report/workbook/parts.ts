// The files that make up an .xlsx workbook (ECMA-376), each as pieces of XML.
import { required } from "../../domain/collections.js";
import { Cells } from "./cells.js";
import type { Sheet } from "./sheets.js";
import { DECLARATION, escaped, SCHEMAS, SPREADSHEET_NAMESPACE } from "./xml.js";

export type Part = readonly [name: string, xml: Iterable<string>];

const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const COLUMN_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const FROZEN_FIRST_ROW = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
const HEADING_HEIGHT = ' ht="48" customHeight="1"';

/** Each part is to be written out before the next is asked for: the strings and styles gather as the sheets go by. */
export function* workbookParts(sheets: readonly Sheet[]): Generator<Part> {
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
  const cells = new Cells();
  for (const [index, sheet] of sheets.entries()) yield [`xl/${sheetPath(index)}`, sheetXml(sheet, cells)];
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
  "</sheets></workbook>",
];

function* sheetXml({ widths, hasHeadings, rows }: Sheet, cells: Cells): Generator<string> {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  yield `${DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield `<sheetViews><sheetView workbookViewId="0">${hasHeadings ? FROZEN_FIRST_ROW : ""}</sheetView></sheetViews>`;
  yield `<cols>${columns.join("")}</cols><sheetData>`;
  let line = 0;
  for (const values of rows) {
    line++;
    let xml = `<row r="${line}"${hasHeadings && line === 1 ? HEADING_HEIGHT : ""}>`;
    let column = 0;
    for (const value of values) xml += cells.xml(required(COLUMN_LETTERS[column++], "column letter") + line, value);
    yield `${xml}</row>`;
  }
  yield '</sheetData><pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>';
  yield '<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/></worksheet>';
}
