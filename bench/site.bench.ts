// The export of the site as plain files: the first run, a run with nothing changed, and the size of the result.
// Usage: npm run bench -- site [--items N] [--languages CODES], after `npm run build`. The records have no scans.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { BrowserIndex } from "../src/site/static/browser/browser-index.ts";
import { ENTRIES_FILE } from "../src/site/static/search-data.ts";
import { importGenerated } from "./catalogue/importing.ts";
import { run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { formatCount, ms, printHeader, printRow, timed } from "./table.ts";

const { values: flags } = parseArgs({
  options: { items: { type: "string", default: "50000" }, languages: { type: "string", default: "en" } },
});
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

const scratch = scratchFolder();
const catalogue = join(scratch, "catalogue");
const out = join(scratch, "site");

async function measureExport(name: string) {
  const options = ["--out", out, "--languages", flags.languages, "--base-url", "https://example.org/photos"];
  const { text, seconds, peak } = await run("-c", catalogue, "--json", "export", "--format", "site", ...options);
  const { site } = JSON.parse(text);
  printRow(
    name,
    `${formatCount(seconds)} s, ${formatCount(site.written)} files written, ${formatCount(peak)} MB of memory`,
  );
  return site;
}

await importGenerated(catalogue, Number(flags.items), scratch);
printHeader(`${formatCount(Number(flags.items))} items, languages: ${flags.languages}`, "Measured");
const { files, bytes } = await measureExport("First export");
await measureExport("Second export, nothing changed");
printRow("The site", `${formatCount(files)} files, ${megabytes(bytes)}`);
const entries = await readFile(join(out, ENTRIES_FILE));
printRow(
  "The index that a search loads",
  `${megabytes(entries.length)}, ${megabytes(gzipSync(entries).length)} with gzip`,
);
const load = () => new BrowserIndex(JSON.parse(entries.toString()), async () => undefined).find({});
printRow("Reading that index, in Node", ms(await timed(load)));
