// The checks of `verify`: the files are as written, the controls pass on what is read back, and converting the same book
// again gives the same bytes.

import { dequal } from "dequal";
import { Controls } from "../../conversion/controls/control.js";
import { checkReadiness } from "../../conversion/inputs/readiness.js";
import { MEMBERS, writeCsvFiles } from "../../conversion/outputs/csv-files.js";
import { MANIFEST } from "../../conversion/outputs/json/manifest.js";
import { totalsJson } from "../../conversion/outputs/json/run.js";
import { planConversion } from "../../conversion/pipeline.js";
import type { Plan, Request } from "../../conversion/plan.js";
import type { PricedMonth, Results } from "../../conversion/results.js";
import { unpricedOn } from "../../conversion/steps/3-mark-to-market.js";
import type { Totals } from "../../conversion/totals.js";
import { isFuture } from "../../market/contracts.js";
import { type Book, type Holding, type PricedLot, SIDES } from "../../market/positions.js";
import type { Prices } from "../../market/prices.js";
import { changedTerms, pairings } from "../../market/terms.js";
import { Folder, fingerprintOf, NOWHERE } from "../../shared/folder/folder.js";
import type { StoredFolder } from "../../shared/folder/stored-folder.js";
import type { Host } from "../../shared/host.js";
import { decimal, isSame } from "../../shared/money.js";
import { Problems } from "../../shared/problems/problem.js";
import type { PublicKey } from "../../shared/signatures.js";
import { checkIntegrity, type Integrity } from "./integrity.js";
import { monthsIn, resultsIn } from "./read-back.js";
import { checkSignatures } from "./signatures.js";
import { type StoredManifest, storedVerdict } from "./stored-manifest.js";
import type { Verification } from "./verification.js";

/** Reports all that is wrong as errors. */
export async function verifyFolder(
  top: StoredFolder,
  key: PublicKey | undefined,
  problems: Problems,
  host: Host,
): Promise<Omit<Verification, "isSound"> & { readonly integrity: Integrity }> {
  const integrity = await checkIntegrity(top, problems, host);
  const { hashes, manifests, hasOtherLineEnds } = integrity;
  const manifest = manifests.get("");
  const signature = await checkSignatures(top, integrity, hasOtherLineEnds ? undefined : key, problems);
  const fingerprint = fingerprintOf(hashes, host.newHash);
  const found = {
    files: hashes.size,
    fingerprint,
    manifest,
    verdict: manifest && storedVerdict(manifest),
    signature,
    key: key?.sha256,
    controls: [],
    integrity,
  };
  const lacksACsv =
    problems.shown.some(({ code, file }) => code === "verify-missing" && file?.endsWith(".csv")) ||
    problems.omitted.some(([code]) => code === "verify-missing");
  const holdsABook = manifest?.mode === "convert" || manifest?.mode === "dry-run";
  if (!holdsABook || lacksACsv || hasOtherLineEnds) return found;

  const checked = await problems.attempt(top.name, () => checkControls(top, manifest, problems, host));
  if (!checked) return found;
  if (checked.request) await checkReplay(top, planConversion(checked.request), manifest, integrity, problems, host);
  else problems.error("verify-figures", {}, { file: top.name });
  return { ...found, controls: checked.controls };
}

/** Also rebuilds the request that would write this folder, unless its positions, lots and prices do not fit together. */
async function checkControls(top: StoredFolder, manifest: StoredManifest, problems: Problems, host: Host) {
  const { terms, mode, member, options } = manifest;
  const months = monthsIn(top, terms);
  const isWholeMarket = (mode === "convert" || !!options.wholeMarket) && member === null;
  const openInterest =
    manifest.openInterest && new Map(pairings(terms).map(({ bax }) => [bax, manifest.openInterest?.[bax.name] ?? 0]));
  // Control 6 needs the price files, which a folder does not hold.
  const prices = pricesOf(months, manifest);
  const checks = new Controls({ terms, months, isWholeMarket, openInterest });
  const book: Holding[] = [];
  for (const results of resultsIn(top, months)) {
    checks.check(results);
    for (const holding of withLots(results, prices)) book.push(holding);
    await host.progress("verifying", book.length);
  }
  const controls = checks.outcome();
  for (const { name, discrepancies } of controls) {
    for (const discrepancy of discrepancies) problems.error("control-failed", { control: name, ...discrepancy });
  }

  const misfits = new Problems();
  checkReadiness(book, prices, terms, misfits);
  const fits =
    misfits.errorCount === 0 && book.every((holding) => SIDES.every((side) => unpricedOn(holding, side) >= 0));
  const request: Request = {
    book,
    prices,
    terms,
    fee: options.fee === null ? undefined : decimal(options.fee),
    isWholeMarket,
  };
  return { controls, request: fits && request };
}

/** The book with its lots, which only the marks record. Both files are in the same order. */
function withLots({ before, marks }: Results, { previous }: Prices): Book {
  let next = 0;
  return before.map((holding) => {
    const pricedLots: PricedLot[] = [];
    for (
      let mark = marks[next];
      mark?.account === holding.account && mark.month.bax === holding.contract;
      mark = marks[++next]
    )
      pricedLots.push(mark);
    // Nearly every holding is one lot a side at the previous settlement price, which the replay gives by itself.
    // To keep those lots would take half as much memory again.
    const settlement = isFuture(holding.contract) && previous.get(holding.contract);
    const isPlain = pricedLots.every(({ previousPrice }) => settlement && isSame(previousPrice, settlement));
    return isPlain ? holding : { ...holding, pricedLots };
  });
}

function pricesOf(months: readonly PricedMonth[], { options, previousPrices }: StoredManifest): Prices {
  const previous = months.flatMap(({ bax }) => {
    const price = previousPrices[bax.name];
    return price ? [[bax, decimal(price)] as const] : [];
  });
  return {
    date: options.priceDate,
    settlements: new Map(months.map(({ cra, craPrice }) => [cra, craPrice])),
    previous: new Map(previous),
    quotes: [],
  };
}

async function checkReplay(
  top: StoredFolder,
  plan: Plan,
  manifest: StoredManifest,
  { hashes, manifests }: Integrity,
  problems: Problems,
  host: Host,
): Promise<void> {
  const replay = new Folder(NOWHERE, host.newHash);
  const members = await writeCsvFiles(plan, replay, (_stage, rows) => host.progress("verifying", rows));
  const isMembersOwn = manifest.member !== null;
  const expected = new Map([...replay.hashes].filter(([path]) => !isMembersOwn || !path.includes("/")));
  for (const [path, hash] of expected) {
    if (hashes.get(path) !== hash)
      problems.error(hashes.has(path) ? "verify-figures" : "verify-missing", {}, { file: top.nameOf(path) });
  }

  const owners = new Map<string, { member: string | null; totals: Totals }>(
    isMembersOwn ? [] : plan.members.map((results, index) => [`${MEMBERS}/${members[index]?.folder}/`, results]),
  );
  owners.set("", {
    member: isMembersOwn ? plan.members.map(({ member }) => member).join() : null,
    totals: plan.totals,
  });
  for (const [prefix, stored] of manifests) {
    const owner = owners.get(prefix);
    if (!owner) problems.error("verify-added", {}, { file: top.nameOf(prefix) });
    const { mode, terms, options, previousPrices, controls } = manifest;
    const wanted = owner && {
      mode,
      terms,
      options,
      previousPrices,
      controls,
      member: owner.member,
      changedTerms: changedTerms(terms),
      totals: totalsJson(owner.totals),
      signedBy: manifest.signedBy,
      // A verdict cannot be complete beside an open point or a failed control.
      verdict:
        stored.verdict === "complete" &&
        (stored.openPoints?.length || controls.some(({ status }) => status === "failed"))
          ? null
          : manifest.verdict,
      members: stored.members && members,
    };
    for (const [key, value] of Object.entries(wanted ?? {})) {
      if (!dequal(stored[key as keyof StoredManifest], value))
        problems.error("verify-manifest", { key }, { file: top.nameOf(prefix + MANIFEST) });
    }
  }
}
