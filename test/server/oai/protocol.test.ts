import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { encodeToken } from "../../../src/server/oai/token.ts";
import { named, schemaFaults, texts } from "../../formats/xml/support.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { file } from "../../support/scratch.ts";
import { errors, oai, provider, tokenOf } from "./support.ts";

const LIST = "verb=ListRecords&metadataPrefix=oai_dc";
const NOBODY = oai("0".repeat(16));
const forged = (request) => encodeToken({ request, after: 1, cursor: 1, size: 1 });

const faulty = [
  ["", "badVerb"],
  ["verb=identify", "badVerb"],
  ["verb=constructor", "badVerb"],
  ["verb=%00%3C%ff%zz", "badVerb"],
  ["verb=Identify&verb=Identify", "badVerb"],
  ["verb=Identify&__proto__=1", "badArgument"],
  ["verb=Identify&resumptionToken=a", "badArgument"],
  ["verb=GetRecord", "badArgument", "badArgument"],
  ["verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22b", "badArgument"],
  ["verb=ListMetadataFormats&identifier=", "badArgument"],
  ["verb=ListRecords", "badArgument"],
  ["verb=ListRecords&metadataPrefix=a+b", "badArgument"],
  [`${LIST}&metadataPrefix=oai_dc`, "badArgument"],
  [`${LIST}&resumptionToken=a`, "badArgument"],
  [`${LIST}&set=a::b&colour=red`, "badArgument", "badArgument"],
  [`${LIST}&from=2030`, "badArgument"],
  [`${LIST}&from=2030-02-30&until=0000-01-01`, "badArgument", "badArgument"],
  [`${LIST}&from=2030-01-01T00:00:00.5Z`, "badArgument"],
  [`${LIST}&from=2030-01-01T00:00:00%2B01:00`, "badArgument"],
  [`${LIST}&from=2030-01-01T24:00:00Z`, "badArgument"],
  [`${LIST}&from=2030-01-01&until=2031-01-01T00:00:00Z`, "badArgument"],
  [`${LIST}&from=2030-01-02&until=2030-01-01`, "badArgument"],
  [`${LIST}&until=1969-12-31`, "noRecordsMatch"],
  [`${LIST}&set=unknown`, "noRecordsMatch"],
  ["verb=ListIdentifiers&metadataPrefix=other", "cannotDisseminateFormat"],
  [`verb=GetRecord&metadataPrefix=other&identifier=${NOBODY}`, "idDoesNotExist", "cannotDisseminateFormat"],
  ["verb=GetRecord&metadataPrefix=oai_dc&identifier=nonsense", "idDoesNotExist"],
  ["verb=ListMetadataFormats&identifier=https://example.org/a", "idDoesNotExist"],
  ["verb=ListSets&resumptionToken=%22%3C%26%03", "badResumptionToken"],
  [`verb=ListRecords&resumptionToken=${forged({ verb: "ListSets" })}`, "badResumptionToken"],
  [`verb=ListRecords&resumptionToken=${forged({ verb: "ListRecords", from: "x" })}`, "badResumptionToken"],
  [`verb=ListRecords&resumptionToken=${forged({ verb: "ListRecords", metadataPrefix: "x" })}`, "badResumptionToken"],
];

let site;
let sound;
beforeAll(async () => {
  site = await provider({ oaiPageSize: 2, baseUrl: "https://example.org/photos" });
  const { add, edit, institute, collection } = site;
  await edit(institute, { name: "T&T", codes: [{ code: "T&T" }], email: "Desk <desk@example.org>; t&t@example.org." });
  const box = await add("grouping", collection, { title: 'A < "B"' });
  await add("grouping", box, {});
  const item = await add("item", box, { title: 'A < "B"', code: "T&T\u0003" });
  const gone = await add("item", box, {});
  await edit(gone, {}, { approved: false });
  sound = [
    "verb=Identify",
    "verb=ListMetadataFormats",
    `verb=ListMetadataFormats&identifier=${oai(item)}`,
    "verb=ListSets",
    `verb=GetRecord&metadataPrefix=oai_dc&identifier=${oai(item)}`,
    `verb=GetRecord&metadataPrefix=qdc&identifier=${oai(item)}`,
    `verb=GetRecord&metadataPrefix=oai_dc&identifier=${oai(gone)}`,
    `verb=ListIdentifiers&metadataPrefix=oai_dc&from=2030-06-01&until=2030-06-01&set=${collection}:${box}`,
    LIST,
  ];
});

test.each(faulty)("?%s is %s", async (query, ...codes) => {
  const { statusCode, body } = await site.server.inject(`/oai?${query}`);
  expect([statusCode, errors(body)]).toEqual([200, codes]);
  const echoed = Object.keys(named(body, "request")[0].attributes);
  expect(echoed).toEqual(/badVerb|badArgument/.test(codes[0]) ? [] : [...new URLSearchParams(query).keys()]);
});

test("a reply echoes the request, is UTF-8 XML and is never cached", async () => {
  for (const query of sound) {
    const { headers, body } = await site.server.inject(`/photos/oai?${query}`);
    expect(headers).toMatchObject({ "content-type": "text/xml; charset=utf-8", "cache-control": "no-store" });
    expect(errors(body)).toEqual([]);
    expect(named(body, "request")).toEqual([
      {
        name: "request",
        text: "https://example.org/photos/oai",
        attributes: Object.fromEntries(new URLSearchParams(query)),
      },
    ]);
  }
});

test("POST gives what GET gives", async () => {
  const post = async (payload, type = "application/x-www-form-urlencoded; charset=UTF-8", url = "/oai") =>
    (await site.server.inject({ method: "POST", url, payload, headers: { "content-type": type } })).body;
  for (const query of [...sound, ...faulty.map(([query]) => query)])
    expect(await post(query)).toBe(await site.ask(query));
  expect(errors(await post('{"verb":', "application/json"))).toEqual(["badVerb"]);
  expect(errors(await post("verb=Identify", undefined, "/oai?verb=Identify"))).toEqual(["badVerb"]);
});

test("a token with any character lost or changed is refused", async () => {
  const token = tokenOf(await site.ask(LIST));
  for (let at = 0; at < token.length; at++) {
    for (const instead of ["", token[at] === "1" ? "2" : "1"]) {
      const damaged = token.slice(0, at) + instead + token.slice(at + 1);
      expect(errors(await site.ask(`verb=ListRecords&resumptionToken=${damaged}`))).toEqual(["badResumptionToken"]);
    }
  }
});

test("Identify speaks for the public institute", async () => {
  const xml = await site.ask("verb=Identify");
  expect(
    ["repositoryName", "adminEmail", "earliestDatestamp", "deletedRecord"].map((name) => texts(xml, name)),
  ).toEqual([["T&T"], ["desk@example.org", "t&t@example.org"], ["2030-06-01T12:00:00Z"], ["persistent"]]);
});

test("an empty catalogue identifies itself, and has no sets and no records", async () => {
  const { ask } = await provider({}, emptyCatalogue());
  expect(texts(await ask("verb=Identify"), "adminEmail")).toEqual(["no-address-set@fototeca.invalid"]);
  const replies = await Promise.all(["verb=ListSets", `${LIST}&set=a`, LIST].map(ask));
  expect(replies.flatMap(errors)).toEqual(["noSetHierarchy", "noSetHierarchy", "noRecordsMatch"]);
});

describeNeeding(["shared", "xmllint"], "by the official schemas", () => {
  const slow = { timeout: 60_000 };

  test('every verb is valid on every page, with T&T and A < "B" in the records', slow, async () => {
    const replies = [
      ...(await Promise.all(sound.map(site.ask))),
      ...(await site.pages("ListSets")),
      ...(await site.pages("ListIdentifiers", "metadataPrefix=oai_dc")),
      ...(await site.pages("ListRecords", "metadataPrefix=oai_dc")),
      ...(await site.pages("ListRecords", "metadataPrefix=qdc")),
    ];
    expect([texts(replies[4], "dc:title"), texts(replies[4], "dc:publisher")]).toEqual([['A < "B"'], ["T&T"]]);
    expect(schemaFaults("oai", replies)).toBe("");
  });

  test("every error is valid, and so is an empty catalogue", slow, async () => {
    const empty = await provider({}, emptyCatalogue());
    const replies = [...faulty.map(([query]) => site.ask(query)), ...["verb=Identify", "verb=ListSets"].map(empty.ask)];
    expect(schemaFaults("oai", await Promise.all(replies))).toBe("");
  });

  test("an odd identifier is never echoed in a way that makes the reply invalid", slow, async () => {
    const odd = fc.string({ unit: fc.constantFrom(..."a1:/?#@%[]&'._ ", "a:", "a://", "%41"), maxLength: 6 });
    const asked = fc
      .sample(odd, { seed: 1839, numRuns: 200 })
      .map((identifier) => site.ask(new URLSearchParams({ verb: "ListMetadataFormats", identifier })));
    const echoing = (await Promise.all(asked)).filter((xml) => errors(xml)[0] === "idDoesNotExist");
    expect(echoing.length).toBeGreaterThan(20);
    expect(schemaFaults("oai", echoing)).toBe("");
  });

  test("qualified records pass the schema that the server names for them", async () => {
    const address = texts(await site.ask("verb=ListMetadataFormats"), "schema")[1];
    const schema = file("qdc.xsd", (await site.server.inject(new URL(address).pathname)).body);
    const [input] = /<qualifieddc.*<\/qualifieddc>/s.exec(await site.ask(sound[5]));
    expect(input).toContain(`xsi:schemaLocation="urn:fototeca:qdc ${address}"`);
    const env = { ...process.env, XML_CATALOG_FILES: encodeURI(shared("schemas", "catalog.xml")) };
    const { stderr } = spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, "-"], { input, env });
    expect(String(stderr)).toContain("- validates");
  });
});
