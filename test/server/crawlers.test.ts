import { afterEach, expect, test, vi } from "vitest";
import { COSTLY_SEARCH_LIMITS } from "../../src/server/costly-searches.ts";
import { TimeShare } from "../../src/server/time-share.ts";
import { searchPageOf } from "../../src/site/paging.ts";
import { site } from "../site/support.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("work without end gets its share of the time and no more, and occasional work never waits", async () => {
  vi.useFakeTimers();
  const timeShare = new TimeShare({ share: 0.2, burstMs: 1000, maxWaiting: 8 });
  let workedMs = 0;
  async function workWithoutEnd() {
    for (;;) {
      const endTurn = await timeShare.takeTurn(1);
      await new Promise((resolve) => setTimeout(resolve, 50));
      workedMs += 50;
      endTurn();
    }
  }
  for (let client = 0; client < 4; client++) void workWithoutEnd();
  await vi.advanceTimersByTimeAsync(1040);
  expect(workedMs).toBe(1000);
  await vi.advanceTimersByTimeAsync(60_000 - 1040);
  expect(Math.abs(workedMs - (1000 + 0.2 * 60_000))).toBeLessThanOrEqual(100);
});

const catalogue = site().then(async (made) => {
  for (const title of ["Quay", "Tower", "Ward"]) await made.add("item", made.collection, { title });
  return made;
});

test("while costly searches queue from any address, others pass, and a visitor's click goes first", async () => {
  const { server, get, collection } = await catalogue;
  const turns = vi.spyOn(TimeShare.prototype, "takeTurn");
  const costly = `/search?f.collection=${collection}&f.image=no`;
  await get(costly);
  const endTurn = await turns.mock.contexts[0].takeTurn(0);

  const { maxWaiting } = COSTLY_SEARCH_LIMITS;
  const urls = [costly, "/search?page=20", `/api/v1/public/search?filters={"image":["no"],"decade":["1900"]}`];
  const served = [];
  const crawled = Array.from({ length: maxWaiting + 6 }, async (_, n) => {
    const reply = await server.inject({ url: urls[n % urls.length], remoteAddress: `203.0.113.${n}` });
    if (reply.statusCode === 200) served.push("crawler");
    return reply;
  });
  const clicked = get(costly, { "sec-fetch-user": "?1", "sec-fetch-site": "same-origin" }).then(({ statusCode }) =>
    served.push(`visitor ${statusCode}`),
  );
  await vi.waitFor(() => expect(turns).toHaveBeenCalledTimes(2 + crawled.length + 1));
  for (const url of ["/", "/search?q=quay&f.image=no", "/search?page=2", `/records/${collection}`]) {
    expect([url, (await get(url)).statusCode]).toEqual([url, 200]);
  }
  expect(served).toEqual([]);

  endTurn();
  const [replies] = await Promise.all([Promise.all(crawled), clicked]);
  expect(served).toEqual(["visitor 200", ...Array(maxWaiting - 1).fill("crawler")]);
  const refused = replies.filter(({ statusCode }) => statusCode !== 200);
  expect(refused.map(({ statusCode, headers }) => [statusCode, headers["retry-after"]])).toEqual(
    Array(7).fill([503, "30"]),
  );
});

test("a search has a last page however many hits it has, and a most filters", async () => {
  const { visitor, get } = await catalogue;
  const { page, pages, hits } = await searchPageOf(visitor, { sort: "title" }, { page: 3, size: 1, maxPages: 2 });
  expect([page, pages, hits[0].title]).toEqual([2, 2, "Tower"]);
  const filters = Array.from({ length: 21 }, (_, n) => `f.subject=${n}`);
  expect((await get(`/search?${filters.join("&")}`)).statusCode).toBe(400);
});

test("crawlers are asked to keep out of searches, but not out of records", async () => {
  const { html, collection } = await catalogue;
  const robots = await html("/robots.txt");
  expect(robots).toContain("Disallow: /search\n");
  expect(robots).not.toMatch(/records|files/);
  const search = await html("/search");
  expect(search).toContain('<meta name="robots" content="noindex, nofollow"/>');
  const refining = search.match(/<a [^>]*href="\/search\?(f\.|sort)[^>]*>/g);
  expect(refining.filter((link) => !link.includes('rel="nofollow"'))).toEqual([]);
  expect(await html(`/records/${collection}`)).not.toContain('name="robots"');
});
