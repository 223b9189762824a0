import type { PublicReader, SearchPage, SearchResult } from "../catalogue/records/read/reader.ts";
import type { PublicView } from "../model/gate/view.ts";
import type { Query } from "../search/resolve-query.ts";

interface Paged extends SearchResult<PublicView> {
  page: number;
  pages: number;
}

interface PageOptions extends Pick<SearchPage, "facetLimit" | "facetSearch"> {
  page: number;
  size: number;
  /** Default: no limit. */
  maxPages?: number;
  language?: string;
}

export const PICTURES_PER_PAGE = 48;

/** Nobody reads further, and a page costs more the deeper it lies. */
export const MAX_SEARCH_PAGES = 200;

export const parsePageNumber = (text: string | null) => (text && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : 1);

/** One page of hits; past the end, the last. */
export async function searchPageOf(
  reader: PublicReader,
  query: Query,
  { page: wanted, size, maxPages = Number.POSITIVE_INFINITY, ...facetOptions }: PageOptions,
): Promise<Paged> {
  const page = Math.min(wanted, maxPages);
  const result = await reader.search(query, { offset: (page - 1) * size, limit: size, facetLimit: 0, ...facetOptions });
  const pages = Math.max(1, Math.min(maxPages, Math.ceil(result.total / size)));
  return page > pages
    ? searchPageOf(reader, query, { page: pages, size, ...facetOptions })
    : { ...result, page, pages };
}

export const firstHits = (reader: PublicReader, query: Query, limit: number) =>
  reader.search(query, { limit, facetLimit: 0 });
