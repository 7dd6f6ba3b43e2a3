// A received folder's place in the history of a run, by its manifest and its checksums.

import { MEMBERS } from "../../conversion/outputs/csv-files.js";
import type { Host } from "../../shared/host.js";
import { baseName, type InputFolder, isFolder } from "../../shared/inputs.js";
import { accountsFingerprint, type HistoryFolder } from "../amendments/history.js";
import { type OwnFolder, ownFolder } from "./own-folder.js";

/** Undefined unless it is a run or an amendment that we wrote. */
export function historyFolder(folder: InputFolder, own: OwnFolder, host: Host): HistoryFolder | undefined {
  const text = own.manifestText;
  const common = { file: folder.name, member: text("member"), ofMembers: () => membersOf(folder, host) };
  switch (text("mode")) {
    case "convert":
    case "dry-run": {
      const version = { fingerprint: text("fingerprint"), accounts: accountsFingerprint(own.hashes, host.newHash) };
      return { kind: "run", ...common, version };
    }
    case "amendment": {
      const from = { fingerprint: text("oldFingerprint"), accounts: text("oldAccountsFingerprint") };
      const to = { fingerprint: text("newFingerprint"), accounts: text("newAccountsFingerprint") };
      return { kind: "amendment", ...common, from, to, time: text("time") };
    }
    default:
      return undefined;
  }
}

async function membersOf(top: InputFolder, host: Host): Promise<HistoryFolder[]> {
  const foldersIn = (folder: InputFolder | undefined): InputFolder[] => folder?.entries().filter(isFolder) ?? [];
  const found: (HistoryFolder | undefined)[] = [];
  for (const folder of foldersIn(foldersIn(top).find(({ name }) => baseName(name) === MEMBERS)))
    found.push(historyFolder(folder, await ownFolder(folder, host), host));
  return found.flatMap((each) => each ?? []);
}
