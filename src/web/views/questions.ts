// What the user must settle before the files can be trusted. A question stays once answered, so that it can be changed.

import type { Content, Html } from "../../report/pages/html.js";
import { html } from "../../report/pages/html.js";
import { lead, section } from "../../report/pages/page.js";
import { messageOf } from "../../report/problem-text.js";
import type { Wording } from "../../wording/en/english.js";
import { WEB_WORDING } from "../../wording/web.js";
import { readAs } from "../choices.js";
import type { Question } from "../protocol.js";
import { TABLE_SLOTS } from "../protocol.js";
import type { Describable, Item, Reading } from "./lists.js";
import { columnList, describable, examplesOf, list, listId } from "./lists.js";
import { withOptionsWhole } from "./problems.js";

const PLACE = "question";

export function questionsView(reading: Reading, words: Wording): Content {
  const say = WEB_WORDING[words.language];
  const files = reading.receipts.flatMap((receipt) => describable(receipt, reading) ?? []);
  const questions = [
    ...sheetQuestions(reading, words),
    ...files.flatMap((file) => [...fieldQuestions(file, reading, words), ...columnQuestions(file, reading, words)]),
  ];
  const canSave = reading.answers.some(({ value }) => value !== "");
  return (
    (questions.length > 0 || canSave) &&
    section(
      say.questions,
      questions,
      canSave && [
        html`<p class="actions"><button type="button" id="save-profile">${say.saveProfile}</button> <button type="button" id="forget">${say.forget}</button></p>`,
        lead(say.profileMeans),
      ],
    )
  );
}

const asked = (question: Question, text: string, control: Html, words: Wording, why: Content = ""): Html =>
  html`<div class="question"><label for="${listId(question, PLACE)}"><strong>${question.file}${words.colon}</strong>${text}</label>${control}${why && html`<p class="note">${why}</p>`}</div>`;

const answered = ({ slot, receipt }: Describable, { answers }: Reading, about: Question["about"]): string[] =>
  answers
    .filter((each) => each.slot === slot && each.file === receipt.file && each.about === about)
    .map(({ subject }) => subject);

function fieldQuestions(file: Describable, reading: Reading, words: Wording): Html[] {
  const { slot, receipt, choices, problems } = file;
  const say = WEB_WORDING[words.language].lists;
  const wanted = [
    // A received file of no known kind lacks no field in particular.
    ...(receipt.missing ?? []).filter((field) => field !== "kind"),
    ...problems.flatMap(({ code, facts }) => (code === "column-twice" && "field" in facts ? [facts.field] : [])),
    ...answered(file, reading, "field"),
  ];
  const items = receipt.columns.map((column): Item => {
    const examples = examplesOf(column, words);
    return [column.name, examples ? column.header + words.colon + examples : column.header];
  });
  return [...new Set(wanted)].sort().map((subject) => {
    const question: Question = { slot, file: receipt.file, about: "field", subject };
    const [chosen = ""] = [...choices.uses].find(([, use]) => use === readAs(subject)) ?? [];
    const control = list(question, PLACE, [["", say.choose], ...items], chosen);
    return asked(question, say.whichColumn(subject), control, words, chosen ? "" : say.otherwise[subject]);
  });
}

function columnQuestions(file: Describable, reading: Reading, words: Wording): Html[] {
  const { slot, receipt, problems } = file;
  const say = WEB_WORDING[words.language].lists;
  return receipt.columns.flatMap((column) => {
    const subject = column.name;
    const problem = column.use === "ignored" ? problems.find((each) => each.column === column.header) : undefined;
    if (!problem && !answered(file, reading, "column").includes(subject)) return [];
    // The other problems are listed already.
    const why = problem && reading.doubts.includes(problem) ? withOptionsWhole(messageOf(problem, words)) : "";
    const question: Question = { slot, file: receipt.file, about: "column", subject };
    const text = say.whatToDo(words.format.quote(column.header));
    return asked(question, text, columnList(column, file, words, PLACE), words, why);
  });
}

function sheetQuestions({ ambiguous, receipts, answers }: Reading, words: Wording): Html[] {
  const say = WEB_WORDING[words.language].lists;
  const settled = answers.flatMap(({ about, slot, file, value }) => {
    const others = receipts.find((each) => each.role === slot && each.file === file)?.otherSheets ?? [];
    return about === "sheet" && value ? [{ slot, file, chosen: value, sheets: [value, ...others] }] : [];
  });
  return [...ambiguous.map((each) => ({ ...each, chosen: "" })), ...settled]
    .sort((a, b) => TABLE_SLOTS.indexOf(a.slot) - TABLE_SLOTS.indexOf(b.slot))
    .map(({ slot, file, chosen, sheets }) => {
      const question: Question = { slot, file, about: "sheet", subject: "" };
      const items = sheets.toSorted().map((sheet): Item => [sheet, sheet]);
      const text = say.whichSheet(words.word.role[slot].toLowerCase());
      return asked(question, text, list(question, PLACE, [["", say.choose], ...items], chosen), words);
    });
}
