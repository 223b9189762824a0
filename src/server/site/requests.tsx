import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import { visitorRequestSchema } from "../../api/requests.ts";
import type { GrantService } from "../../catalogue/requests/grants.ts";
import type { SubmitRequest } from "../../catalogue/requests/submit.ts";
import type { ImageResponse } from "../../catalogue/scans/image-service.ts";
import { formatListIds, parseListIds } from "../../site/list/ids.ts";
import { errorPage } from "../../site/pages/error.tsx";
import { RequestPage, RequestSentPage } from "../../site/pages/request.tsx";
import { AnswerPage, ClosedLinkPage } from "../../site/pages/request-answer.tsx";
import { listWords } from "../../site/words/list.ts";
import { contentDisposition } from "../content-disposition.ts";
import { basePageContext, loadPageContext, queryParametersOf, type SiteDependencies } from "./request-context.ts";
import { sendUncached, serveVisitorForm } from "./visitor-form.ts";

const requestedIds = (request: FastifyRequest) => parseListIds(queryParametersOf(request).get("ids"));

/** The form by which a visitor asks for a copy. It can read only what is public, and write only through `submit`. */
export const requestFormRoutes: FastifyPluginAsync<SiteDependencies & { submit: SubmitRequest }> = (
  server,
  { submit, ...site },
) =>
  serveVisitorForm(server, site, {
    path: "/request",
    schema: visitorRequestSchema,
    async show(request, reply, formState) {
      const ids = requestedIds(request);
      const [context, found] = await Promise.all([loadPageContext(site, request), site.reader.views(ids)]);
      const views = found.filter(({ kind }) => kind === "item");
      if (views.length === 0) return sendUncached(reply.code(404), context, errorPage(context, "notFound"));
      if (request.method !== "POST" && context.parameters.has("sent"))
        return sendUncached(reply, context, <RequestSentPage views={views} />);
      return sendUncached(
        reply,
        context,
        <RequestPage views={views} hasLeftOut={views.length < ids.length} {...formState} />,
      );
    },
    submit: (request, asked, address) =>
      submit(requestedIds(request), { ...asked, language: basePageContext(site, request).language }, address),
    sentAddress: (request) =>
      basePageContext(site, request).links.page("/request", [
        ["ids", formatListIds(requestedIds(request))],
        ["sent", "1"],
      ]),
  });

type LinkRequest = FastifyRequest<{ Params: { secret: string; file: string } }>;

/** The answer to a request, and its files. Whoever has the link gets them, and no cache may keep them. */
export const requestAnswerRoutes: FastifyPluginAsync<SiteDependencies & { grants: GrantService }> = async (
  server,
  { grants, ...site },
) => {
  /** `open` gives nothing for a link that has ended. */
  function serve<Found>(
    part: string,
    open: (request: LinkRequest) => Promise<Found | undefined>,
    send: (reply: FastifyReply, found: Found) => unknown,
  ) {
    // For HEAD, Fastify would make the whole file and throw it away.
    server.get(`/requests/:secret${part}`, { exposeHeadRoute: part === "" }, async (request: LinkRequest, reply) => {
      reply.headers({ "cache-control": "no-store", "x-robots-tag": "noindex" });
      const found = await open(request);
      if (found) return send(reply, found);
      return sendUncached(reply.code(404), await loadPageContext(site, request), <ClosedLinkPage />);
    });
  }

  async function sendPicture(reply: FastifyReply, { mediaType, name, content }: ImageResponse) {
    const bytes = await content();
    if (name) reply.header("content-disposition", contentDisposition(name));
    return reply.type(mediaType).send(bytes);
  }

  serve(
    "",
    ({ params }) => grants.answer(params.secret),
    async (reply, answer) =>
      sendUncached(reply, await loadPageContext(site, reply.request), <AnswerPage {...answer} />),
  );
  serve("/:file/thumbnail.jpg", ({ params }) => grants.thumbnail(params.secret, params.file), sendPicture);
  serve(
    "/:file/download.jpg",
    (request) => grants.download(request.params.secret, request.params.file, site.urls.absolute(request).record),
    sendPicture,
  );
  serve(
    "/pictures.zip",
    (request) => {
      const { absolute, language, words } = basePageContext(site, request);
      const credits = { rightsUnknown: words.rightsUnknown, notIncluded: listWords[language].notIncluded };
      return grants.zip(request.params.secret, absolute.record, credits);
    },
    (reply, zip) => {
      const name = `${basePageContext(site, reply.request).words.items}.zip`;
      return reply.type("application/zip").header("content-disposition", contentDisposition(name)).send(zip);
    },
  );
};
