// Visitors alone, and then beside a crawler that follows every link to a search and heeds no robots.txt.
// Usage: npm run bench -- crawler [--keep DIR] [--items N] [--seconds N], after `npm run build`. A catalogue that DIR
// already holds is used as it is.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { importGenerated } from "./catalogue/importing.ts";
import { type Server, serve } from "./catalogue/server.ts";
import { scratchFolder } from "./scratch.ts";
import { formatCount, formatPercentiles, printHeader, printRow, timed } from "./table.ts";

const { values: flags } = parseArgs({
  options: {
    items: { type: "string", default: "20000" },
    seconds: { type: "string", default: "10" },
    keep: { type: "string" },
  },
});
const CRAWLER_CONNECTIONS = 24;
const VISITORS = 10;
const MEAN_PAUSE_MS = 500;
/** The crawler begins with single filters, which are few and not limited. Visitors join once it combines them. */
const HEAD_START_MS = 5000;
const MAX_FRONTIER = 50_000;
const CLICK = { "sec-fetch-user": "?1", "sec-fetch-site": "same-origin" };

const pick = <Entry>(entries: Entry[]) => entries[Math.floor(Math.random() * entries.length)];
const searchLinksIn = (html: string) =>
  [...html.matchAll(/href="(\/search\?[^"]*)"/g)].map(([, link = ""]) => link.replaceAll("&amp;", "&"));

async function fetchPage({ base }: Server, path: string, headers: Record<string, string>) {
  const reply = await fetch(base + path, { headers });
  return { ok: reply.ok, html: await reply.text() };
}

/** Takes its links in a random order, each request from another address. */
async function crawl(server: Server, end: number) {
  const frontier = searchLinksIn(await server.get("/search"));
  const counts = { served: 0, refused: 0 };
  async function connection() {
    while (performance.now() < end) {
      const address = `203.0.113.${Math.floor(Math.random() * 256)}`;
      const { ok, html } = await fetchPage(server, pick(frontier) ?? "/search", { "x-forwarded-for": address });
      counts[ok ? "served" : "refused"]++;
      if (frontier.length < MAX_FRONTIER) frontier.push(...searchLinksIn(html));
    }
  }
  await Promise.all(Array.from({ length: CRAWLER_CONNECTIONS }, connection));
  return counts;
}

/** Each visitor asks for one of the paths after a pause, again and again. */
async function visit(server: Server, paths: string[], visitors: number, end: number): Promise<string> {
  const times: number[] = [];
  let errors = 0;
  async function visitor() {
    while (performance.now() < end) {
      await sleep(Math.random() * 2 * MEAN_PAUSE_MS);
      const took = await timed(async () => {
        const { ok } = await fetchPage(server, pick(paths) ?? "/", CLICK);
        if (!ok) errors++;
      });
      times.push(took);
    }
  }
  await Promise.all(Array.from({ length: visitors }, visitor));
  return `${formatPercentiles(times)}, ${errors} errors`;
}

async function measure(server: Server): Promise<void> {
  const { hits } = await server.search({ limit: 100 });
  const records = hits.map(({ id }) => `/records/${id}`);
  const searches = hits.map(({ title }) => `/search?${new URLSearchParams({ q: title?.split(" ")[0] ?? "" })}`);
  const filtered = searchLinksIn(await server.get("/search")).filter((link) => link.includes("?f."));
  const refined = filtered.map((link) => `${link}&sort=date`);
  const ordinary = [...records, ...searches];
  for (const path of [...ordinary, ...refined.slice(0, 5)]) await fetchPage(server, path, CLICK);

  printHeader("Visitors", "Records and searches", "Searches with two refinements", "The crawler");
  for (const hasCrawler of [false, true]) {
    const headStart = hasCrawler ? HEAD_START_MS : 0;
    const end = performance.now() + headStart + Number(flags.seconds) * 1000;
    const crawling = hasCrawler ? crawl(server, end) : undefined;
    await sleep(headStart);
    const [plain, costly, crawled] = await Promise.all([
      visit(server, ordinary, VISITORS, end),
      visit(server, refined, 2, end),
      crawling,
    ]);
    const outcome = crawled ? `${formatCount(crawled.served)} pages, ${formatCount(crawled.refused)} refused` : "";
    printRow(hasCrawler ? "Beside a crawler" : "Alone", plain, costly, outcome);
  }
}

const scratch = scratchFolder();
const catalogue = flags.keep ?? join(scratch, "catalogue");
if (!existsSync(catalogue)) await importGenerated(catalogue, Number(flags.items), scratch);
const server = await serve(catalogue);
await measure(server).finally(server.stop);
