// Usage: npm run bench -- catalogue [--items N] [--keep DIR | --postgres] [--only PART,…] [--seconds N], after
// `npm run build`. A catalogue that DIR already holds is used as it is. --postgres starts a server of its own, with
// PostgreSQL's default settings. --seconds is the longest that a harvest or an export may run.
import { existsSync } from "node:fs";
import { loadavg } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { importGenerated, measureImport } from "./catalogue/importing.ts";
import { postgresCatalogues } from "./catalogue/postgres.ts";
import { measurePages, measureSearch } from "./catalogue/reading.ts";
import { type Server, serve } from "./catalogue/server.ts";
import { measureExports, measureHarvest } from "./catalogue/streaming.ts";
import { COMMON_WORD } from "./catalogue/vocabulary.ts";
import { measureSaves, measureVisitors, measureWithdrawal } from "./catalogue/writing.ts";
import { run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { formatCount, formatPercentiles, measureParts, ms, printHeader, printRow, rounds, timed } from "./table.ts";

const { values: flags } = parseArgs({
  options: {
    items: { type: "string", default: "100000" },
    seconds: { type: "string", default: "30" },
    keep: { type: "string" },
    postgres: { type: "boolean" },
    only: { type: "string" },
  },
});
const [items, seconds] = [Number(flags.items), Number(flags.seconds)];
const SMALL = 1000;

let started: Promise<Server> | undefined;
const server = () => (started ??= serve(catalogue));

async function measureStart(): Promise<void> {
  const took = await timed(async () => (await server()).search({ text: COMMON_WORD }));
  const { now } = (await server()).memory();
  printRow("Server start to first search", `${ms(took)}; ${formatCount(now)} MB resident`, "2 s; under 800 MB");
}

async function measureSavesInBothSizes(): Promise<void> {
  const editor = await (await server()).editor();
  await measureSaves(await server(), (await editor<{ total: number }>("GET", "/search", { limit: 0 })).total);
  const where = await placeFor("small");
  await importGenerated(where, SMALL, scratch);
  const small = await serve(where);
  await measureSaves(small, SMALL).finally(small.stop);
}

/** In this order: the start needs a server that has done nothing, and the visitors' import adds records. */
const parts: Record<string, () => Promise<unknown>> = {
  import: async () =>
    isKept ? printRow("CSV import", "not run: the catalogue was kept", "") : measureImport(catalogue, items, scratch),
  start: measureStart,
  search: async () => measureSearch(await server()),
  pages: async () => measurePages(await server()),
  save: measureSavesInBothSizes,
  harvest: async () => measureHarvest(await server(), seconds),
  export: () => measureExports(catalogue, seconds),
  withdraw: async () => measureWithdrawal(await server()),
  visitors: async () => measureVisitors(await server(), catalogue, scratch),
  help: async () =>
    printRow("`fototeca --help`", formatPercentiles(await rounds(20, 10, () => run("--help"))), "150 ms"),
};

const wanted = flags.only?.split(",") ?? Object.keys(parts);
if (!Number.isInteger(items) || items < SMALL || !(seconds > 0) || wanted.some((name) => !(name in parts))) {
  console.error(`--items is at least ${SMALL}, --seconds above 0, and --only takes: ${Object.keys(parts).join(",")}.`);
  process.exit(2);
}
if (flags.keep && flags.postgres) {
  console.error("--keep names a folder, and so does not go with --postgres.");
  process.exit(2);
}

const scratch = scratchFolder();
const postgres = flags.postgres ? await postgresCatalogues(scratch) : undefined;
const placeFor = async (name: string) => postgres?.add(name) ?? join(scratch, name);
const catalogue = flags.keep ?? (await placeFor("catalogue"));
const isKept = existsSync(join(catalogue, "catalogue.sqlite"));
try {
  if (!isKept && !wanted.includes("import") && flags.only !== "help") await importGenerated(catalogue, items, scratch);
  const size = isKept ? "on the kept catalogue" : `at ${formatCount(items)} items`;
  printHeader(`Work, ${size}${postgres ? `, on PostgreSQL ${postgres.version}` : ""}`, "Measured", "Target");
  await measureParts(parts, wanted);
  if (started) printRow("Server, peak memory", `${formatCount((await started).memory().peak)} MB`, "under 800 MB");
  console.log(`\nLoad average at the end: ${loadavg()[0]}`);
} finally {
  await (await started?.catch(() => undefined))?.stop();
  await postgres?.stop();
}
