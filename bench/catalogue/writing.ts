// Times writes, and how soon the public sees them. Each is undone, so that a catalogue kept with --keep can be reused.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { start } from "../program.ts";
import { formatCount, formatPercentiles, ms, printRow, rounds, timed } from "../table.ts";
import { landmarks, writeCatalogue } from "./generate.ts";
import { searchMix, someItems, toPageQuery } from "./reading.ts";
import { type SearchReply, type Server, TIMEOUT_MS } from "./server.ts";
import { seededRandom } from "./vocabulary.ts";

type RecordReply = { view: SearchReply["hits"][number] };

export async function measureSaves(server: Server, items: number): Promise<void> {
  const [ids, editor] = [await someItems(server), await server.editor()];
  const times: number[] = [];
  await rounds(105, 20, async (round) => {
    const path = `/records/${ids[round % ids.length]}`;
    const { revision, document } = (await editor<RecordReply>("GET", path)).view;
    const title = `Retitled${Date.now()}x${round}`;
    const saveAndFind = async () => {
      await editor("PUT", path, { revision, document: { ...document, title } });
      if ((await server.search({ text: title })).total !== 1) throw new Error("Search does not show a saved title.");
    };
    times.push(await timed(saveAndFind));
    await editor("PUT", path, { revision: revision + 1, document });
  });
  printRow(`Save until search shows it, ${formatCount(items)} items`, formatPercentiles(times.slice(5)), "p95 30 ms");
}

export async function measureWithdrawal(server: Server): Promise<void> {
  const editor = await server.editor();
  const [large, movable] = [
    await server.findByTitle("collection", landmarks.large),
    await server.findByTitle("grouping", landmarks.movable),
  ];
  const [all, within] = [await server.search({}), await server.search({ within: large.id })];
  const { total: holds } = await editor<SearchReply>("GET", "/search", { within: large.id, limit: 0 });
  const draft = { kind: "collection", parent: large.ancestors[0]?.id, document: { title: "Not yet public" } };
  const made = await editor<RecordReply & { batch: string }>("POST", "/records", draft);
  const listed = await server.get("/oai", { verb: "ListIdentifiers", metadataPrefix: "oai_dc", set: large.id });
  const identifier = [...listed.matchAll(/<identifier>(.*?)</g)].at(-1)?.[1];
  const ways = {
    Withdraw: ["/records/approve", { selection: { ids: [large.id] }, approved: false }],
    "Move into a draft collection": ["/records/move", { selection: { ids: [movable.id] }, parent: made.view.id }],
  } as const;
  for (const [name, [path, input]] of Object.entries(ways)) {
    // Datestamps are to the second, so an earlier change must not share this one's.
    await sleep(1100);
    const [second, began] = [Math.floor(Date.now() / 1000) * 1000, performance.now()];
    const { batch } = await editor<{ batch: string }>("POST", path, input);
    const { total } = await server.search({});
    const took = performance.now() - began;
    const header = await server.get("/oai", { verb: "GetRecord", metadataPrefix: "oai_dc", identifier });
    await editor("POST", `/batches/${batch}/undo`);
    if (total !== all.total - within.total) throw new Error(`${name}: the public still finds ${total} items.`);
    const stamped = Date.parse(/<datestamp>(.*?)</.exec(header)?.[1] ?? "") >= second;
    const oai = stamped && header.includes('status="deleted"') ? "deleted and stamped" : "WRONG";
    const held = `${formatCount(holds)} items, ${formatCount(within.total)} of them public`;
    printRow(`${name}, ${held}`, `${ms(took)}; a sample in OAI-PMH: ${oai}`, "1 s");
  }
  await editor("POST", `/batches/${made.batch}/undo`);
}

const VISITORS = { count: 50, seconds: 20, meanPauseMs: 2000, rows: 150_000 };

/** The import is cut off when the time is up. What it brought in stays, as drafts in a collection of their own. */
export async function measureVisitors(server: Server, catalogue: string, scratch: string): Promise<void> {
  const [file, prefix] = [join(scratch, "more.csv"), `MORE${Date.now()}`];
  await writeCatalogue(file, VISITORS.rows, { seed: 2, prefix });
  const [ids, mix, editor] = [await someItems(server), await searchMix(server, 3), await server.editor()];
  const count = async () => (await editor<SearchReply>("GET", "/search", { limit: 0 })).total;
  const before = await count();
  const program = start("-c", catalogue, "import", file, "--collection", prefix);
  try {
    const latest = performance.now() + TIMEOUT_MS;
    while (program.running() && (await count()) === before) {
      if (performance.now() > latest) throw new Error("The import wrote nothing in time.");
      await sleep(250);
    }
    if (!program.running()) await program.succeeded();
    const [began, random] = [performance.now(), seededRandom(4)];
    const oneOf = <Value>(values: Value[]) => values[Math.floor(random() * values.length)];
    const look = () =>
      random() < 0.5
        ? server.get("/search", toPageQuery(oneOf(mix)?.[1]() ?? {}))
        : server.get(`/records/${oneOf(ids)}`);
    const [times, errors]: [number[], unknown[]] = [[], []];
    const visit = async () => {
      for (;;) {
        await sleep(random() * 2 * VISITORS.meanPauseMs);
        if (!program.running() || performance.now() - began > VISITORS.seconds * 1000) return;
        times.push(await timed(() => look().catch((error) => errors.push(error))));
      }
    };
    await Promise.all(Array.from({ length: VISITORS.count }, visit));
    printRow(
      `${VISITORS.count} visitors, ${VISITORS.meanPauseMs / 1000} s between pages, during an import`,
      `${errors.length} errors; ${formatPercentiles(times)}; ${formatCount((await count()) - before)} rows came in`,
      "no errors; p95 150 ms",
    );
    if (errors.length > 0) console.error(errors[0]);
  } finally {
    await program.stop();
  }
}
