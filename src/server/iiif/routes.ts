import type { FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/read/reader.ts";
import type { Pictures } from "../../catalogue/scans/pictures.ts";
import type { Addresses } from "../../formats/addresses.ts";
import { collectionOf, collectionOfParts, PART_SIZE, partOfCollection } from "../../formats/iiif/collection.ts";
import { presentationMediaType } from "../../formats/iiif/description.ts";
import { manifestOf } from "../../formats/iiif/manifest.ts";
import type { Whereabouts } from "../base-url.ts";
import { pictureRoutes } from "./pictures.ts";
import { sendJsonLd } from "./replies.ts";

/** First what stands under a record and holds more, then its items that have a picture. */
async function membersOf(reader: PublicReader, parent: string, page: number) {
  const offset = (page - 1) * PART_SIZE;
  const groups = await reader.search(
    { parent, kinds: ["collection", "grouping"] },
    { offset, limit: PART_SIZE, facetLimit: 0 },
  );
  const items = await reader.search(
    { parent, filters: { image: ["yes"] } },
    { offset: Math.max(0, offset - groups.total), limit: PART_SIZE - groups.hits.length, facetLimit: 0 },
  );
  return { total: groups.total + items.total, members: [...groups.hits, ...items.hits] };
}

async function collectionFor(reader: PublicReader, id: string, asked: unknown, addresses: Addresses) {
  const view = await reader.view(id);
  if (!view || !["institute", "collection", "grouping"].includes(view.kind)) return undefined;
  if (asked !== undefined && !/^[1-9]\d{0,7}$/.test(String(asked))) return undefined;
  const page = Number(asked ?? 1);
  const { total, members } = await membersOf(reader, id, page);
  if (asked !== undefined)
    return members.length > 0 ? partOfCollection(view, members, page, total, addresses) : undefined;
  return total > PART_SIZE ? collectionOfParts(view, total, addresses) : collectionOf(view, members, addresses);
}

type ById = { Params: { id: string }; Querystring: { page?: unknown } };

/** Pictures, manifests and collections for the public, which any other site's viewer may load. */
export const iiifRoutes: FastifyPluginAsync<{
  pictures: Pictures;
  reader: PublicReader;
  where: Whereabouts;
}> = async (server, { pictures, reader, where }) => {
  server.addHook("onRequest", (_request, reply, done) => {
    reply.header("access-control-allow-origin", "*");
    done();
  });
  // An Accept header that names a profile makes a browser ask first.
  server.options("/iiif/*", (_request, reply) =>
    reply
      .code(204)
      .headers({ "access-control-allow-methods": "GET, HEAD", "access-control-allow-headers": "*" })
      .send(),
  );

  await server.register(pictureRoutes, { pictures, addresses: where.absolute });

  server.get<ById>("/iiif/manifest/:id", async (request, reply) => {
    const view = await reader.view(request.params.id);
    const manifest =
      view?.kind === "item" ? manifestOf(view, await pictures.presented(view), where.absolute(request)) : undefined;
    return sendJsonLd(request, reply, presentationMediaType, manifest);
  });

  server.get<ById>("/iiif/collection/:id", async (request, reply) => {
    const collection = await collectionFor(reader, request.params.id, request.query.page, where.absolute(request));
    return sendJsonLd(request, reply, presentationMediaType, collection);
  });
};
