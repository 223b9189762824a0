// Harvests and exports. Where the whole would take longer than `seconds`, a part is measured and its row says which.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeToken, encodeToken } from "../../src/server/oai/token.ts";
import { start } from "../program.ts";
import { formatCount, ms, percentile, printRow } from "../table.ts";
import { type Server, serve } from "./server.ts";

const RATE = 6000;
const TARGET = "6,000 records/s, even pace, flat memory";

/** Goes on until the list ends or the time is up. */
async function harvestFrom(server: Server, first: object, seconds: number) {
  const began = performance.now();
  const times: number[] = [];
  let [records, token]: [number, string | undefined] = [0, undefined];
  do {
    const asked = performance.now();
    const page = await server.get("/oai", { verb: "ListRecords", ...(token ? { resumptionToken: token } : first) });
    times.push(performance.now() - asked);
    if (page.includes("<error")) throw new Error(page);
    records += page.match(/<header[ >]/g)?.length ?? 0;
    token = /<resumptionToken[^>]*>([^<\s]+)</.exec(page)?.[1];
  } while (token && performance.now() - began < seconds * 1000);
  return { records, times, token, seconds: (performance.now() - began) / 1000 };
}

/** A token for the last part of the list, about as long as the part before `token`. Found by binary search. */
async function nearTheEnd(server: Server, token: string): Promise<string> {
  const position = decodeToken(token, "ListRecords");
  const at = (after: number) => encodeToken({ ...position, after });
  let [inList, beyond] = [position.after, 2 ** 31];
  while (beyond - inList > 100) {
    const middle = Math.floor((inList + beyond) / 2);
    const page = await server.get("/oai", { verb: "ListRecords", resumptionToken: at(middle) });
    if (page.includes("<error")) beyond = middle;
    else inList = middle;
  }
  return at(Math.max(position.after, inList - position.after));
}

export async function measureHarvest(server: Server, seconds: number): Promise<void> {
  // The start is measured apart.
  await server.search({});
  const before = server.memory().now;
  const opening = await harvestFrom(server, { metadataPrefix: "oai_dc" }, seconds / 2);
  const resumptionToken = opening.token && (await nearTheEnd(server, opening.token));
  const closing = resumptionToken
    ? await harvestFrom(server, { resumptionToken }, Number.POSITIVE_INFINITY)
    : undefined;
  const records = opening.records + (closing?.records ?? 0);
  const size = opening.token ? decodeToken(opening.token, "ListRecords").size : records;
  const extent =
    closing && records < size
      ? `bounded to the first ${formatCount(opening.records)} and the last ${formatCount(closing.records)} of ${formatCount(size)}`
      : `all ${formatCount(records)}`;
  const times = [...opening.times, ...(closing?.times ?? [])];
  const tenth = Math.ceil(times.length / 10);
  const [first, last] = [times.slice(0, tenth), times.slice(-tenth)].map((part) => ms(percentile(part, 0.5)));
  printRow(
    "OAI-PMH harvest, oai_dc",
    `${formatCount(records / (opening.seconds + (closing?.seconds ?? 0)))} records/s, ${extent}; ` +
      `first pages ${first}, last ${last}; ${formatCount(before)} to ${formatCount(server.memory().now)} MB`,
    TARGET,
  );
}

const FORMATS = [
  "csv",
  "xlsx",
  "jsonl",
  "oai_dc",
  "qdc",
  "marc",
  "marcxml",
  "mrk",
  "ead",
  "edm",
  "lido",
  "mods",
  "vra",
];

/** A query by code prefix that finds at most `most` items. Undefined if the whole catalogue is that small. */
async function queryFinding(catalogue: string, most: number): Promise<string | undefined> {
  if (!Number.isFinite(most)) return undefined;
  const server = await serve(catalogue);
  try {
    const isTooMany = async (text: string) => (await server.search({ text, limit: 0 })).total > most;
    if (!(await isTooMany(""))) return undefined;
    // Codes are PH/RUN/NUMBER. A prefix above 20 matches a single run, so none finds fewer.
    let prefix = 1;
    while (prefix <= 20 && (await isTooMany(`"PH ${prefix}"*`))) prefix++;
    return `"PH ${prefix}"*`;
  } finally {
    await server.stop();
  }
}

async function exported(catalogue: string, format: string, query: string | undefined) {
  const folder = await mkdtemp(join(tmpdir(), "fototeca-bench-export-"));
  const flags = ["--format", format, "--public", "--base-url", "https://example.org", "--out", join(folder, "out")];
  const began = performance.now();
  const program = start("-c", catalogue, "--json", "export", ...flags, ...(query ? ["--query", query] : []));
  const memory: number[] = [];
  const watch = setInterval(() => memory.push(program.memory().now), 100);
  try {
    const output = Buffer.concat(await program.output.toArray()).toString();
    await program.succeeded();
    const seconds = (performance.now() - began) / 1000;
    const { records, refused = [] }: { records: number; refused?: unknown[] } = JSON.parse(output);
    return { records, refused: refused.length, seconds, halfway: memory[memory.length >> 1] ?? 0, ...program.memory() };
  } finally {
    clearInterval(watch);
    await rm(folder, { recursive: true, force: true });
  }
}

/** Where only a part is exported, the start-up time is subtracted: in a full export it would be negligible. */
export async function measureExports(catalogue: string, seconds: number): Promise<void> {
  const query = await queryFinding(catalogue, seconds * RATE);
  const idle = query ? (await exported(catalogue, "jsonl", "nowheretobefound")).seconds : 0;
  if (query) {
    const start = `${ms(idle * 1000)} to start, which the rates below leave out`;
    printRow("Exports", `bounded to the records that \`${query}\` finds; ${start}`, "");
  }
  for (const format of FORMATS) {
    const { records, refused, seconds, halfway, peak } = await exported(catalogue, format, query);
    const unwritten = refused > 0 ? `, ${formatCount(refused)} of them checked and refused, not written` : "";
    printRow(
      `Export, ${format}`,
      `${formatCount((records + refused) / (seconds - idle))} records/s, ${formatCount(records + refused)} records${unwritten}; ` +
        `${formatCount(halfway)} MB half-way, peak ${formatCount(peak)} MB`,
      TARGET,
    );
  }
}
