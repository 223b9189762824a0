// A catalogue of any size in the wording of the real tables, and queries in that wording.
import { createWriteStream } from "node:fs";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { collections, readRows } from "./collections.ts";

type Row = Record<string, string>;

/** These targets are also headers that an import understands without a mapping. */
const TARGETS = ["title", "date", "creator", "description", "subject", "place", "photographic type"];

/** Every row of the judged tables, with its cells under the names of their targets. */
export function realRows(dataFolder: string): Row[] {
  const tables = Object.entries(collections).filter(([file]) => file.startsWith("tables/"));
  return tables.flatMap(([file, { columns }]) =>
    readRows(join(dataFolder, file)).map((cells) => {
      const row: Row = { collection: basename(file, ".csv") };
      for (const [header, target] of Object.entries(columns)) {
        const name = typeof target === "string" ? target : target.to;
        row[name] = [row[name], cells[header]].filter(Boolean).join("; ");
      }
      return row;
    }),
  );
}

/** The rows are repeated, with new codes, until there are enough. */
export function writeRealTable(path: string, rows: Row[], items: number): Promise<void> {
  const repeated = Array.from({ length: items }, (_, n) => ({
    ...rows[n % rows.length],
    "reference code": `R/${n + 1}`,
  }));
  const columns = ["reference code", "collection", ...TARGETS];
  return pipeline(repeated, stringify({ header: true, columns }), createWriteStream(path));
}

/** Gives one word, or two, from the title of any row. So a word is asked for about as often as it is written. */
export function realQueries(rows: Row[], random: () => number): () => string {
  const titles = rows.map(({ title = "" }) => title.match(/\p{L}{4,}/gu) ?? []).filter((words) => words.length > 0);
  const oneOf = <Value>(values: readonly Value[]) => values[Math.floor(random() * values.length)];
  return () => {
    const words = oneOf(titles) ?? [];
    const chosen = random() < 0.5 ? [oneOf(words)] : [oneOf(words), oneOf(words)];
    return [...new Set(chosen)].join(" ");
  };
}
