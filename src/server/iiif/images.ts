import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { IiifRefusal, type ImageService, infoMediaType } from "../../catalogue/scans/image-service.ts";
import type { SiteUrls } from "../../formats/site-urls.ts";
import { screenSizes } from "../../model/picture-sizes.ts";
import { sendImage, sendJsonLd, sendNotFound } from "./replies.ts";

export interface ImageRouteOptions {
  pictures: ImageService;
  /** Where these routes are mounted. */
  addresses(request: FastifyRequest): SiteUrls;
  /** Where the public site is, for the address in a download. Default: the same. */
  site?(request: FastifyRequest): SiteUrls;
}

type FileRequest = { Params: { id: string } };
type ImageRequest = { Params: Record<"id" | "region" | "size" | "rotation" | "name", string> };

/** IIIF Image API 3, thumbnails, previews, screen sizes and downloads. `pictures` decides whether for the public or for staff. */
export const imageRoutes: FastifyPluginAsync<ImageRouteOptions> = async (server, options) => {
  const { pictures, addresses, site = addresses } = options;
  const infoFor = (request: FastifyRequest<FileRequest>) =>
    pictures.info(request.params.id, addresses(request).imageService(request.params.id));

  server.get<FileRequest>("/iiif/image/:id", async (request, reply) => {
    const info = await infoFor(request);
    return info ? reply.redirect(`${info.id}/info.json`, 303) : sendNotFound(reply);
  });

  server.get<FileRequest>("/iiif/image/:id/info.json", async (request, reply) =>
    sendJsonLd(request, reply, infoMediaType, await infoFor(request)),
  );

  server.get<ImageRequest>("/iiif/image/:id/:region/:size/:rotation/:name", async ({ params }, reply) => {
    const [, quality = "", format = ""] = /^([^.]*)\.?(.*)$/s.exec(params.name) ?? [];
    try {
      return await sendImage(reply, pictures, await pictures.image(params.id, { ...params, quality, format }));
    } catch (error) {
      if (!(error instanceof IiifRefusal)) throw error;
      return reply.code(error.status).type("text/plain; charset=utf-8").send(`${error.message}\n`);
    }
  });

  for (const size of ["thumbnail", "preview"] as const) {
    server.get<FileRequest>(`/files/:id/${size}.jpg`, async ({ params }, reply) =>
      sendImage(reply, pictures, await pictures.display(params.id, size)),
    );
  }

  for (const size of screenSizes) {
    server.get<FileRequest>(`/files/:id/${size}.webp`, async ({ params }, reply) =>
      sendImage(reply, pictures, await pictures.display(params.id, size)),
    );
  }

  server.get<FileRequest>("/files/:id/download.jpg", async (request, reply) =>
    sendImage(reply, pictures, await pictures.download(request.params.id, site(request).record)),
  );

  server.get<FileRequest>("/files/:id/original", async ({ params }, reply) =>
    sendImage(reply, pictures, await pictures.original(params.id)),
  );
};
