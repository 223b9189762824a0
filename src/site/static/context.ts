import type { PageContext } from "../page-context.ts";
import { advisorySource } from "../record/advisory-source.ts";
import { siteNameOf } from "../site-identity.ts";
import { translatorFor } from "../words/languages.ts";
import { createStaticLinks, createStaticUrls, type StaticPage } from "./links.ts";
import { ACKNOWLEDGED } from "./paths.ts";

/** What is the same on all pages of one site. */
export type SiteContext = Pick<PageContext, "reader" | "institute" | "hasSeveralOwners" | "logo" | "storyMenus">;

export function staticPageContext(shared: SiteContext, page: StaticPage): PageContext {
  const { site, address, views, root } = page;
  const translator = translatorFor(page.language);
  const parameters = new URLSearchParams(address.parameters);
  const acknowledged = parameters.has(ACKNOWLEDGED) ? views.map(advisorySource) : [];
  const absolute = createStaticUrls(site.baseUrl, page.onLink);
  return {
    ...translator,
    ...shared,
    staticSite: site,
    path: address.path,
    parameters,
    links: createStaticLinks(page, absolute),
    absolute,
    siteName: siteNameOf(shared.institute?.document) ?? translator.words.catalogue,
    uploadedLogoUrl: shared.institute?.document.logoImage && `${root}/logo.png`,
    list: [],
    needsAcknowledgement: (view) => view.advisory !== null && !acknowledged.includes(advisorySource(view)),
  };
}
