// Usage: npx tsx bench/search/judge.ts QUERIES.tsv [--data DIR] [--cache DIR] [--misses]
// Runs judged queries as a visitor would, and prints recall, precision of the first ten and the number of empty pages.
// Each collection is imported once and kept in the cache folder: delete that after a change to the import.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { openCatalogue } from "../../src/index.ts";
import { collections, DATA_FOLDER, readRows } from "./collections.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    data: { type: "string", default: DATA_FOLDER },
    cache: { type: "string", default: join(tmpdir(), "fototeca-judged") },
    misses: { type: "boolean" },
  },
});
const FIRST = 10;

interface Outcome {
  kind: string;
  recall: number;
  precision: number;
  isEmpty: boolean;
}

/** "3 5-7" as 3, 5, 6, 7. */
function parseRowNumbers(text: string): number[] {
  return text.split(" ").flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
}

function readQueries(path: string) {
  const [, ...lines] = readFileSync(path, "utf8").trimEnd().split("\n");
  return lines.map((line) => {
    const [file = "", kind = "", text = "", relevant = ""] = line.split("\t");
    return { file, kind, text, relevant: parseRowNumbers(relevant) };
  });
}

async function openCollection(file: string) {
  const collection = collections[file];
  if (!collection) throw new Error(`collections.ts has no mapping for ${file}.`);
  const path = join(flags.data, file);
  const rows = readRows(path);
  const folder = join(flags.cache, basename(file, ".csv"));
  if (!existsSync(folder)) {
    const kept = Object.fromEntries(Object.keys(rows[0] ?? {}).map((header) => [header, "keep"]));
    const columns = { ...kept, ...collection.columns, [collection.code]: "reference code" };
    const unfinished = `${folder}.part`;
    rmSync(unfinished, { recursive: true, force: true });
    mkdirSync(flags.cache, { recursive: true });
    const catalogue = await openCatalogue(unfinished);
    await catalogue.import([path], { mapping: { columns }, approve: true });
    await catalogue.close();
    renameSync(unfinished, folder);
  }
  const codes = rows.map((row) => row[collection.code]?.trim());
  return { catalogue: await openCatalogue(folder), codeOfRow: (row: number) => codes[row - 1] };
}

function printRow(name: string, outcomes: Outcome[]): void {
  const mean = (of: "recall" | "precision") =>
    `${((100 * outcomes.reduce((sum, outcome) => sum + outcome[of], 0)) / outcomes.length).toFixed(1)}%`;
  const empty = outcomes.filter(({ isEmpty }) => isEmpty).length;
  console.log(`| ${name} | ${outcomes.length} | ${mean("recall")} | ${mean("precision")} | ${empty} |`);
}

const queries = readQueries(positionals[0] ?? fileURLToPath(new URL("tune.tsv", import.meta.url)));
const outcomes: Outcome[] = [];
for (const file of new Set(queries.map((query) => query.file))) {
  const { catalogue, codeOfRow } = await openCollection(file);
  for (const { kind, text, relevant } of queries.filter((query) => query.file === file)) {
    const { hits, adjusted } = await catalogue.public.search(text, { limit: 10_000, facetLimit: 0, adjust: true });
    const wanted = new Set(relevant.map(codeOfRow));
    const isRelevant = hits.map(({ code }) => wanted.has(code ?? ""));
    const first = isRelevant.slice(0, FIRST);
    const recall = Math.min(1, isRelevant.filter(Boolean).length / wanted.size);
    const precision = first.filter(Boolean).length / Math.max(1, first.length);
    outcomes.push({ kind, recall, precision, isEmpty: hits.length === 0 });
    if (flags.misses && (recall < 1 || precision < 1)) {
      const marks = first.map((each) => (each ? "+" : "-")).join("");
      const searched = adjusted ? `${text} → ${adjusted.text}` : text;
      console.error(`${basename(file)}: ${searched}: recall ${recall.toFixed(2)}, ${hits.length} hits, ${marks}`);
    }
  }
  await catalogue.close();
}

console.log("| Kind | Queries | Recall | Precision of the first ten | Empty pages |\n| --- | --: | --: | --: | --: |");
for (const kind of [...new Set(outcomes.map((outcome) => outcome.kind))].sort())
  printRow(
    kind,
    outcomes.filter((outcome) => outcome.kind === kind),
  );
printRow("All", outcomes);
