import { expect, test } from "vitest";
import { listHarvests } from "../../../../src/catalogue/import/harvest/harvest.ts";
import { aggregator, errorsOf, fault, page, record, reply, status } from "./support.ts";

const records = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => record(first + at));
const sized = (size, ...rest) =>
  page(...rest).replace("<resumptionToken>", `<resumptionToken completeListSize="${size}">`);
const messagesOf = ({ problems }) => problems.map(({ message }) => message).join("\n");

test.each([
  ["an empty token", [sized(900, [record(1)])], /after 1 of the 900 records/],
  ["an empty last page", [sized(900, [record(1)], "t"), page([])], /after 1 of the 900 records/],
  ["a last page that states 0", [sized(900, [record(1)], "t"), sized(0, [])], /after 1 of the 900 records/],
  ["noRecordsMatch", [sized(900, [record(1)], "t"), fault("noRecordsMatch")], /noRecordsMatch after 1 of the 900/],
  ["noRecordsMatch and no size", [page([record(1)], "t"), fault("noRecordsMatch")], /token with noRecordsMatch/],
  [
    "a restart that finds nothing",
    [sized(900, [record(1)], "t"), fault("badResumptionToken"), fault("noRecordsMatch")],
    /after 0 of the 900 records/,
  ],
])("a list cut short by %s is incomplete, and the next run fetches the rest", async (_what, replies, message) => {
  const { run, asked, catalogue } = await aggregator([...replies, sized(3, records(1, 3))]);
  const cut = await run();
  expect([cut.created, cut.harvest.complete, errorsOf(cut)]).toEqual([1, false, expect.stringMatching(message)]);
  expect(await listHarvests(catalogue)).toMatchObject([{ completeAsOf: null, resumable: false }]);
  expect(await run()).toMatchObject({ created: 2, harvest: { complete: true } });
  expect(asked.at(-1)).toEqual({ verb: "ListRecords", metadataPrefix: "oai_dc" });
});

test.each([
  ["a size that is an estimate", [sized(21, records(1, 19))], /after 19 of the 21 records/],
  ["a size that is revised", [sized(900, [record(1)], "t"), sized(2, [record(2)])], /^(?!.*announced)/s],
  ["a spare token after all records", [sized(2, records(1, 2), "t"), fault("noRecordsMatch")], /^(?!.*announced)/s],
])("a list with %s is complete", async (_what, replies, warning) => {
  const report = await (await aggregator(replies)).run();
  expect([report.harvest.complete, errorsOf(report)]).toEqual([true, ""]);
  expect(messagesOf(report)).toMatch(warning);
});

test.each([
  [6, true],
  [900, false],
])("records are counted across a break: 6 of %i", async (size, complete) => {
  const { run } = await aggregator([sized(size, records(1, 5), "t"), status(500), page([record(6)])]);
  await run({ limits: { attempts: 1 } });
  expect((await run()).harvest).toMatchObject({ resumed: true, complete });
});

test.each([
  ["404", status(404)],
  ["500", status(500)],
  ["a web page", "<html>Session expired</html>"],
  ["noRecordsMatch", fault("noRecordsMatch")],
  ["another error", fault("badVerb")],
])("a stored token that is answered with %s begins the list again", async (_what, dead) => {
  const { run } = await aggregator([page([record(1)], "t"), status(502), dead, page(records(1, 2))]);
  const once = { limits: { attempts: 1 } };
  await run(once);
  expect(await run(once)).toMatchObject({ created: 1, unchanged: 1, harvest: { complete: true } });
});

test.each([503, 403])("a stored token is kept where the repository answers %i", async (code) => {
  const { run, asked } = await aggregator([page([record(1)], "t"), status(502), status(code), page([record(2)])]);
  for (let runs = 0; runs < 3; runs++) await run({ limits: { attempts: 1 } });
  expect(asked.map(({ resumptionToken }) => resumptionToken)).toEqual([undefined, "t", "t", "t"]);
});

test("a token that gets 404 within a run begins the list again", async () => {
  const { run } = await aggregator([page([record(1)], "t"), status(404), page(records(1, 2))]);
  expect(await run()).toMatchObject({ created: 2, harvest: { complete: true } });
});

test.each([
  ["badArgument", fault("badArgument")],
  ["badGranularity", fault("badGranularity")],
  ["400", status(400)],
  ["500", status(500)],
])("a repository that declares seconds and answers them with %s is asked by the day", async (_what, refusal) => {
  const identify = reply("<Identify><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>");
  const { run, asked } = await aggregator([page([record(1)]), refusal, page([record(2)])], identify);
  await run();
  const report = await run({ limits: { attempts: 1 } });
  expect(report).toMatchObject({ created: 1, harvest: { complete: true, from: "2030-01-05" } });
  expect(asked.map(({ from }) => from)).toEqual([undefined, "2030-01-05T09:59:59Z", "2030-01-05"]);
  expect(messagesOf(report)).toMatch(/asked by the day/);
});
