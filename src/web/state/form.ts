// Step 1: the files that are given, and the fields beside them.

import { groupBy } from "../../shared/collections.js";
import { typedId } from "../../tables/values/typed.js";
import {
  type Box,
  type FileView,
  type FormOption,
  fileKey,
  type Job,
  type Picked,
  type TableBox,
} from "../protocol.js";
import { sentIdentity } from "./sent-identity.js";
import { type Complaint, emptyState, type Replacement, type State, say, state, update } from "./state.js";
import { startWork } from "./work.js";

export const TAKES: Record<Box, "one" | "files" | "folders"> = {
  positions: "files",
  prices: "files",
  cleared: "files",
  received: "folders",
  accounts: "one",
  profile: "one",
  terms: "one",
  folder: "folders",
  key: "one",
};

/** A file's name, or that of the folder that it came in. */
export const topOf = ({ path }: Pick<Picked, "path">): string => path.split("/")[0] ?? "";

/** A profile is taken wherever it is given. `box` is undefined for files that were dropped beside the boxes. */
export async function give(box: Box | undefined, given: readonly Picked[]): Promise<void> {
  const mayHoldProfile = state.task === "run" && box !== "profile" && box !== "terms";
  const profiles: Picked[] = [];
  for (const file of given) if (mayHoldProfile && mayBeJson(file) && (await isProfile(file))) profiles.push(file);
  const rest = given.filter((file) => !profiles.includes(file));
  const others = box === "received" ? await besideAmendments(toldApart(rest)) : rest;
  const about = profiles.length > 1 ? "onlyOne" : others.length || !profiles.length ? complaintAbout(box, others) : "";
  const complaint = about ? { box, about } : undefined;
  if (profiles.length === 1) put("profile", profiles, {});
  const isTaken = box && !complaint && others.length > 0;
  if (isTaken) put(box, others, profiles.length === 1 ? state.replaced : {});
  if (isTaken || profiles.length === 1) startWork({ complaint });
  else update({ complaint });
}

const mayBeJson = ({ path }: Picked): boolean => /^[^/]*\.json$/i.test(path);

const isProfile = ({ content }: Picked): Promise<boolean> =>
  content
    .slice(0, 100)
    .text()
    .then(
      (text) => /^\s*\{\s*"files"\s*:\s*\[/.test(text),
      () => false,
    );

function complaintAbout(box: Box | undefined, files: readonly Picked[]): Complaint | "" {
  if (files.length === 0) return "emptyFolder";
  if (!box) return "noBox";
  if (TAKES[box] !== "folders" && files.some(({ path }) => path.includes("/"))) return "notAFolder";
  return TAKES[box] === "one" && files.length > 1 ? "onlyOne" : "";
}

/** An amendment joins the archive and the other amendments that have its name. Given again, each replaces only itself. */
async function besideAmendments(given: readonly Picked[]): Promise<Picked[]> {
  const held = groupBy(state.files.received ?? [], topOf);
  const named: Picked[] = [];
  for (const [name, files] of groupBy(given, topOf)) {
    const identity = held.has(name) && (await sentIdentity(files));
    let own = name;
    for (let nth = 2; identity && held.has(own); nth++) {
      const other = await sentIdentity(held.get(own) ?? []);
      if (other === undefined || other === identity) break;
      own = topOf(withNumber(files[0], nth));
    }
    named.push(...files.map((file) => ({ ...file, path: own + file.path.slice(name.length) })));
  }
  return named;
}

/** A file or a folder replaces one of its name, and the page says so. Only one folder is verified at a time. */
function put(box: Box, given: readonly Picked[], alsoReplaced: State["replaced"]): void {
  const files = toldApart(given.map((file) => apartFromBooks(box, file)));
  const before = state.files[box] ?? [];
  const names = new Set(files.map(topOf));
  const kept = holdsSeveral(box) ? before.filter((file) => !names.has(topOf(file))) : [];
  const gone = before.filter((file) => !kept.includes(file));
  const goneNames = new Set(gone.map(topOf));
  const by = holdsSeveral(box) ? files.filter((file) => goneNames.has(topOf(file))) : files;
  update({
    files: { ...state.files, [box]: [...kept, ...files] },
    replaced: { ...alsoReplaced, ...(gone.length > 0 && { [box]: { gone, by } }) },
  });
}

export const holdsSeveral = (box: Box): boolean => TAKES[box] !== "one" && box !== "folder";

/** What was replaced comes back, and what replaced it is numbered. */
export function keepBoth(box: Box, { gone, by }: Replacement): void {
  const files = state.files[box] ?? [];
  const taken = files.map(topOf);
  const others = files.filter((file) => !by.includes(file));
  startWork({
    files: { ...state.files, [box]: [...others, ...gone, ...by.map((file) => numbered(file, taken))] },
    replaced: {},
  });
}

/** `cash.csv` becomes `cash (2).csv`, and `monday/cash.csv` becomes `monday (2)/cash.csv`. */
function withNumber(file: Picked, nth: number): Picked {
  const top = topOf(file);
  const name = top.replace(top === file.path ? /(\.[^.]*)?$/ : /()$/, ` (${nth})$1`);
  return { ...file, path: name + file.path.slice(top.length) };
}

function numbered(file: Picked, taken: readonly string[]): Picked {
  let nth = 2;
  while (taken.includes(topOf(withNumber(file, nth)))) nth++;
  return withNumber(file, nth);
}

/** Files that are dropped together, as from a search, may come from several folders and have one name. */
function toldApart(files: readonly Picked[]): Picked[] {
  const apart = new Map<string, Picked>();
  for (const file of files) {
    const own = apart.has(file.path) ? numbered(file, [...files, ...apart.values()].map(topOf)) : file;
    apart.set(own.path, own);
  }
  return [...apart.values()];
}

/**
 * In a profile only the file's name tells the book from the clearing house's positions, and a browser gives no folders.
 * So the two must not share a name.
 */
function apartFromBooks(box: Box, file: Picked): Picked {
  const others = box === "cleared" ? state.files.positions : box === "positions" ? state.files.cleared : [];
  const isTaken = others?.some(({ path }) => path.toLowerCase() === file.path.toLowerCase());
  return isTaken ? numbered(file, (others ?? []).map(topOf)) : file;
}

/** A spreadsheet copies its cells with tabs between them, which is a table that can be read. */
export function paste(box: TableBox, cells: string): void {
  const names = Object.values(state.files).flatMap((files) => files.map(topOf));
  let nth = 1;
  while (names.includes(say.pastedName(nth))) nth++;
  void give(box, [{ path: say.pastedName(nth), content: new Blob([cells]) }]);
}

/** What was stated of a file lasts for as long as one of its name is there, so that it can be mended and given again. */
function without(box: Box, name: string): Pick<State, "files" | "layouts" | "history" | "reading"> {
  const key = fileKey(box, name);
  const isGone = (other: string): boolean => other === key || other.startsWith(`${key}/`);
  const rest = <Value>(byKey: Readonly<Record<string, Value>>) =>
    Object.fromEntries(Object.entries(byKey).filter(([other]) => !isGone(other)));
  const { files, layouts, history, reading } = state;
  return {
    files: { ...files, [box]: files[box]?.filter((file) => topOf(file) !== name) },
    layouts: rest(layouts),
    history: rest(history),
    reading: reading && { ...reading, files: reading.files.filter((file) => !isGone(file.key)) },
  };
}

export const remove = (box: Box, name: string): void => startWork({ ...without(box, name), replaced: {} });

export function move({ box, name }: FileView, to: TableBox): void {
  const moved = state.files[box]?.filter(({ path }) => path === name) ?? [];
  update(without(box, name));
  put(to, moved, {});
  startWork();
}

export function setOption(name: FormOption, value: string): void {
  const layouts = name === "member" ? forMember(typedId(value)) : state.layouts;
  startWork({ options: { ...state.options, [name]: value }, layouts });
}

/**
 * Confirming a book with no member column records the typed member in its layout. That must follow when the field is
 * changed.
 */
function forMember(member: string | undefined): Job["layouts"] {
  const before = typedId(state.options.member ?? "");
  return Object.fromEntries(
    Object.entries(state.layouts).map(([key, entries]) => [
      key,
      entries.map((entry) => {
        const { member: stated, ...others } = entry.set ?? {};
        return stated !== undefined && stated === before
          ? { ...entry, set: { ...others, ...(member && { member }) } }
          : entry;
      }),
    ]),
  );
}

export const startAgain = (form: Partial<Job> = {}): void =>
  startWork({ ...emptyState(state.language, state.task), ...form });
