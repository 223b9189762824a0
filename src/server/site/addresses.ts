// Addresses that lead to a record's page: by its code, by its ARK, and those of the system that the institute left.
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { AddressResolver } from "../../catalogue/records/read/addresses.ts";
import { citationOf, onOneLine } from "../../formats/citation/citation.ts";
import { idInArk } from "../../model/addresses/ark.ts";
import { hostOf } from "../../model/addresses/web-address.ts";
import type { PublicView } from "../../model/gate/view.ts";
import type { PageContext } from "../../site/page-context.ts";
import { headingOf } from "../../site/parts/labels.ts";
import { basePageContext, type SiteDependencies } from "./request-context.ts";

export interface AddressDependencies extends SiteDependencies {
  addresses: AddressResolver;
}

/** Codes are given anew and records withdrawn, so browsers must not cache a redirect, though it is permanent. */
const redirect = (reply: FastifyReply, to: string, status: 301 | 302) =>
  reply.header("cache-control", "no-cache").redirect(to, status);

export function serveCodes(server: FastifyInstance, site: AddressDependencies): void {
  // A wildcard, since many codes hold a slash.
  server.get<{ Params: { "*": string } }>("/id/*", async (request, reply) => {
    const code = request.params["*"];
    const [id, ...others] = code.includes("\0") ? [] : await site.addresses.byCode(code);
    if (!id) return reply.callNotFound();
    const { links } = basePageContext(site, request);
    return redirect(reply, others.length > 0 ? links.search([["q", code]]) : links.record(id), 302);
  });
}

/** What `?info` after an ARK asks for: who, what, when and where, as an Electronic Resource Citation. */
function describeArk(view: PublicView, context: PageContext): string {
  const { creators, title, date, url } = citationOf(view, { title: headingOf(view, context) }, context.absolute);
  const kernel = { who: creators.map(({ name }) => name).join("; "), what: title, when: date, where: url };
  const lines = Object.entries(kernel).map(([label, value]) => `${label}: ${onOneLine(value || "(:unav)")}`);
  return ["erc:", ...lines, "", ""].join("\n");
}

/** Answers a request that no route took, if it is an ARK or a former address. Says whether it did. */
export async function answerOtherAddress(site: AddressDependencies, request: FastifyRequest, reply: FastifyReply) {
  if (!["GET", "HEAD"].includes(request.method) || request.url.includes("%00")) return false;
  const context = basePageContext(site, request);
  const arkId = idInArk(context.path.replace(/%3A/i, ":"));
  const view = arkId && (await site.reader.viewOrSuccessor(arkId));
  if (view) {
    if (!context.parameters.has("info")) redirect(reply, context.links.record(view.id), 302);
    else reply.type("text/plain; charset=utf-8").header("cache-control", "no-cache").send(describeArk(view, context));
    return true;
  }

  // The old site may have added parameters, and may have stood under our sub-path or outside it.
  const spellings = [request.url, context.path].flatMap((address) => [site.urls.prefix + address, address]);
  const [id, ...others] = await site.addresses.byFormerAddress(spellings, hostOf(context.absolute.base));
  if (!id || others.length > 0) return false;
  redirect(reply, context.links.record(id), 301);
  return true;
}
