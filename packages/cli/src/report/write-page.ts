import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReportData } from "./page/report-data.ts";

/** The build puts the page's script and style sheet beside the command's own files. */
function readAsset(name: string): string {
  return readFileSync(join(__dirname, name), "utf8");
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** One page that needs no other file. Users' text is in it only as JSON, which cannot end its element. */
export function writePage(data: ReportData): string {
  const script = readAsset("report.iife.js");
  const style = readAsset("report.css");
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}">
<title>Tagwise</title>
<style>${style}</style>
</head>
<body>
<header>
  <h1 id="title"></h1>
  <span id="matches" aria-live="polite"></span>
  <input id="search" type="search" placeholder="Search the output  /" aria-label="Search the output">
  <button id="overrode" title="Go to the next value that overrode another">◆ Overridden</button>
  <button id="faults" title="Go to the next value that breaks the schema">✖ Schema faults</button>
  <button id="theme">Light or dark</button>
</header>
<section>
  <label>Output <select id="output-name"></select></label>
  <div id="output" class="lines" tabindex="0" role="listbox" aria-label="Lines of the output"></div>
</section>
<section>
  <label>Source <select id="source-name"></select></label>
  <div id="source" class="lines" tabindex="0" role="listbox" aria-label="Lines of the source"></div>
</section>
<div id="details" aria-live="polite"><noscript>This page needs JavaScript.</noscript></div>
<script id="data" type="application/json">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
