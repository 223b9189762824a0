// Usage: npm run bench -- bulk [--items N] [--rows N] [--keep DIR] [--only PART,…] [--data DIR], after `npm run build`.
// On real wording: a whole harvest and each whole export of --items records, and each way of importing --rows records.
// A catalogue that DIR already holds is exported as it is.
import { existsSync } from "node:fs";
import { loadavg } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ImportComparison, importFile } from "./bulk/imports.ts";
import { writePublishableTable } from "./bulk/table.ts";
import { serve } from "./catalogue/server.ts";
import { measureExports, measureHarvest } from "./catalogue/streaming.ts";
import { scratchFolder } from "./scratch.ts";
import { DATA_FOLDER } from "./search/collections.ts";
import { measureParts, printHeader } from "./table.ts";

const { values: flags } = parseArgs({
  options: {
    items: { type: "string", default: "50000" },
    rows: { type: "string", default: "20000" },
    keep: { type: "string" },
    only: { type: "string" },
    data: { type: "string", default: DATA_FOLDER },
  },
});
const [items, rows] = [Number(flags.items), Number(flags.rows)];
const NO_TIME_LIMIT = Number.POSITIVE_INFINITY;

async function catalogueToExport(): Promise<string> {
  const catalogue = flags.keep ?? join(scratch, "exported");
  if (!existsSync(join(catalogue, "catalogue.sqlite")))
    await importFile(catalogue, await writePublishableTable(join(scratch, "items.csv"), flags.data, items), items);
  return catalogue;
}

async function measureWholeHarvest(): Promise<void> {
  const server = await serve(await catalogueToExport());
  await measureHarvest(server, NO_TIME_LIMIT).finally(server.stop);
}

let comparison: Promise<ImportComparison> | undefined;
const imports = () => (comparison ??= ImportComparison.start(scratch, flags.data, rows));

const parts: Record<string, () => Promise<unknown>> = {
  harvest: measureWholeHarvest,
  export: async () => measureExports(await catalogueToExport(), NO_TIME_LIMIT),
  workbench: async () => (await imports()).measureWorkbench(),
  formats: async () => (await imports()).measureFormats(),
  postgres: async () => (await imports()).measurePostgres(),
};

const wanted = flags.only?.split(",") ?? Object.keys(parts);
if (![items, rows].every((size) => Number.isInteger(size) && size > 0) || wanted.some((name) => !(name in parts))) {
  console.error(`--items and --rows are whole numbers, and --only takes: ${Object.keys(parts).join(",")}.`);
  process.exit(2);
}

const scratch = scratchFolder();
printHeader("Work, on real wording", "Measured", "Target");
await measureParts(parts, wanted);
console.log(`\nLoad average at the end: ${loadavg()[0]}`);
