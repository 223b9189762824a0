// Renders in the browser, with the server's components, the pages of a static site that depend on their query.
import type { PublicReader } from "../../../catalogue/records/read/reader.ts";
import type { View } from "../../../model/gate/view.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { QueryParameter } from "../../links.ts";
import { MAX_LIST_LENGTH, parseListIds } from "../../list/ids.ts";
import { listedItems } from "../../list/items.ts";
import type { PageContext } from "../../page-context.ts";
import { advancedPage } from "../../pages/advanced.tsx";
import { comparePage } from "../../pages/compare.tsx";
import { errorPage } from "../../pages/error.tsx";
import { labelsPage } from "../../pages/labels.tsx";
import { ListPage } from "../../pages/list.tsx";
import { searchPage } from "../../pages/search.tsx";
import { renderPage } from "../../render-page.tsx";
import { NO_STORY_MENUS } from "../../story/load.ts";
import type { Language } from "../../words/languages.ts";
import { listWords } from "../../words/list.ts";
import { staticPageContext } from "../context.ts";
import { ACKNOWLEDGED, type BrowserPath } from "../paths.ts";
import type { StaticSite } from "../settings.ts";
import { createBrowserReader } from "./reader.ts";
import type { FetchJson } from "./word-index.ts";

/** What the page's file tells its script. */
export interface BrowserPageSettings {
  site: StaticSite;
  language: Language;
  path: BrowserPath;
  root: string;
  siteName: string;
}

const pagesByPath = {
  "/search": searchPage,
  "/search/advanced": advancedPage,
  "/labels": labelsPage,
  "/compare": comparePage,
};

/** The host is always asked, since a record may have been withdrawn. */
const REVALIDATING = { method: "GET", cache: "no-cache" } as const;

/** Each file is fetched once. */
function createJsonFetcher(base: string): FetchJson {
  const texts = new Map<string, Promise<unknown>>();
  async function load(file: string): Promise<unknown> {
    const response = await fetch(`${base}/${file}`, REVALIDATING);
    // Buckets answer 403 for a file that is not there.
    if (response.status === 404 || response.status === 403) return undefined;
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    return response.json();
  }
  return <Data,>(file: string) => {
    if (!texts.has(file)) texts.set(file, load(file));
    return texts.get(file) as Promise<Data | undefined>;
  };
}

/** `location` is the page's whole address. The function that it returns takes the ids in the visitor's list. */
export function createPageRenderer({ site, language, path, root, siteName }: BrowserPageSettings, location: URL) {
  const baseUrl = new URL(`${root}/`, location).href.slice(0, -1);
  // The components are typed for the whole reader, but those of these pages use only this part.
  const reader = createBrowserReader(createJsonFetcher(baseUrl), site.languages) as PublicReader;
  // The header and footer are in the file already.
  const shared = { reader, institute: undefined, logo: undefined, storyMenus: NO_STORY_MENUS };
  const parameters: QueryParameter[] = [...location.searchParams].filter(([name]) => name !== ACKNOWLEDGED);

  function contextFor(list: readonly string[], views: View[] = []): PageContext {
    const page = { site: { ...site, baseUrl }, language, root, views, address: { path, parameters } };
    return { ...staticPageContext(shared, page), siteName, list };
  }

  async function renderList(own: readonly string[]): Promise<string> {
    const sharedIds = location.searchParams.get("ids");
    const isOwn = sharedIds === null;
    const items = await listedItems(reader, isOwn ? own : parseListIds(sharedIds));
    const context = contextFor(isOwn ? items.map(({ id }) => id) : own, items);
    const isFull = location.searchParams.has("full") && own.length >= MAX_LIST_LENGTH;
    const notice = isFull ? listWords[language].full.replace("#", context.number(MAX_LIST_LENGTH)) : undefined;
    return renderPage(context, <ListPage items={items} isOwn={isOwn} notice={notice} />);
  }

  return async (list: readonly string[]): Promise<string> => {
    const context = contextFor(list);
    try {
      return path === "/list" ? await renderList(list) : renderPage(context, await pagesByPath[path](context));
    } catch (error) {
      if (error instanceof Refusal) return renderPage(context, errorPage(context, "refused", error.message));
      console.error(error);
      return renderPage(context, errorPage(context, "failed"));
    }
  };
}
