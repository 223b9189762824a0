import formbody from "@fastify/formbody";
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import { type OpenVisitorZip, visitorZipLimits } from "../../catalogue/downloads/visitor.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { visitorSizes } from "../../model/picture-sizes.ts";
import { changedList, listActions } from "../../site/list/changes.ts";
import { MAX_LIST_LENGTH, parseListIds } from "../../site/list/ids.ts";
import { isDownloadable, listedItems } from "../../site/list/items.ts";
import type { PageContext } from "../../site/page-context.ts";
import { ListPage } from "../../site/pages/list.tsx";
import { listWords } from "../../site/words/list.ts";
import { clientAddress } from "../client-address.ts";
import { contentDisposition } from "../content-disposition.ts";
import { writeListCookie } from "./list-cookie.ts";
import { basePageContext, loadPageContext, type SiteDependencies } from "./request-context.ts";
import { sendPage } from "./send.tsx";

/** Room for a full list, and the longest address to go back to. */
const BODY_BYTES = 32 * 1024;
/** Long enough for a large original to wait its turn and be decoded. */
const IDLE_TIMEOUT_MS = 120_000;

const idsOf = (views: readonly { id: string }[]) => views.map(({ id }) => id);

/** Only the path and the query of `back` count, so it cannot lead to another site. */
function addressOnThisSite({ links }: PageContext, back: unknown): string {
  const origin = "http://localhost";
  if (typeof back !== "string" || !URL.canParse(back, origin)) return links.page("/list");
  const { pathname, searchParams } = new URL(back, origin);
  return links.page(pathname.replace(/^[/\\]*/, "/"), [...searchParams]);
}

/** A visitor's list: its page, the changes to it, and its pictures as a ZIP. Nothing of it is stored here. */
export const listRoutes: FastifyPluginAsync<SiteDependencies & { openZip: OpenVisitorZip }> = async (
  server,
  { openZip, ...site },
) => {
  async function showOwnList(reply: FastifyReply, context: PageContext) {
    const items = await listedItems(site.reader, context.list);
    const list = idsOf(items);
    // This forgets what was withdrawn. It also renews the cookie, which Safari keeps for only a week if a script set it.
    if (context.list.length > 0) writeListCookie(reply, site.urls, list);
    const { full } = listWords[context.language];
    const notice = context.parameters.has("full") ? full.replace("#", context.number(MAX_LIST_LENGTH)) : undefined;
    return sendPage(reply, { ...context, list }, <ListPage items={items} isOwn notice={notice} />, "private, no-store");
  }

  async function changeList(request: FastifyRequest, reply: FastifyReply) {
    const context = basePageContext(site, request);
    const form = isPlainObject(request.body) ? request.body : {};
    const action = listActions.find((name) => name in form);
    // A form on another site comes without the cookie, so it would replace the list.
    const isCrossSite = request.headers["sec-fetch-site"] === "cross-site";
    if (!action || isCrossSite) return reply.redirect(context.links.page("/list"), 303);

    const named = parseListIds(String(form[action]));
    const ids = action === "add" ? idsOf(await listedItems(site.reader, named)) : named;
    const list = changedList(context.list, action, ids);
    writeListCookie(reply, site.urls, list);
    const hasOverflowed = action === "add" && ids.some((id) => !list.includes(id));
    if (hasOverflowed) return reply.redirect(context.links.page("/list", [["full", "1"]]), 303);
    if (named.length !== 1) return reply.redirect(context.links.page("/list"), 303);
    return reply.redirect(`${addressOnThisSite(context, form.back)}#list-${named[0]}`, 303);
  }

  async function sendZip(request: FastifyRequest, reply: FastifyReply) {
    const context = await loadPageContext(site, request);
    const { parameters, absolute } = context;
    const words = listWords[context.language];
    const items = await listedItems(site.reader, parseListIds(parameters.get("ids")));
    const options = {
      ids: idsOf(items.filter((item) => isDownloadable(item, context))),
      size: visitorSizes.find((size) => size === parameters.get("size")) ?? "medium",
      addressOf: absolute.record,
      words: { rightsUnknown: context.words.rightsUnknown, notIncluded: words.notIncluded },
    };
    const zip = await openZip(options, clientAddress(request));
    function refuse(status: number, notice: string) {
      const page = <ListPage items={items} isOwn={false} notice={notice} />;
      return sendPage(reply.code(status), { ...context, path: "/list" }, page, "no-store");
    }
    if (zip === "empty") return refuse(404, words.noneDownloadable);
    if (zip === "too large") return refuse(400, words.tooLarge.replace("#", context.number(visitorZipLimits.files)));
    if (zip === "busy") return refuse(429, words.busy);
    // A client that left while the list was read would otherwise keep its place.
    if (reply.raw.destroyed) zip.destroy();
    reply.raw.setTimeout(IDLE_TIMEOUT_MS, () => reply.raw.destroy());
    reply.headers({
      "cache-control": "no-store",
      "content-disposition": contentDisposition(`${context.words.items}.zip`),
    });
    return reply.type("application/zip").send(zip);
  }

  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: BODY_BYTES });

  server.get("/list", async (request, reply) => {
    const context = await loadPageContext(site, request);
    const shared = context.parameters.get("ids");
    if (shared === null) return showOwnList(reply, context);
    const items = await listedItems(site.reader, parseListIds(shared));
    return sendPage(reply, context, <ListPage items={items} isOwn={false} />);
  });
  server.post("/list", changeList);
  // For HEAD, Fastify would make the whole ZIP and throw it away.
  server.get("/list/pictures.zip", { exposeHeadRoute: false }, sendZip);
};
