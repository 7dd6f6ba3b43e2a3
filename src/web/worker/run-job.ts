// A rehearsal or, if anything was received, a reconciliation. The page has no way to make a live run.

import { dequal } from "dequal/lite";
import { convert } from "../../conversion/pipeline.js";
import { publisherTo } from "../../folders/publish/publish.js";
import { tidied } from "../../inspect/drafts/entries.js";
import { profileEntries } from "../../inspect/drafts/join-entries.js";
import { loadSettings } from "../../market/terms-file/settings.js";
import { reconcileBook } from "../../reconcile/pipeline.js";
import { utf8Bytes } from "../../shared/bytes.js";
import { total } from "../../shared/collections.js";
import type { Host } from "../../shared/host.js";
import { bytesInput } from "../../shared/inputs.js";
import { type ProblemCode, Problems } from "../../shared/problems/problem.js";
import { nearestEntry } from "../../tables/layout/nearest-entry.js";
import { profileJson } from "../../tables/profile.js";
import type { ReadSettings } from "../../tables/rows/context.js";
import type { FileView, Finished, Job, ProblemView, Reading } from "../protocol.js";
import { archiveOutput } from "./archive.js";
import { BreakList } from "./break-list.js";
import { fileView } from "./file-views.js";
import { post } from "./host.js";
import { optionsOf, type RunOptions } from "./options.js";
import { type FileRead, readEach } from "./read-each.js";
import { runView } from "./run-view.js";
import type { RunSeen } from "./surroundings.js";
import { isOfFile, type WatchedTable, Watcher } from "./watcher.js";
import { allOf, inBoth, problemView } from "./words.js";

/** With more rows than this, the grids are shown before the run is done. */
const LONG_RUN_ROWS = 5000;
/** The page says these in its own way. */
const SAID_ELSEWHERE: readonly ProblemCode[] = ["breaks-found", "profile-unused"];

export async function runJob(job: Job, host: Host): Promise<{ finished: Finished; breaks?: BreakList | undefined }> {
  const problems = new Problems();
  const options = optionsOf(job, problems);
  const { settings } = (await loadSettings(options, host, problems)) ?? {};
  if (!settings) return { finished: { status: "refused", problems: ofNoTable(problems, []) } };

  const files = await readEach(job, options, settings);
  const readingOf = async (run?: RunSeen, profile = profileText(files, settings, options.member)): Promise<Reading> => {
    const views: FileView[] = [];
    for (const file of stillRead(files, run?.problems))
      views.push(await fileView(file, { files, run, job, settings, member: options.member }));
    const isUsed =
      files.some(({ stated, applied }) => stated || applied.some(Boolean)) ||
      views.some(({ offers }) => offers.length > 0);
    const unused = files.length > 0 && !isUsed ? settings.options.profile : undefined;
    const nearest =
      unused &&
      nearestEntry(
        unused,
        files.flatMap(({ receipts }) => receipts),
      );
    return {
      files: views,
      profile,
      isProfileUnused: !!unused,
      nearestEntry: nearest && inBoth(({ drafts }) => drafts.nearest(nearest)),
    };
  };
  if (options.positions.length === 0 || options.prices.length === 0 || problems.errorCount > 0) {
    const isRefused = [{ problems }, ...files].some((each) => each.problems.errorCount > 0);
    return {
      finished: {
        status: isRefused ? "refused" : "read",
        problems: ofNoTable(problems, files),
        reading: await readingOf(),
      },
    };
  }
  if (
    total(
      files.flatMap(({ receipts }) => receipts),
      ({ rows }) => rows,
    ) > LONG_RUN_ROWS
  )
    post({ reading: await readingOf() });

  const { run, breaks, receipts, found, tables, profile } = await runAsShown(options, files, settings);
  const reading = await readingOf({ tables, receipts, problems: found, places: run?.openPoints ?? [] }, profile);
  return {
    finished: { status: run?.verdict ?? "refused", problems: ofNoTable(found, stillRead(files, found)), reading, run },
    breaks,
  };
}

/** A file that an amendment made out of date has no grid. The note that names it is shown with the result. */
const stillRead = (files: readonly FileRead[], found: Problems | undefined): FileRead[] =>
  files.filter(
    ({ input }) => !found?.notes.shown.some(({ code, file }) => code === "received-out-of-date" && file === input.name),
  );

/** One file's entry may turn out to fit another. That file then gets an entry of its own, and the run is made again. */
async function runAsShown(options: RunOptions, files: readonly FileRead[], settings: ReadSettings) {
  const pinned: FileRead[] = [];
  for (;;) {
    const profile = profileText(files, settings, options.member, pinned);
    const { tables, watch } = new Watcher();
    const request = {
      ...options,
      reading: { ...options.reading, watch },
      profile: profile === undefined ? undefined : bytesInput("profile.json", utf8Bytes(profile)),
    };
    const outcome = await runUnder(request, files, settings.host);
    const misread = readOtherwise(files, tables).filter((file) => !pinned.includes(file));
    if (misread.length === 0) return { ...outcome, tables, profile };
    pinned.push(...misread);
  }
}

/** The files whose tables a run found otherwise than each was found by itself, which is how the page shows them. */
function readOtherwise(files: readonly FileRead[], inRun: readonly WatchedTable[]): FileRead[] {
  // Alike entries share their `skip` lines, and the grid shows the run's own fate of each line.
  const layoutsOf = (tables: readonly WatchedTable[]) =>
    tables.map(({ layout }) => tidied({ ...layout, skip: undefined }));
  return files.filter(({ box, input, tables }) => {
    const own = inRun.filter(({ head }) => head.role === box && isOfFile(input.name, head.file));
    return own.length > 0 && !dequal(layoutsOf(own), layoutsOf(tables));
  });
}

function profileText(
  files: readonly FileRead[],
  { options }: ReadSettings,
  member: string | undefined,
  pinned: readonly FileRead[] = [],
): string | undefined {
  const entries = profileEntries(files, options.profile?.files ?? [], member, pinned);
  return entries.length > 0 ? profileJson({ files: entries }) : undefined;
}

/** A reconciliation always has its workbook, and so has the rehearsal of one member. */
async function runUnder(options: RunOptions, files: readonly FileRead[], host: Host) {
  const isReconciliation = options.received.length > 0;
  const members = new Set(
    files.flatMap(({ receipts }) =>
      receipts.flatMap(({ role, rowsOf }) => (role === "positions" ? [...rowsOf.keys()] : [])),
    ),
  );
  const out = archiveOutput(isReconciliation ? "bax-cra-reconciliation.zip" : "bax-cra-dry-run.zip");
  const request = {
    ...options,
    out: publisherTo(out, host),
    xlsx: options.xlsx || isReconciliation || members.size === 1,
  };
  const reconciled = isReconciliation ? await reconcileBook(request, host) : undefined;
  const { result, problems } = reconciled ?? (await convert("dry-run", request, host));
  const breaks = reconciled?.result && new BreakList(reconciled.result.reconciliation, reconciled.result.plan);
  const run = result && runView(result, breaks, out.bytes && { name: out.name, bytes: out.bytes });
  return { run, breaks, receipts: result?.run.receipts ?? [], found: problems };
}

const ofNoTable = (problems: Problems, files: readonly FileRead[]): ProblemView[] =>
  allOf(problems)
    .filter(
      ({ code, file }) => !SAID_ELSEWHERE.includes(code) && !files.some(({ input }) => isOfFile(input.name, file)),
    )
    .map((problem) => problemView(problem, problems));
