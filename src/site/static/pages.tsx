// Which page stands at an address of a static site.
import type { ReactNode } from "react";
import type { PublicView } from "../../model/gate/view.ts";
import { assets } from "../assets.ts";
import type { PageContext } from "../page-context.ts";
import { listingPages, recordPage } from "../pages/by-address.ts";
import { Layout } from "../parts/layout.tsx";
import { listWords } from "../words/list.ts";
import { staticSiteWords } from "../words/static-site.ts";
import type { BrowserPageSettings } from "./browser/render.tsx";
import { type BrowserPath, isBrowserPath } from "./paths.ts";

/** A file cannot answer with a redirect, but browsers and search engines follow this as one. */
export const redirectPage = ({ language, siteName }: PageContext, to: string) => (
  <html lang={language}>
    <head>
      <meta charSet="utf-8" />
      <meta httpEquiv="refresh" content={`0; url=${to}`} />
      <title>{siteName}</title>
    </head>
    <body>
      <a href={to}>{siteName}</a>
    </body>
  </html>
);

/** The header and footer of a page whose content the script renders. */
function browserPage(context: PageContext, path: BrowserPath, script: string) {
  const { words, language, links, siteName, staticSite: site } = context;
  const { loading, needsScript } = staticSiteWords[language];
  const title = path === "/list" ? listWords[language].mine : words.searchLabel;
  const siteScript = links.asset(assets.siteScript);
  const settings: BrowserPageSettings | undefined = site && { site, language, path, root: links.base, siteName };
  return (
    <Layout title={title} state={[]} script={script} hasSearchForm={path.startsWith("/search")} noindex>
      <div className="empty" data-browser-page={JSON.stringify({ ...settings, siteScript })}>
        <h1 className="unseen">{title}</h1>
        <p className="aside needs-script" role="status">
          {loading}
        </p>
        <noscript>
          <p>{needsScript}</p>
          <a className="more-link" href={links.collections()}>
            {words.allCollections}
          </a>
        </noscript>
      </div>
    </Layout>
  );
}

/** Undefined where the server would answer "not found". `browserScript` is an asset's name. */
export async function staticPageFor(
  context: PageContext,
  view: PublicView | undefined,
  browserScript: string,
): Promise<ReactNode> {
  const { path, links } = context;
  if (isBrowserPath(path)) return browserPage(context, path, browserScript);
  if (!view) return listingPages[path]?.(context);
  if (view.kind !== "photograph" && view.kind !== "digital-file") return recordPage(context, view);
  const item = view.ancestors.at(-1);
  if (!item) return undefined;
  const address = view.picture ? links.record(item.id, [["image", view.id]]) : `${links.record(item.id)}#${view.id}`;
  return redirectPage(context, address);
}
