// The workbook's main part: its sheets in order, and the settings that change what a cell means.
import { Refusal } from "../../../shared/problems/problem.js";
import type { Parts, Relationship } from "./parts.js";
import { damaged } from "./refusals.js";
import { withoutEscapes } from "./strings.js";
import { isTrue } from "./xml.js";

interface SheetEntry {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

export interface WorkbookContents {
  readonly sheets: readonly SheetEntry[];
  readonly stringsPart: string | undefined;
  readonly stylesPart: string | undefined;
  readonly countsFrom1904: boolean;
  /** The program that wrote it left its formulas for a spreadsheet to calculate. */
  readonly awaitsCalculation: boolean;
}

const USUAL_MAIN_PART = "xl/workbook.xml";
const KINDS_WITHOUT_TABLES = ["chartsheet", "dialogsheet", "xlmacrosheet", "xlintlmacrosheet"];

const notAWorkbook = (): Refusal => new Refusal("file-format", { format: "document" });

export async function readContents(parts: Parts): Promise<WorkbookContents> {
  const main = await findMainPart(parts);
  const relationships = await parts.relationshipsOf(main);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const sheets: SheetEntry[] = [];
  let [countsFrom1904, awaitsCalculation] = [false, false];
  await parts.read(main, {
    open(name, path, attribute) {
      const parent = path.at(-1);
      if (parent === undefined && name !== "workbook") throw notAWorkbook();
      if (parent === "workbook" && name === "workbookPr") countsFrom1904 = isTrue(attribute("date1904"));
      if (parent === "workbook" && name === "calcPr") awaitsCalculation = isTrue(attribute("fullCalcOnLoad"));
      if (parent !== "sheets" || name !== "sheet") return;
      const id = attribute("*:id");
      // Excel lists an old macro module as a sheet that leads nowhere.
      if (id === "") return;
      const relationship = id && byId.get(id);
      if (!relationship) throw damaged();
      if (KINDS_WITHOUT_TABLES.includes(relationship.kind)) return;
      sheets.push({
        name: withoutEscapes(attribute("name") ?? ""),
        part: relationship.part,
        isHidden: (attribute("state") ?? "visible") !== "visible",
      });
    },
  });
  const stringsPart = partOfKind(relationships, "sharedstrings") ?? "xl/sharedstrings.xml";
  return {
    sheets,
    // Some programs list a table of strings, or styles, that they do not write.
    stringsPart: ifPresent(parts, stringsPart),
    stylesPart: ifPresent(parts, partOfKind(relationships, "styles") ?? "xl/styles.xml"),
    countsFrom1904,
    awaitsCalculation,
  };
}

async function findMainPart(parts: Parts): Promise<string> {
  const main = partOfKind(await parts.relationshipsOf(""), "officedocument") ?? ifPresent(parts, USUAL_MAIN_PART);
  // The main part of an .xlsb is not XML.
  if (main === undefined || main.endsWith(".bin")) throw notAWorkbook();
  return main;
}

const partOfKind = (relationships: readonly Relationship[], wanted: string): string | undefined =>
  relationships.find(({ kind }) => kind === wanted)?.part;

const ifPresent = (parts: Parts, part: string): string | undefined => (parts.has(part) ? part : undefined);
