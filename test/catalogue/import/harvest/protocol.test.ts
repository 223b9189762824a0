import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { harvest, listHarvests } from "../../../../src/catalogue/import/harvest/harvest.ts";
import { titles } from "../../../support/catalogue.ts";
import { counts } from "../../../support/importing.ts";
import { describeNeeding, shared } from "../../../support/needs.ts";
import { aggregator, errorsOf, fault, page, record, reply, repository, status } from "./support.ts";

const [one, two] = [page([record(1)], "a b+&amp;/"), page([record(2)], "", "2030-01-09T10:00:00Z")];
const tokens = (asked) => asked.map((query) => query.resumptionToken ?? "first");

describeNeeding(["shared"], "replays of real repositories", () => {
  const real = (name) => readFileSync(shared("data", "oai", `${name}.xml`));

  test("two pages with deletions, an expired token, then an increment by the second", async () => {
    const [first, second] = [real("psu-benson-page1"), real("psu-benson-page2")];
    const replies = [first, real("qdl-error-badresumptiontoken"), first, second, real("cdl-listrecords-empty")];
    const { run, asked, staff } = await aggregator(replies, real("nsdl-identify"));
    const report = await run({ set: "benson" });
    expect([counts(report), errorsOf(report)]).toEqual([[119, 0, 85, 230], ""]);
    expect(asked[1]).toEqual({
      verb: "ListRecords",
      resumptionToken: "benson:200:benson:0000-00-00:9999-99-99:oai_dc",
    });
    expect(await titles(staff, { kinds: ["collection"] })).toEqual(["National Science Digital Library: benson"]);
    expect(await run({ set: "benson" })).toMatchObject({ batch: null, harvest: { complete: true } });
    expect(asked[4]).toEqual({ ...asked[0], set: "benson", from: "2015-06-05T18:19:52Z" });
  }, 60_000);

  test.each([
    ["cdl-listrecords", 128],
    ["sciencehistory-listrecords", 10],
    ["bnf-listrecords", 1],
  ])("%s", { timeout: 60_000 }, async (name, count) => {
    const { run } = await aggregator([real(name), fault("noRecordsMatch")]);
    expect(counts(await run())).toEqual([count, 0, 0, 0]);
  });
});

test("goes on after a break, and counts the increment from the first page", async () => {
  const { run, asked, catalogue } = await aggregator([one, status(500), status(502), two, fault("noRecordsMatch")]);
  const broken = await run({ limits: { attempts: 2 } });
  expect([broken.created, errorsOf(broken)]).toEqual([
    1,
    expect.stringMatching(/502 \(tried 2 times\). Harvest again/),
  ]);
  expect(await listHarvests(catalogue)).toMatchObject([{ resumable: true, running: false, completeAsOf: null }]);
  expect(await run()).toMatchObject({ created: 1, harvest: { resumed: true, complete: true } });
  expect(tokens(asked)).toEqual(["first", "a b+&/", "a b+&/", "a b+&/"]);
  expect(errorsOf(await run())).toBe("");
  expect(asked.at(-1).from).toBe("2030-01-04");
  expect(await listHarvests(catalogue)).toMatchObject([{ resumable: false, collection: "St. Anna / Archive" }]);
});

test("a stop keeps what has come, and one harvest runs at a time", async () => {
  const stopping = new AbortController();
  const reached = {};
  reached.promise = new Promise((resolve) => Object.assign(reached, { resolve }));
  const { run, catalogue } = await aggregator([one, () => reached.resolve(), two]);
  const running = run({ signal: stopping.signal });
  await reached.promise;
  expect(await listHarvests(catalogue)).toMatchObject([{ running: true }]);
  await expect(run()).rejects.toThrow(/being harvested already/);
  stopping.abort();
  expect(errorsOf(await running)).toMatch(/was stopped/);
  expect(await run()).toMatchObject({ created: 1, harvest: { resumed: true } });
});

test("waits as Retry-After says, in seconds or until a date", async () => {
  const dated = { date: "Tue, 01 Jan 2030 00:00:00 GMT", "retry-after": "Tue, 01 Jan 2030 00:00:01 GMT" };
  const { run } = await aggregator([status(503, { "retry-after": "1" }), status(429, dated), two]);
  const [stages, started] = [[], performance.now()];
  const report = await run({ onProgress: ({ stage }) => stages.push(stage.slice(0, 11)) });
  expect([report.created, ...stages.slice(0, 2)]).toEqual([1, "Waiting 1 s", "Waiting 1 s"]);
  expect(performance.now() - started).toBeGreaterThan(1990);
}, 20_000);

const zipped = (text) => (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(text));
const cutOff = (response) => response.write(one.slice(0, 200), () => response.destroy());

test.each([
  ["gzip", [zipped(two)]],
  ["a redirect", [status(302, { location: "/moved" }), two]],
  ["a connection that breaks", [cutOff, two]],
  ["half a page", [one.slice(0, -40), two]],
  ["an expired token that is called a bad argument", [page([], "t"), fault("badArgument"), two]],
  ["an empty reply", ["", two]],
  ["a busy server that names no time", [status(503), two]],
  ["an empty page with a token", [page([], "t"), two]],
  ["one token for every page", [page([record(2)], "t"), page([record(3, "x")], "t"), page([])]],
  ["a record twice on a page", [page([record(2, "View old"), record(2)])]],
  ["control characters", [page([record(2, "View\u000b&#x1F;&#3;2")])]],
  ["an error sent with status 422", [page([], "t"), (to) => to.writeHead(422).end(fault("badResumptionToken")), two]],
])("gets past %s", async (_what, replies) => {
  const { run, staff } = await aggregator(replies);
  expect([errorsOf(await run()), await titles(staff, "view")]).toEqual(["", ["View 2"]]);
});

const formats = reply(
  "<ListMetadataFormats><metadataFormat><metadataPrefix>qdc</metadataPrefix></metadataFormat></ListMetadataFormats>",
);

test.each([
  [/status 403/, 1, [status(403)]],
  [/status 404/, 1, [status(404)]],
  [/status 503 \(tried 5 times\)/, 5, [status(503)]],
  [/left alone for 1440 minutes/, 1, [status(503, { "retry-after": "86400" })]],
  [/redirects more than 5 times/, 6, [status(302, { location: "/oai" })]],
  [/not a plain web address/, 1, [status(302, { location: "data:,x" })]],
  [/more than 10,000 bytes/, 1, [zipped(" ".repeat(1e6))]],
  [/repeats a resumption token/, 2, [one]],
  [/keeps refusing/, 6, [1, 2, 3].flatMap(() => [one, fault("badResumptionToken")])],
  [/3 pages in a row/, 3, ["a", "b", "c", "d"].map((token) => page([], token))],
  [/error noSetHierarchy/, 1, [fault("noSetHierarchy")]],
  [/prefix "oai_dc"; it offers qdc/, 2, [fault("cannotDisseminateFormat"), formats]],
])("gives up: %s", async (message, requests, replies) => {
  const { run, asked, catalogue } = await aggregator(replies);
  expect(errorsOf(await run({ limits: { replyBytes: 10_000, idlePages: 3 } }))).toMatch(message);
  expect(asked).toHaveLength(requests);
  expect(await listHarvests(catalogue)).toMatchObject([{ completeAsOf: null, resumable: false }]);
});

test("a stray byte costs one character, with a warning", async () => {
  const [before, after] = page([record(1, "Vue d'été à Genève|")]).split("|");
  const { run, staff } = await aggregator([Buffer.concat([Buffer.from(before), Buffer.of(0xff), Buffer.from(after)])]);
  expect((await run()).problems[0].message).toMatch(/bytes that are not utf-8/);
  expect(await titles(staff, "vue")).toEqual(["Vue d'été à Genève\ufffd"]);
});

test("gives up on a reply that never ends", async () => {
  const { run } = await aggregator([(response) => response.write("<OAI-PMH>")]);
  expect(errorsOf(await run({ limits: { timeoutMs: 300, attempts: 2 } }))).toMatch(/did not answer within 0.3 seconds/);
});

test("a wrong address is explained, and a pasted one understood", async () => {
  const { run, catalogue } = await aggregator([], "<!doctype html><title>Welcome</title>");
  expect([errorsOf(await run()), await listHarvests(catalogue)]).toEqual([expect.stringMatching(/not an OAI-PMH/), []]);
  await expect(harvest(catalogue, "plates.xml")).rejects.toThrow(/beginning with http/);
  const { url, asked } = await repository([two]);
  await harvest(catalogue, `${url}?page=oai&verb=ListRecords&set=a:b&metadataPrefix=qdc`);
  expect(asked).toEqual([{ page: "oai", verb: "ListRecords", set: "a:b", metadataPrefix: "qdc" }]);
});

test("a full harvest finds unannounced deletions, and asks before it believes them", async () => {
  const stillThere = reply(`<GetRecord>${record(3)}</GetRecord>`);
  const all = page([1, 2, 3, 4].map((id) => record(id)));
  const { run, staff } = await aggregator([
    all,
    page([record(1)]),
    fault("idDoesNotExist"),
    stillThere,
    fault("badVerb"),
  ]);
  await run();
  const report = await run({ full: true });
  expect([counts(report), report.harvest.deleted]).toEqual([[0, 1, 1, 0], 1]);
  expect(report.problems.map(({ message }) => message).join()).toMatch(/no longer lists oai:x:4/);
  expect((await titles(staff, "view")).sort()).toEqual(["View 1", "View 3", "View 4"]);
});

test("two repositories with the same identifiers leave each other's records alone", async () => {
  const { run, staff, catalogue } = await aggregator([page([record(1), record(2)])]);
  await run();
  const gone = '<record><header status="deleted"><identifier>oai:x:2</identifier></header></record>';
  const { url } = await repository([page([record(1, "View elsewhere"), gone])]);
  expect(counts(await harvest(catalogue, url, { collection: "Other" }))).toEqual([1, 0, 0, 1]);
  expect((await titles(staff, "view")).sort()).toEqual(["View 1", "View 2", "View elsewhere"]);
});
