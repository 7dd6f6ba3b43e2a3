// Builds dist/bax-cra.html: the page's script, with the worker's script and the sample inside it, in one file.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build, type Plugin, type RolldownOptions } from "rolldown";
import { importGlobPlugin } from "rolldown/experimental";
import license from "rollup-plugin-license";

const SAMPLE = [
  "positions.csv",
  "prices.csv",
  "member/book.csv",
  "member/monday/cash.csv",
  "member/monday/register.csv",
  "member/lots.csv",
  "member/accounts.csv",
  "member/tuesday/cash.csv",
  "member/tuesday/register.csv",
];
const BUILT_VERSION = JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version);
const OUTPUT = { format: "iife", minify: true, codeSplitting: false, comments: false } as const;

export async function pageConfig(): Promise<RolldownOptions> {
  const notices = new Set<string>();
  const collectNotices = () =>
    license({
      thirdParty(libraries) {
        for (const library of libraries) notices.add(library.text());
      },
    });
  const worker = await build({
    input: "src/web/worker/main.ts",
    platform: "browser",
    // The CSV and encoding libraries were written for Node, and need its Buffer.
    transform: { define: { BUILT_VERSION }, inject: { Buffer: ["buffer", "Buffer"] } },
    plugins: [importGlobPlugin(), collectNotices()],
    output: OUTPUT,
    write: false,
  });
  const sample = Object.fromEntries(SAMPLE.map((path) => [path, readFileSync(`input/${path}`, "base64")]));
  const define = {
    BUILT_VERSION,
    BUILT_WORKER: JSON.stringify(worker.output[0].code),
    BUILT_SAMPLE: JSON.stringify(sample),
  };
  return {
    input: "src/web/page/main.tsx",
    platform: "browser",
    transform: { define },
    plugins: [collectNotices(), asOnePage(notices)],
    output: { ...OUTPUT, dir: "dist" },
  };
}

const asOnePage = (notices: ReadonlySet<string>): Plugin => ({
  name: "one-page",
  generateBundle(_, bundle) {
    for (const [name, chunk] of Object.entries(bundle)) {
      if (chunk.type !== "chunk") continue;
      delete bundle[name];
      this.emitFile({ type: "asset", fileName: "bax-cra.html", source: pageText(chunk.code, [...notices].sort()) });
    }
  },
});

function pageText(code: string, notices: readonly string[]): string {
  // These would end the script element early, or change where it ends. They occur only inside strings and patterns.
  const script = code.replace(/<(?=!--|\/?script)/gi, "\\x3C");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "form-action 'none'",
    "base-uri 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>bax-cra</title>
</head>
<body>
<div id="page">
<p>This page needs JavaScript, and a recent Edge, Chrome or Firefox.</p>
<p lang="fr">Cette page exige JavaScript, et une version récente d’Edge, de Chrome ou de Firefox.</p>
</div>
<template>${notices.join("\n\n---\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>
<script>${script}</script>
</body>
</html>
`;
}
