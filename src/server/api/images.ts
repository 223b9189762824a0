import type { FastifyPluginAsync } from "fastify";
import { recordsApi } from "../../api/records.ts";
import { requireReadable } from "../../catalogue/access/read-access.ts";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { staffImageService } from "../../catalogue/scans/image-service.ts";
import { createSiteUrls } from "../../formats/site-urls.ts";
import { parseImageId } from "../../model/adjustments/renditions.ts";
import { NotSignedIn } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import type { BaseUrl } from "../base-url.ts";
import { imageRoutes } from "../iiif/images.ts";
import { authoriseRequest } from "./authentication.ts";

/** Image services and originals, with no gate and no limit, for whoever may read the digital file's record. */
export const staffImageRoutes: FastifyPluginAsync<{ catalogue: Catalogue; urls: BaseUrl }> = async (
  server,
  { catalogue, urls },
) => {
  server.addHook<{ Params: { id: string } }>("onRequest", async (request) => {
    const staff = await authoriseRequest(catalogue, recordsApi.image, request);
    if (!staff) throw new NotSignedIn(problem("not-signed-in"));
    await requireReadable(staff, [parseImageId(request.params.id).file]);
  });
  await server.register(imageRoutes, {
    pictures: staffImageService(catalogue),
    addresses: (request) => createSiteUrls(urls.absolute(request).base + server.prefix),
    site: urls.absolute,
  });
};
