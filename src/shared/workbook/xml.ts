// The XML of a workbook that we write.

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * Markup, what XML cannot hold, and the underscore of text such as `_x0041_`, which a spreadsheet would show as `A`.
 * LibreOffice does that with fewer than four digits too.
 */
const NEEDS_ESCAPE = /[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{1,4})/gu;

const codeOf = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");

export const escaped = (text: string): string =>
  text.replace(NEEDS_ESCAPE, (character) => ENTITIES[character] ?? `_x${codeOf(character)}_`);
