// Usage: npm run bench -- throughput [--items N] [--keep DIR] [--seconds N] [--data DIR], after `npm run build`.
// Search pages a second for 16 clients, on real wording. A catalogue that DIR already holds is used as it is.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Server, serve } from "./catalogue/server.ts";
import { seededRandom } from "./catalogue/vocabulary.ts";
import { run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { DATA_FOLDER } from "./search/collections.ts";
import { realQueries, realRows, writeRealTable } from "./search/real-wording.ts";
import { formatCount, formatPercentiles, ms, printHeader, printRow, rounds } from "./table.ts";

const CLIENTS = 16;

const { values: flags } = parseArgs({
  options: {
    items: { type: "string", default: "59031" },
    seconds: { type: "string", default: "10" },
    keep: { type: "string" },
    data: { type: "string", default: DATA_FOLDER },
  },
});
const seconds = Number(flags.seconds);
const rows = realRows(flags.data);
const nextQuery = realQueries(rows, seededRandom(1));
const asked = new Set<string>();

/** No query is asked twice, so that no cache of answers can help. */
function newQuery(): string {
  let text = nextQuery();
  while (asked.has(text.toLowerCase())) text = nextQuery();
  asked.add(text.toLowerCase());
  return text;
}

async function measure(name: string, server: Server, target: string): Promise<void> {
  const cpuBefore = server.cpuMs();
  const client = () => rounds(Number.POSITIVE_INFINITY, seconds, () => server.get("/search", { q: newQuery() }));
  const began = performance.now();
  const times = (await Promise.all(Array.from({ length: CLIENTS }, client))).flat();
  const rate = (1000 * times.length) / (performance.now() - began);
  const cpu = ms((server.cpuMs() - cpuBefore) / times.length);
  printRow(name, `${formatCount(rate)} a second; ${formatPercentiles(times)}; ${cpu} of CPU each`, target);
}

const scratch = scratchFolder();
const catalogue = flags.keep ?? join(scratch, "catalogue");
if (!existsSync(join(catalogue, "catalogue.sqlite"))) {
  const file = join(scratch, "real.csv");
  await writeRealTable(file, rows, Number(flags.items));
  await run("-c", catalogue, "import", file, "--approve");
}
const server = await serve(catalogue);
try {
  const { total } = await server.search({ limit: 0 });
  printHeader(`Search pages, ${CLIENTS} clients, ${formatCount(total)} items`, "Measured", "Target");
  await measure(`The first ${seconds} s`, server, "");
  await measure(`The next ${seconds} s`, server, "400 a second");
  printRow("Server, peak memory", `${formatCount(server.memory().peak)} MB`, "");
} finally {
  await server.stop();
}
