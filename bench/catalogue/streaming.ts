// Harvests and exports. One that is not through in time is cut off, and its row says so.
import { start } from "../program.ts";
import { ms, percentile, printRow, whole } from "../table.ts";
import type { Server } from "./server.ts";

const TARGET = "5,000 records/s, even pace, flat memory";
const extent = (records: number, complete: boolean) => `${complete ? "all" : "cut off after"} ${whole(records)}`;

export async function harvesting(server: Server, seconds: number): Promise<void> {
  const [began, before] = [performance.now(), server.memory().now];
  const times: number[] = [];
  let [records, query]: [number, object | undefined] = [0, { metadataPrefix: "oai_dc" }];
  while (query && performance.now() - began < seconds * 1000) {
    const asked = performance.now();
    const page = await server.get("/oai", { verb: "ListRecords", ...query });
    times.push(performance.now() - asked);
    if (page.includes("<error")) throw new Error(page);
    records += page.match(/<header[ >]/g)?.length ?? 0;
    const resumptionToken = /<resumptionToken[^>]*>([^<\s]+)</.exec(page)?.[1];
    query = resumptionToken ? { resumptionToken } : undefined;
  }
  const rate = records / ((performance.now() - began) / 1000);
  const tenth = Math.ceil(times.length / 10);
  const [first, last] = [times.slice(0, tenth), times.slice(-tenth)].map((part) => ms(percentile(part, 0.5)));
  const memory = `${whole(before)} to ${whole(server.memory().now)} MB`;
  printRow(
    "OAI-PMH harvest, oai_dc",
    `${whole(rate)} records/s, ${extent(records, !query)}; first pages ${first}, last ${last}; ${memory}`,
    TARGET,
  );
}

/** What occurs once for each record. No generated cell holds a line break. */
const marks = { csv: "\n", jsonl: "\n", marc: "\x1d", marcxml: "</record>" };

export async function exporting(catalogue: string, seconds: number): Promise<void> {
  for (const [format, mark] of Object.entries(marks)) {
    const began = performance.now();
    const program = start("-c", catalogue, "export", "--format", format, "--public");
    const limit = setTimeout(program.stop, seconds * 1000);
    const steps: { at: number; records: number; memory: number }[] = [];
    let [records, tail] = [format === "csv" ? -1 : 0, ""];
    for await (const chunk of program.output) {
      const text = tail + chunk.toString("latin1");
      records += text.split(mark).length - 1;
      tail = text.slice(text.length - mark.length + 1);
      const at = performance.now() - began;
      if (records > 0 && at - (steps.at(-1)?.at ?? 0) > 100) steps.push({ at, records, memory: program.memory().now });
    }
    clearTimeout(limit);
    const took = (performance.now() - began) / 1000;
    const complete = took < seconds;
    if (complete) await program.succeeded();
    const third = Math.floor(steps.length / 3);
    const paceOf = (from: number) => {
      const [a, b] = [steps[from], steps[from + third - 1]];
      return a && b && b !== a
        ? `${whole(((b.records - a.records) * 1000) / (b.at - a.at))}/s at ${whole(a.memory)} MB`
        : "too short to tell";
    };
    printRow(
      `Export, ${format}`,
      `${whole(Math.max(records, 0) / took)} records/s, ${extent(Math.max(records, 0), complete)}; ` +
        `first third ${paceOf(0)}, last ${paceOf(2 * third)}; peak ${whole(program.memory().peak)} MB`,
      TARGET,
    );
  }
}
