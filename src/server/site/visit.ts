import type { FastifyRequest } from "fastify";
import { createContext, useContext } from "react";
import type { PublicReader } from "../../catalogue/read/reader.ts";
import type { Addresses } from "../../formats/addresses.ts";
import type { Picture, PublicView, View } from "../../model/gate/view.ts";
import type { Whereabouts } from "../base-url.ts";
import { acknowledgedIn, advisorySource } from "./acknowledgement.ts";
import { type Links, linksUnder } from "./links.ts";
import { firstOf } from "./paging.ts";
import { languageOf, preferredLanguage, type Wording, wordingIn } from "./words/languages.ts";

export interface Site {
  reader: PublicReader;
  where: Whereabouts;
}

/** What every page knows of one request. */
export interface Visit extends Wording {
  reader: PublicReader;
  /** Without the sub-path. */
  path: string;
  parameters: URLSearchParams;
  links: Links;
  absolute: Addresses;
  institute: PublicView<"institute"> | undefined;
  siteName: string;
  logo: Picture | undefined;
  /** Whether an advisory holds for the record that this visitor has not acknowledged. */
  veils(view: View): boolean;
}

export const parametersOf = ({ url }: FastifyRequest) => new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

/** A visit that has read nothing of the catalogue, so that a failure to read it can still be told. */
export function bareVisit({ reader, where }: Site, request: FastifyRequest): Visit {
  const parameters = parametersOf(request);
  const chosen = languageOf(parameters.get("lang"));
  const wording = wordingIn(chosen ?? preferredLanguage(request.headers["accept-language"]));
  const acknowledged = acknowledgedIn(request);
  return {
    ...wording,
    logo: undefined,
    veils: (view) => view.advisory !== null && !acknowledged.includes(advisorySource(view)),
    reader,
    path: request.url.split("?")[0] ?? "/",
    parameters,
    links: linksUnder(where.relative, chosen),
    absolute: where.absolute(request),
    institute: undefined,
    siteName: wording.words.catalogue,
  };
}

export async function visitOf(site: Site, request: FastifyRequest): Promise<Visit> {
  const visit = bareVisit(site, request);
  const { hits } = await firstOf(site.reader, { kinds: ["institute"] }, 1);
  const institute = hits.find((hit) => hit.kind === "institute");
  const file = institute?.document.site?.logo;
  const picture = file ? (await site.reader.view(file))?.picture : undefined;
  const logo = picture && !picture.sensitive ? picture : undefined;
  return { ...visit, institute, logo, siteName: institute?.title ?? visit.siteName };
}

export const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  const visit = useContext(VisitContext);
  if (!visit) throw new Error("A page was rendered outside a visit.");
  return visit;
}
