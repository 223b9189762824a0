import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { createServer } from "../../../src/server/server.ts";
import { named, texts } from "../../formats/xml/support.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { afterFile } from "../../support/tidy.ts";

export const oai = (id) => `oai:fototeca:${id}`;
export const errors = (xml) => named(xml, "error").map(({ attributes }) => attributes.code);
export const identifiers = (xml) => texts(xml, "identifier");
export const statuses = (xml) => named(xml, "header").map(({ attributes }) => attributes.status ?? "present");
export const tokenOf = (xml) => texts(xml, "resumptionToken")[0];

/** A catalogue behind its server. */
export async function provider(options = {}, making = smallCatalogue()) {
  const made = await making;
  const server = await createServer(made.catalogue, options);
  afterFile(() => server.close());
  const ask = async (query) => (await server.inject(`/oai?${query}`)).body;
  return {
    ...made,
    server,
    ask,
    get: (id, prefix = "oai_dc") => ask(`verb=GetRecord&metadataPrefix=${prefix}&identifier=${oai(id)}`),
    list: (more = "") => ask(`verb=ListRecords&metadataPrefix=oai_dc${more}`),
    /** Every page of a list, sending nothing but the token after the first. */
    async pages(verb, query = "") {
      const all = [await ask(`verb=${verb}&${query}`)];
      for (let token = tokenOf(all[0]); token; token = tokenOf(all.at(-1))) {
        all.push(await ask(`verb=${verb}&resumptionToken=${token}`));
      }
      return all;
    },
    /** Adds approved records in one batch, and gives their ids. */
    async addMany(count, parent, kind = "item") {
      const drafts = Array.from({ length: count }, (_, at) =>
        buildRecord({ kind, parent, approved: true, document: { title: `View ${at + 1}` } }),
      );
      await new Batch(made.catalogue, { kind: "bulk edit", label: "Many" }).finish(drafts);
      return drafts.map(({ id }) => id);
    },
  };
}
