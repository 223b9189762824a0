import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { IiifRefusal, infoMediaType, type Pictures } from "../../catalogue/scans/pictures.ts";
import type { Addresses } from "../../formats/addresses.ts";
import { notFound, sendJsonLd, sendPicture } from "./replies.ts";

export interface PictureRoutes {
  pictures: Pictures;
  /** Where these routes are mounted. */
  addresses(request: FastifyRequest): Addresses;
  /** Where the public site is, for the address in a download. Default: the same. */
  site?(request: FastifyRequest): Addresses;
}

type File = { Params: { id: string } };
type Image = { Params: Record<"id" | "region" | "size" | "rotation" | "name", string> };

/** IIIF Image API 3 and the files of digital files, for whichever audience `pictures` is. */
export const pictureRoutes: FastifyPluginAsync<PictureRoutes> = async (server, routes) => {
  const { pictures, addresses, site = addresses } = routes;
  const infoFor = (request: FastifyRequest<File>) =>
    pictures.info(request.params.id, addresses(request).imageService(request.params.id));

  server.get<File>("/iiif/image/:id", async (request, reply) => {
    const info = await infoFor(request);
    return info ? reply.redirect(`${info.id}/info.json`, 303) : notFound(reply);
  });

  server.get<File>("/iiif/image/:id/info.json", async (request, reply) =>
    sendJsonLd(request, reply, infoMediaType, await infoFor(request)),
  );

  server.get<Image>("/iiif/image/:id/:region/:size/:rotation/:name", async ({ params }, reply) => {
    const [, quality = "", format = ""] = /^([^.]*)\.?(.*)$/s.exec(params.name) ?? [];
    try {
      return await sendPicture(reply, pictures, await pictures.image(params.id, { ...params, quality, format }));
    } catch (error) {
      if (!(error instanceof IiifRefusal)) throw error;
      return reply.code(error.status).type("text/plain; charset=utf-8").send(`${error.message}\n`);
    }
  });

  for (const size of ["thumbnail", "preview"] as const) {
    server.get<File>(`/files/:id/${size}.jpg`, async ({ params }, reply) =>
      sendPicture(reply, pictures, await pictures.display(params.id, size)),
    );
  }

  server.get<File>("/files/:id/download.jpg", async (request, reply) =>
    sendPicture(reply, pictures, await pictures.download(request.params.id, site(request).record)),
  );

  server.get<File>("/files/:id/original", async ({ params }, reply) =>
    sendPicture(reply, pictures, await pictures.original(params.id)),
  );
};
