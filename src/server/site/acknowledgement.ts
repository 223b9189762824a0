// A visitor's acknowledgement of an advisory is kept in a cookie that ends with the browser's session. In the address
// it would travel with a shared link, to someone who has acknowledged nothing.
import formbody from "@fastify/formbody";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import type { PublicReader } from "../../catalogue/read/reader.ts";
import { isFields } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { isId } from "../../model/records/id.ts";
import type { Whereabouts } from "../base-url.ts";
import { linksUnder } from "./links.ts";
import { languageOf } from "./words/languages.ts";

const REMEMBERED = 40;

/** The record that states the advisory. One acknowledgement holds for all that inherit it. */
export const advisorySource = (view: View) => view.inheritedFrom.advisory?.id ?? view.id;

export const acknowledgedIn = ({ cookies }: FastifyRequest) => (cookies.acknowledged ?? "").split(".").filter(isId);

export const acknowledgementRoutes: FastifyPluginAsync<{ reader: PublicReader; where: Whereabouts }> = async (
  server,
  { reader, where },
) => {
  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: 1000 });
  server.post<{ Params: { id: string } }>("/records/:id/acknowledge", async (request, reply) => {
    const view = await reader.view(request.params.id);
    if (!view?.advisory) return reply.callNotFound();
    const { lang, image, hide } = isFields(request.body) ? request.body : { lang: "", image: "", hide: "" };
    const source = advisorySource(view);
    const others = acknowledgedIn(request).filter((id) => id !== source);
    const value = (hide ? others : [...others, source]).slice(-REMEMBERED).join(".");
    if (request.headers["sec-fetch-site"] !== "cross-site") {
      reply.setCookie("acknowledged", value, { path: where.prefix || "/", httpOnly: true, sameSite: "lax" });
    }
    const links = linksUnder(where.relative, languageOf(String(lang)));
    return reply.redirect(links.record(view.id, isId(String(image)) ? [["image", String(image)]] : []), 303);
  });
};
