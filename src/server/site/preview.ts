import type { FastifyRequest } from "fastify";
import type { SiteSettings } from "../../api/site.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import { withSiteSettings } from "../../catalogue/overview/site-settings.ts";
import { publicReader } from "../../catalogue/records/read/reader.ts";
import { previewStoryView } from "../../catalogue/stories/preview.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { homePage } from "../../site/pages/home.tsx";
import { storyPage } from "../../site/pages/story.tsx";
import { renderPage } from "../../site/render-page.tsx";
import { isExhibition, menusOf } from "../../site/story/load.ts";
import { languageOf, translatorFor } from "../../site/words/languages.ts";
import type { BaseUrl } from "../base-url.ts";
import { loadPageContext } from "./request-context.ts";

/** The real home page, made from public views, with unsaved settings in place of the institute's own. */
export async function previewHomePage(
  { catalogue, user }: StaffContext,
  settings: SiteSettings,
  { request, urls }: { request: FastifyRequest; urls: BaseUrl },
): Promise<string> {
  const reader = publicReader(catalogue);
  const saved = await reader.view(user.institute);
  if (saved?.kind !== "institute") throw new Refusal(problem("institute-not-public"));
  const document = withSiteSettings(saved.document, settings);
  const context = {
    ...(await loadPageContext({ reader, urls }, request)),
    institute: { ...saved, document },
    siteName: document.name ?? "",
    uploadedLogoUrl: document.logoImage && `data:image/png;base64,${document.logoImage}`,
  };
  return renderPage(context, await homePage(context));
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
