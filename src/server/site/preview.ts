import type { FastifyRequest } from "fastify";
import type { SiteSettings } from "../../api/site.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import { withSiteSettings } from "../../catalogue/overview/site-settings.ts";
import { publicReader } from "../../catalogue/records/read/reader.ts";
import { getRecord } from "../../catalogue/records/read/records.ts";
import { previewStoryView } from "../../catalogue/stories/preview.ts";
import { omitValues } from "../../model/elements/walk.ts";
import { withholdPredicateFor } from "../../model/gate/withholding.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { homePage } from "../../site/pages/home.tsx";
import { ownerPage } from "../../site/pages/institute.tsx";
import { storyPage } from "../../site/pages/story.tsx";
import { renderPage } from "../../site/render-page.tsx";
import { siteNameOf } from "../../site/site-identity.ts";
import { isExhibition, menusOf } from "../../site/story/load.ts";
import { languageOf, translatorFor } from "../../site/words/languages.ts";
import type { BaseUrl } from "../base-url.ts";
import { loadPageContext } from "./request-context.ts";

/** The real home page with unsaved settings; or the institute's own page, where another one runs the site. */
export async function previewSite(
  { catalogue, user }: StaffContext,
  settings: SiteSettings,
  { request, urls }: { request: FastifyRequest; urls: BaseUrl },
) {
  const reader = publicReader(catalogue);
  const [saved, stored] = await Promise.all([reader.view(user.institute), getRecord(catalogue, user.institute)]);
  if (saved?.kind !== "institute" || stored?.kind !== "institute") throw new Refusal(problem("institute-not-public"));
  // The public view lacks a private collector's details, which these settings may be about to show.
  const changed = { ...stored, document: withSiteSettings(stored.document, settings) };
  const isHiddenLink = (id: string) => !saved.linked[id];
  const document = omitValues("institute", changed.document, withholdPredicateFor(changed, undefined, isHiddenLink));
  const institute = { ...saved, document, title: document.name ?? null };
  const logoUrl = document.logoImage && `data:image/png;base64,${document.logoImage}`;
  const site = await loadPageContext({ reader, urls }, request);
  if (site.institute?.id !== institute.id)
    return { html: renderPage(site, await ownerPage(site, institute, logoUrl ?? "")), runsSite: false };
  const context = { ...site, institute, siteName: siteNameOf(document) ?? "", uploadedLogoUrl: logoUrl };
  return { html: renderPage(context, await homePage(context)), runsSite: true };
}

/** A story's real page, with an unsaved document in place of the stored one. A plain page is shown in its menu too. */
export async function previewStoryPage(
  staff: StaffContext,
  { id, document, language }: { id: string; document: unknown; language?: string },
  { request, urls }: { request: FastifyRequest; urls: BaseUrl },
): Promise<string> {
  const view = await previewStoryView(staff, id, document);
  const saved = await loadPageContext({ reader: publicReader(staff.catalogue), urls }, request);
  const { hasStories, navigation, footer } = saved.storyMenus;
  const otherPages = [...navigation, ...footer].filter((page) => page.id !== id);
  const storyMenus = { hasStories: hasStories || isExhibition(view), ...menusOf([...otherPages, view]) };
  const translator = translatorFor(languageOf(language ?? null) ?? saved.language);
  const context = { ...saved, ...translator, storyMenus, path: `/records/${id}` };
  return renderPage(context, await storyPage(context, view));
}
