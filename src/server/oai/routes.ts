import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import type { OaiSource } from "../../catalogue/export/oai-source.ts";
import { qdcSchema } from "../../formats/dublin-core/schemas.ts";
import { metadataFormats } from "../../formats/oai/metadata-formats.ts";
import { xmlDocument } from "../../formats/xml/write.ts";
import type { BaseUrl } from "../base-url.ts";
import { handleOaiRequest } from "./provider.ts";

const XML = "text/xml; charset=utf-8";
const BODY_LIMIT = 16_384;

/** Every pair of the address and of a posted form, repeats included. */
function queryOf({ url, body }: FastifyRequest): URLSearchParams {
  const inAddress = url.includes("?") ? url.slice(url.indexOf("?") + 1) : "";
  return new URLSearchParams(`${inAddress}&${Buffer.isBuffer(body) ? body.toString() : ""}`);
}

export const oaiRoutes: FastifyPluginAsync<{
  source: OaiSource;
  urls: BaseUrl;
  pageSize: number;
}> = async (server, { source, urls, pageSize }) => {
  // Any body is read as a form, whatever its label, so that a wrong one gets the protocol's own error.
  server.removeAllContentTypeParsers();
  server.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));

  server.route({
    method: ["GET", "POST"],
    url: "/oai",
    bodyLimit: BODY_LIMIT,
    handler: async (request, reply) => {
      const context = { source, pageSize, formats: metadataFormats, addresses: urls.absolute(request) };
      const xml = await handleOaiRequest(queryOf(request), context);
      return reply.type(XML).header("cache-control", "no-store").send(xml);
    },
  });

  server.get("/oai/qdc.xsd", (_request, reply) => reply.type(XML).send(xmlDocument(qdcSchema, { indent: true })));
};
