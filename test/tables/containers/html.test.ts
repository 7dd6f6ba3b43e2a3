import { beforeEach, describe, expect, test } from "vitest";
import { workspace } from "../../support/cli.js";
import { lines, sheets } from "../../support/containers.js";
import { book } from "../../support/reading.js";

const page = (cell, head = "") => `<html><head>${head}</head><body><table class=book><tr><td>${cell}</table>`;
const styled = (css, cell) => page(cell, `<style>${css}</style>`);
const KEY = "<span class=key>9</span>250";
const EXCEL = '<meta name=Generator content="Microsoft Excel 15">';

test.each([
  ["a comment", page("2<!-- 9 -->50")],
  ["LibreOffice's comment", page('<a class="comment-indicator"></a><comment>9</comment>250')],
  ["Excel's link to a comment", page('250<a class=msocomanch href="#_msocom_1">[1]</a>')],
  ["bold and coloured digits", page("<b>2</b><font color=red>5</font>0")],
  ["a span hidden by its attribute", page("<span hidden>9</span>250")],
  ...[
    "display : NONE",
    "visibility:hidden",
    "opacity:0",
    "font-size:0px",
    "font:0/0 a",
    "color:transparent",
    "position:absolute;left:-9999px",
    "position:absolute;clip:rect(0,0,0,0)",
    "display:inline-block;width:0;overflow:hidden",
  ].map((style) => [`a span with ${style}`, page(`<span style="${style}">9</span>250`)]),
  ...[
    ".key{display:none}",
    "<!-- /* } */ b, SPAN.key { color: red; display: none !important } -->",
    "table.book td > .key{display:none}",
    "@media screen { [class=key]{display:none} }",
    "td .key{display:none} .key{display:inline}",
    ".key{display:none} .key:hover{display:inline} @media print{.key{display:inline}}",
  ].map((css) => [`a span under ${css}`, styled(css, KEY)]),
  ["a span that its id hides", styled("#a{display:none}", "<span id=a>9</span>250")],
  ["a span that its own style shows again", styled("b{display:none}", "<b style=display:inline>2</b>50")],
  ["a rule for another table", styled(".other b{display:none}", "<b>2</b>50")],
  ["a font that is set again", page("<b style=font-size:0>9<i style=font-size:9pt>250</i></b>")],
  ["a picture's title", page("<svg><title>9</title></svg>250")],
  ["folded details", page("<details><summary>250</summary>9</details>")],
  ["a text field", page("<input type=hidden value=9><input value=250>")],
  ["a text area", page("<textarea>250</textarea>")],
  ["a list's chosen option", page("<select><option>9<option selected>250</select>")],
  ["a list's first option", page("<select><option>250<option>9</select>")],
  ["a line break after it", page("250<br>")],
  ["a whole figure in a class of another file", page("<b class=n>250</b>", "<link rel=stylesheet href=a.css>")],
])("250 is read from a cell with %s", async (_, html) => expect(await lines(html)).toEqual(["250"]));

test.each([
  ["a footnote's mark", page("250<sup>1</sup>"), "250¹"],
  ["a mark that a class raises", styled(".n{vertical-align:super}", "250<a class=n>(1)</a>"), "250⁽¹⁾"],
  ["a subscript", page("250<sub>2</sub>"), "250₂"],
  ["an ordinal", page("1<sup>er</sup> mai 2024"), "1er mai 2024"],
  ["a correction", page("<del>100</del> 250"), "#STRUCK! 100 250"],
  ["a figure that a class strikes out", styled("td{text-decoration:line-through}", "250"), "#STRUCK! 250"],
  ["two lines", page("10<br>250"), "10\n250"],
  ["two blocks", page("<div>10</div><div>250</div>"), "10\n250"],
  ["two boxes", page("<div style=display:flex><b>10</b><b>250</b></div>"), "10\n250"],
  ["a gap", page("<b style=margin-right:1em>10</b>250"), "10\n250"],
  ["a field beside a figure", page("10<input value=250>"), "10\n250"],
  ["lines that are kept", page("<pre>10\n250</pre>"), "10\n250"],
  ["a line end that is shown as a space", page("10\n250"), "10 250"],
  ["a header on two lines", page("Long<br>Qty"), "Long Qty"],
  ["a span that is hidden on some screens", styled("@media (max-width:9em){.key{display:none}}", KEY), "#STYLE?"],
  ["a span that is hidden by its place", styled("span:first-child{display:none}", KEY), "#STYLE?"],
  ["digits in a class of another file", page(KEY, "<link rel=stylesheet href=a.css>"), "#STYLE?"],
  ["a sign that a style adds", styled('td::before{content:"\\2212"}', "250"), "#STYLE?"],
  ["the end that Excel cuts off a text", page("CLIENT-1<span style='display:none'>23</span>", EXCEL), "CLIENT-123"],
  ["a hidden end of a figure", page("25<span style='display:none'>0</span>", EXCEL), "#STYLE?"],
])("pieces are kept apart as they are shown: %s", async (_, html, text) => expect(await lines(html)).toEqual([text]));

test.each([
  [
    "a row hidden by a class is marked",
    "<style>.x{display:none}</style><table><tr class=x><td>A</table>",
    ["A (hidden)"],
  ],
  ["a hidden column is read", "<table><tr><th hidden>Id<th>Long<tr><td hidden>9<td>5</table>", ["Id|Long", "9|5"]],
  [
    "a lone hidden cell takes no column",
    "<table><tr><th>Long<th>Short<tr><td hidden>9<td>5<td>0</table>",
    ["Long|Short", "5|0"],
  ],
  ["a form takes no column", "<table><tr><form><input type=hidden value=9><td>A<td>5</form></table>", ["A|5"]],
])("%s", async (_, html, expected) => expect(await lines(html)).toEqual(expected));

test.each([
  "<title>A</title>",
  "<center>",
  "<font size=2>",
  "<br/>",
  "<o:p></o:p>",
  `<script>${" ".repeat(999)}</script>`,
  "Book<br>",
])("a page is HTML whatever its first tag (%#)", async (start) =>
  expect((await lines(`${start}<table><tr><td>A<td>5</table>`)).at(-1)).toBe("A|5"),
);

test.each(["<TICKER>,<DATE>\nBAXU24,20240426", "note,long\n<table><td>,5"])("%j is no page", async (csv) =>
  expect((await sheets(csv))[0][1].cells).toHaveLength(2),
);

describe("in a book", () => {
  beforeEach(() => void workspace());
  const outcome = async (row) =>
    (
      await book(
        `<table><tr><th>member<th>account<th>contract<th>long<th>short<tr><td>1<td>A<td>BAXZ24<td>1<td>0${row}</table>`,
      )
    ).outcome;

  test.each(["250<sup>1</sup>", "<s>100</s>250", "10<br>250", "<sup>1</sup>"])("%s is no quantity", async (cell) =>
    expect(await outcome(`<tr><td>1<td>A<td>BAXU24<td>${cell}<td>0`)).toEqual(["number-invalid@3"]),
  );

  test.each([
    '<tr style="text-decoration:line-through"><td>1<td>A<td>BAXU24<td>5<td>0',
    "<tr><td>1<td>A<td><s>BAXU24</s><td>5<td>0",
    "<tr><td>1<td><s>A</s>B<td>BAXU24<td>5<td>0",
  ])("a row that is struck out, in whole or in part, is refused (%#)", async (row) =>
    expect((await outcome(row))[0]).toMatch(/@3$/),
  );
});
