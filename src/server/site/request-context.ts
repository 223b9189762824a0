// Makes a page's context from a request.

import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { digestOf } from "../../site/assets.ts";
import { createPageLinks } from "../../site/links.ts";
import type { PageContext } from "../../site/page-context.ts";
import { advisorySource } from "../../site/record/advisory-source.ts";
import { loadSiteIdentity, type SiteIdentity, siteNameOf } from "../../site/site-identity.ts";
import { NO_STORY_MENUS } from "../../site/story/load.ts";
import { languageOf, preferredLanguage, translatorFor } from "../../site/words/languages.ts";
import type { BaseUrl } from "../base-url.ts";
import { acknowledgedIds } from "./acknowledgement.ts";
import { readListCookie } from "./list-cookie.ts";
import type { PageRequest } from "./page-request.ts";

export interface SiteDependencies {
  reader: PublicReader;
  urls: BaseUrl;
}

export const queryParametersOf = ({ url }: PageRequest) => new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

/** Reads nothing of the catalogue, so that an error page can be shown when the database fails. */
export function basePageContext({ reader, urls }: SiteDependencies, request: PageRequest): PageContext {
  const parameters = queryParametersOf(request);
  const chosen = languageOf(parameters.get("lang"));
  const translator = translatorFor(chosen ?? preferredLanguage(request.headers["accept-language"]));
  const acknowledged = acknowledgedIds(request);
  return {
    ...translator,
    logo: undefined,
    list: readListCookie(request),
    needsAcknowledgement: (view) => view.advisory !== null && !acknowledged.includes(advisorySource(view)),
    reader,
    path: request.url.split("?")[0] ?? "/",
    parameters,
    links: createPageLinks(urls.relative, chosen),
    absolute: urls.absolute(request),
    institute: undefined,
    storyMenus: NO_STORY_MENUS,
    siteName: translator.words.catalogue,
  };
}

/** Every page shows it, and it takes several searches to load. */
const identities = new WeakMap<PublicReader, { version: string; identity: SiteIdentity }>();

async function currentIdentity(reader: PublicReader): Promise<SiteIdentity> {
  const version = await reader.version();
  const known = identities.get(reader);
  if (known?.version === version) return known.identity;
  const identity = await loadSiteIdentity(reader);
  identities.set(reader, { version, identity });
  return identity;
}

export async function loadPageContext(site: SiteDependencies, request: PageRequest): Promise<PageContext> {
  const context = basePageContext(site, request);
  const identity = await currentIdentity(site.reader);
  const institute = identity.institute?.document;
  const uploaded = institute?.logoImage;
  const uploadedLogoUrl = uploaded && `${context.links.base}/logo.png?v=${digestOf(uploaded)}`;
  return { ...context, ...identity, uploadedLogoUrl, siteName: siteNameOf(institute) ?? context.siteName };
}
