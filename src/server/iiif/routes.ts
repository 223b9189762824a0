import type { FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { ImageService } from "../../catalogue/scans/image-service.ts";
import { iiifCollection, iiifCollectionPage, PART_SIZE, pagedIiifCollection } from "../../formats/iiif/collection.ts";
import { presentationMediaType } from "../../formats/iiif/description.ts";
import { manifestOf } from "../../formats/iiif/manifest.ts";
import type { SiteUrls } from "../../formats/site-urls.ts";
import type { BaseUrl } from "../base-url.ts";
import { imageRoutes } from "./images.ts";
import { sendJsonLd } from "./replies.ts";

/** One page of a record's children: first collections and groupings, then items that have a picture. */
async function loadMembers(reader: PublicReader, parent: string, page: number) {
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

async function buildCollection(reader: PublicReader, id: string, pageParameter: unknown, addresses: SiteUrls) {
  const view = await reader.view(id);
  if (!view || !["institute", "collection", "grouping"].includes(view.kind)) return undefined;
  if (pageParameter !== undefined && !/^[1-9]\d{0,7}$/.test(String(pageParameter))) return undefined;
  const page = Number(pageParameter ?? 1);
  const { total, members } = await loadMembers(reader, id, page);
  if (pageParameter !== undefined)
    return members.length > 0 ? iiifCollectionPage(view, members, page, total, addresses) : undefined;
  return total > PART_SIZE ? pagedIiifCollection(view, total, addresses) : iiifCollection(view, members, addresses);
}

type ById = { Params: { id: string }; Querystring: { page?: unknown } };

/** Pictures, manifests and collections for the public, which any other site's viewer may load. */
export const iiifRoutes: FastifyPluginAsync<{
  pictures: ImageService;
  reader: PublicReader;
  urls: BaseUrl;
}> = async (server, { pictures, reader, urls }) => {
  server.addHook("onRequest", (_request, reply, done) => {
    reply.header("access-control-allow-origin", "*");
    done();
  });
  // An Accept header that names a profile makes a browser send a CORS preflight request.
  server.options("/iiif/*", (_request, reply) =>
    reply
      .code(204)
      .headers({ "access-control-allow-methods": "GET, HEAD", "access-control-allow-headers": "*" })
      .send(),
  );

  await server.register(imageRoutes, { pictures, addresses: urls.absolute });

  server.get<ById>("/iiif/manifest/:id", async (request, reply) => {
    const view = await reader.view(request.params.id);
    const manifest =
      view?.kind === "item" ? manifestOf(view, await pictures.manifestImages(view), urls.absolute(request)) : undefined;
    return sendJsonLd(request, reply, presentationMediaType, manifest);
  });

  server.get<ById>("/iiif/collection/:id", async (request, reply) => {
    const collection = await buildCollection(reader, request.params.id, request.query.page, urls.absolute(request));
    return sendJsonLd(request, reply, presentationMediaType, collection);
  });
};
