// Times the import, and compares it with a bare loop that writes the same documents and words to SQLite.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { buildSearchEntry, ZONE_COUNT } from "../../src/model/search/entry.ts";
import { isDatabaseUrl } from "../../src/store/postgres/address.ts";
import { SqliteFile } from "../../src/store/sqlite/driver.ts";
import { run } from "../program.ts";
import { formatCount, printRow } from "../table.ts";
import { writeCatalogue } from "./generate.ts";

/** As many records as a step of the import has: 500 items and their photographs. */
const STEP = 1000;

export async function importGenerated(catalogue: string, items: number, scratch: string) {
  const file = join(scratch, "generated.csv");
  await writeCatalogue(file, items);
  const { text, ...cost } = await run("-c", catalogue, "--json", "import", file, "--approve");
  const { created, skipped } = JSON.parse(text);
  if (created < items || skipped > 0) throw new Error(`Of ${items} rows, ${created} came in.`);
  return cost;
}

/** In seconds. Only serialising, inserting and committing are timed; documents and tokens are ready beforehand. */
function bareLoop(catalogue: string, file: string): number {
  const source = new SqliteFile(join(catalogue, "catalogue.sqlite"), { readOnly: true });
  const page = source.prepare<{ n: number; kind: "item"; document: string }>(
    "select n, kind, document from records join revisions on record = n where n > ? order by n limit ?",
  );
  const db = new SqliteFile(file);
  db.exec(`pragma journal_mode = wal; pragma synchronous = full; pragma cache_size = -65536;
    create table documents (n integer primary key, document text);
    create virtual table words using fts5(tokens, content='', contentless_delete=1, tokenize='ascii')`);
  const putDocument = db.prepare("insert into documents values (?, ?)");
  const putWords = db.prepare("insert into words (rowid, tokens) values (?, ?)");
  let spent = 0;
  for (let rows = page.all([0, STEP]); rows.length > 0; rows = page.all([rows.at(-1)?.n ?? 0, STEP])) {
    const records = rows.map(({ n, kind, document: text }) => {
      const document = JSON.parse(text);
      return { n, document, words: buildSearchEntry({ kind, document }, () => 0).words };
    });
    const began = performance.now();
    db.exec("begin");
    for (const { n, document, words } of records) {
      putDocument.run([n, JSON.stringify(document)]);
      for (const [zone, tokens] of words.entries()) if (tokens) putWords.run([n * ZONE_COUNT + zone, tokens]);
    }
    db.exec("commit");
    spent += performance.now() - began;
  }
  db.close();
  source.close();
  return spent / 1000;
}

export async function measureImport(catalogue: string, items: number, scratch: string): Promise<void> {
  const { seconds, peak } = await importGenerated(catalogue, items, scratch);
  printRow("CSV import", `${formatCount(items / seconds)} rows/s (${formatCount(seconds)} s)`, "3,000 rows/s");
  printRow("CSV import, peak memory", `${formatCount(peak)} MB`, "under 600 MB");
  if (isDatabaseUrl(catalogue)) return;
  const file = join(scratch, "bare.sqlite");
  const bare = bareLoop(catalogue, file);
  await rm(file);
  const share = `${formatCount((100 * bare) / seconds)}% of ${formatCount(items / bare)} rows/s`;
  printRow("CSV import beside a bare loop", share, "at least 25%");
}
