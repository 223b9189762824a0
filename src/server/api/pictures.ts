import type { FastifyPluginAsync } from "fastify";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { staffPictures } from "../../catalogue/scans/pictures.ts";
import { requireInReach } from "../../catalogue/staff/reach.ts";
import { addressesUnder } from "../../formats/addresses.ts";
import { NotSignedIn } from "../../model/accounts/refusals.ts";
import { recordsApi } from "../../model/api/records.ts";
import type { Whereabouts } from "../base-url.ts";
import { pictureRoutes } from "../iiif/pictures.ts";
import { callerOf } from "./caller.ts";

/** Image services and originals, with no gate and no limit, for whoever may read the digital file's record. */
export const staffPictureRoutes: FastifyPluginAsync<{ catalogue: Catalogue; where: Whereabouts }> = async (
  server,
  { catalogue, where },
) => {
  server.addHook<{ Params: { id: string } }>("onRequest", async (request) => {
    const staff = await callerOf(catalogue, recordsApi.image, request);
    if (!staff) throw new NotSignedIn("Sign in first, or send an API token.");
    await requireInReach(staff, [request.params.id]);
  });
  await server.register(pictureRoutes, {
    pictures: staffPictures(catalogue),
    addresses: (request) => addressesUnder(where.absolute(request).base + server.prefix),
    site: where.absolute,
  });
};
