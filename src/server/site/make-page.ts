// Makes the public pages that need nothing but the reader and the request. Any thread can run this.
import type { ReactNode } from "react";
import type { PageContext } from "../../site/page-context.ts";
import { advancedPage } from "../../site/pages/advanced.tsx";
import { listingPages, recordPage } from "../../site/pages/by-address.ts";
import { comparePage } from "../../site/pages/compare.tsx";
import { labelsPage } from "../../site/pages/labels.tsx";
import { searchPage } from "../../site/pages/search.tsx";
import { type PageRequest, pageRequestOf } from "./page-request.ts";
import { loadPageContext, type SiteDependencies } from "./request-context.ts";
import { type PageReply, pageReplyOf } from "./send.tsx";

export const pagesByPath: Record<string, (context: PageContext) => ReactNode | Promise<ReactNode>> = {
  ...listingPages,
  "/search": searchPage,
  "/search/advanced": advancedPage,
  "/compare": comparePage,
  "/labels": labelsPage,
};

/** Plain data, so that it can be sent to a thread. */
export interface PageJob {
  page: { path: string } | { recordId: string };
  request: PageRequest;
}

export const pageJobOf = (page: PageJob["page"], request: PageRequest): PageJob => ({
  page,
  request: pageRequestOf(request),
});

/** Gives nothing for a record that is not public, or has no page of its own. */
export type MakePage = (job: PageJob) => Promise<PageReply | undefined>;

export const createPageMaker =
  (site: SiteDependencies): MakePage =>
  async ({ page, request }) => {
    const context = await loadPageContext(site, request);
    if ("path" in page) return pageReplyOf(context, await pagesByPath[page.path]?.(context));
    const view = await site.reader.view(page.recordId);
    const content = view && (await recordPage(context, view));
    return content ? pageReplyOf(context, content) : undefined;
  };
