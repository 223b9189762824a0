import type { FastifyRequest } from "fastify";
import type { SiteSettings } from "../../api/site.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import { withSiteSettings } from "../../catalogue/overview/site-settings.ts";
import { publicReader } from "../../catalogue/records/read/reader.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { homePage } from "../../site/pages/home.tsx";
import type { BaseUrl } from "../base-url.ts";
import { loadPageContext } from "./request-context.ts";
import { renderPage } from "./send.tsx";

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
