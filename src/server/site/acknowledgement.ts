// A visitor's acknowledgement of an advisory is kept in a cookie that ends with the browser's session. In the address
// it would travel with a shared link, to someone who has acknowledged nothing.
import formbody from "@fastify/formbody";
import type { FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { isId } from "../../model/records/id.ts";
import { createPageLinks } from "../../site/links.ts";
import { advisorySource } from "../../site/record/advisory-source.ts";
import { languageOf } from "../../site/words/languages.ts";
import type { BaseUrl } from "../base-url.ts";
import type { PageRequest } from "./page-request.ts";

const MAX_ACKNOWLEDGEMENTS = 40;

export const acknowledgedIds = ({ cookies }: PageRequest) => (cookies.acknowledged ?? "").split(".").filter(isId);

export const acknowledgementRoutes: FastifyPluginAsync<{ reader: PublicReader; urls: BaseUrl }> = async (
  server,
  { reader, urls },
) => {
  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: 1000 });
  server.post<{ Params: { id: string } }>("/records/:id/acknowledge", async (request, reply) => {
    const view = await reader.view(request.params.id);
    if (!view?.advisory) return reply.callNotFound();
    const { lang, image, hide } = isPlainObject(request.body) ? request.body : { lang: "", image: "", hide: "" };
    const source = advisorySource(view);
    const others = acknowledgedIds(request).filter((id) => id !== source);
    const value = (hide ? others : [...others, source]).slice(-MAX_ACKNOWLEDGEMENTS).join(".");
    if (request.headers["sec-fetch-site"] !== "cross-site") {
      reply.setCookie("acknowledged", value, { path: urls.prefix || "/", httpOnly: true, sameSite: "lax" });
    }
    const links = createPageLinks(urls.relative, languageOf(String(lang)));
    return reply.redirect(links.record(view.id, isId(String(image)) ? [["image", String(image)]] : []), 303);
  });
};
