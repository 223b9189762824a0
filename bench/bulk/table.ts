// The real tables' wording as one collection, in which Europeana accepts every item that has a title.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { realRows } from "../search/real-wording.ts";

const ITEMS_PER_BOX = 400;
/** A prime, so that even a few rows come from all the tables. */
const STRIDE = 7919;

/** The rows are repeated, with new codes, until there are enough. Each has a licence and a partner's picture. */
export async function writePublishableTable(path: string, dataFolder: string, items: number): Promise<string> {
  const real = realRows(dataFolder);
  const rows = Array.from({ length: items }, (_, n) => ({
    ...real[(n * STRIDE) % real.length],
    "reference code": `R/${n + 1}`,
    collection: "Photographs",
    series: `Box ${1 + Math.floor(n / ITEMS_PER_BOX)}`,
    licence: "https://creativecommons.org/licenses/by/4.0/",
    "other code": `https://pictures.example.org/${n + 1}.jpg`,
  }));
  const columns = [...new Set(rows.flatMap(Object.keys))];
  await pipeline(rows, stringify({ header: true, columns }), createWriteStream(path));
  return path;
}
