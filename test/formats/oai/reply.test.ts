import { expect, test } from "vitest";
import { openTextFile } from "../../../src/formats/common/text-file.ts";
import { readOaiReply } from "../../../src/formats/oai/reply.ts";
import { provider } from "../../server/oai/support.ts";
import { imported, labels, sampleCatalogue } from "../../support/exchange.ts";
import { counts } from "../../support/importing.ts";

const reply = (body) => `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
  <responseDate>2030-01-01T00:00:00Z</responseDate><request>https://example.org/oai</request>${body}</OAI-PMH>`;

const page = reply(`<ListRecords>
  <record><header status="deleted"><identifier>oai:x:1</identifier><setSpec>a:b</setSpec></header></record>
  <record><header><identifier>2</identifier></header><metadata><dc><title>Quay</title></dc></metadata></record>
  <record><header><identifier>3</identifier></header><metadata><mods><note/></mods></metadata></record>
  <resumptionToken completeListSize="9"> a  &amp;b </resumptionToken></ListRecords>`);

async function parts(xml) {
  const all = [];
  for await (const part of readOaiReply(await openTextFile({ name: "reply", open: () => [Buffer.from(xml)] })))
    all.push(part);
  return all;
}

test("gives a harvester the records, then the envelope", async () => {
  expect(await parts(page)).toMatchObject([
    { record: { identifier: "oai:x:1", deleted: true, sets: ["a:b"] } },
    { record: { deleted: false, metadata: { name: "dc" }, baseUrl: "https://example.org/oai" } },
    { record: { identifier: "3" } },
    {
      envelope: {
        verb: "ListRecords",
        responseDate: "2030-01-01T00:00:00Z",
        resumptionToken: "a  &b",
        completeListSize: 9,
      },
    },
  ]);
  const [{ envelope }] = await parts(await (await provider()).ask("verb=Identify"));
  expect(envelope.identify).toMatchObject({ granularity: "YYYY-MM-DDThh:mm:ssZ", deletedRecord: "persistent" });
});

test("a saved reply accounts for each record", async () => {
  const { report, messages } = await imported(page);
  expect(counts(report)).toEqual([1, 0, 0, 2]);
  expect(messages).toMatch(/one page of a longer list.*oai:x:1 is deleted at its source.*<mods>/s);
});

test("an empty list is no fault, but other replies are", async () => {
  expect((await imported(reply('<error code="noRecordsMatch"/>'))).messages).toBe("holds no records");
  await expect(imported(reply('<error code="badVerb">No</error>'))).rejects.toThrow(/error reply, badVerb \("No"\)/);
  await expect(imported(reply("<ListSets/>"))).rejects.toThrow(/reply to ListSets, which holds no records/);
});

test.each(["oai_dc", "qdc", "marcxml"])("this program's own %s reply is read", async (prefix) => {
  const { ask } = await provider({}, sampleCatalogue());
  const view = (await imported(await ask(`verb=ListRecords&metadataPrefix=${prefix}`))).titled("The quay");
  expect([view.date.edtf, ...labels(view, [view.creators[0].actor])]).toEqual(["1851-03-04", "Roe, Ada"]);
  expect(view.document.otherTitles.map(({ language }) => language)).toEqual(["en", "nl", "fr"]);
});
