// Times searches and pages. Queries vary from round to round, so that the index is measured and not a cache.
import { FILTER_PREFIX } from "../../src/site/links.ts";
import { PICTURES_PER_PAGE } from "../../src/site/paging.ts";
import { formatCount, formatPercentiles, ms, percentile, printRow, rounds, timed } from "../table.ts";
import { landmarks } from "./generate.ts";
import type { SearchReply, Server } from "./server.ts";
import { COMMON_WORD, seededRandom, subject, word, zipfRank } from "./vocabulary.ts";

interface Query {
  text?: string;
  sort?: string;
  filters?: Record<string, string[]>;
  from?: number;
  to?: number;
}

export async function searchMix(server: Server, seed: number): Promise<[string, () => Query][]> {
  const random = seededRandom(seed);
  const below = (size: number) => Math.floor(random() * size);
  const { facets } = await server.search({});
  const filter = () => {
    const facet = ["subject", "creator", "place", "decade", "collection"][below(5)] ?? "";
    const values = facets[facet] ?? [];
    return { [facet]: [values[below(values.length)]?.value ?? ""] };
  };
  const usual = () => word(zipfRank(random, 300));
  const sort = () => ["date", "title", "code"][below(3)];
  return Object.entries({
    rare: () => ({ text: word(2000 + below(20_000)) }),
    common: () => ({ text: COMMON_WORD }),
    "multi-word": () => ({ text: `${usual()} ${usual()}` }),
    filtered: () => ({ filters: filter(), ...(random() < 0.5 ? { text: usual() } : { from: 1880, to: 1960 }) }),
    sorted: () => ({ text: random() < 0.5 ? usual() : "", sort: sort() }),
    empty: () => ({}),
  });
}

/** The query as the parameters of the public search page. */
export const toPageQuery = ({ text = "", filters = {}, ...rest }: Query) => ({
  q: text,
  ...rest,
  ...Object.fromEntries(Object.entries(filters).map(([facet, [value]]) => [FILTER_PREFIX + facet, value])),
});

export async function measureSearch(server: Server): Promise<void> {
  const ways = {
    "Public search, API": (query: Query) => server.search(query),
    "Public search, page": (query: Query) => server.get("/search", toPageQuery(query)),
  };
  for (const [seed, [name, ask]] of Object.entries(ways).entries()) {
    const mix = await searchMix(server, seed);
    for (const [, query] of mix) await ask(query());
    const times = mix.map((): number[] => []);
    await rounds(60, 30, async () => {
      for (const [at, [, query]] of mix.entries()) times[at]?.push(await timed(() => ask(query())));
    });
    printRow(name, formatPercentiles(times.flat()), "p50 20 ms, p95 50 ms");
    const medians = mix.map(([kind], at) => `${kind} ${ms(percentile(times[at] ?? [], 0.5))}`);
    printRow(`${name}, p50 by kind`, medians.join(", "), "");
  }
}

/** Public items from all over the catalogue. */
export async function someItems(server: Server): Promise<string[]> {
  const ids: string[] = [];
  for (let rank = 0; rank < 20; rank++)
    ids.push(...(await server.search({ text: word(rank * 20), limit: 10 })).hits.map(({ id }) => id));
  return ids;
}

export async function measurePages(server: Server): Promise<void> {
  const [ids, editor] = [await someItems(server), await server.editor()];
  const wide = await server.findByTitle("grouping", landmarks.wide);
  const { total } = await editor<SearchReply>("GET", "/search", { parent: wide.id, limit: 0 });
  const random = seededRandom(2);
  const begun = (text: string) => text.slice(0, 2 + Math.floor(random() * 4));
  const typed = () => begun(random() < 0.5 ? subject(zipfRank(random, 5000)) : word(zipfRank(random, 5000)));
  const anyPage = () => 1 + Math.floor((random() * total) / PICTURES_PER_PAGE);
  const offset = () => Math.floor(random() * total);
  const work: Record<string, (round: number) => unknown> = {
    "Record page": (round) => server.get(`/records/${ids[round % ids.length]}`),
    [`Grouping of ${formatCount(total)}, any public page`]: () =>
      server.get(`/records/${wide.id}`, { page: anyPage() }),
    [`Grouping of ${formatCount(total)}, tree node`]: () => editor("GET", `/records/${wide.id}/branches`),
    [`Grouping of ${formatCount(total)}, any 50 children`]: () =>
      editor("GET", "/search", { parent: wide.id, sort: "code", offset: offset(), facetLimit: 0 }),
    "Completion, public": () => server.get("/search/complete", { q: typed() }),
    "Completion, staff": () => editor("GET", "/completions/records", { kinds: ["actor", "concept"], text: typed() }),
  };
  for (const [name, ask] of Object.entries(work)) {
    await rounds(5, 5, ask);
    printRow(name, formatPercentiles(await rounds(200, 10, ask)), "p95 20 ms");
  }
}
