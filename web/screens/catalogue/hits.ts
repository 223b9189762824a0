import { queryOptions, useQueries } from "@tanstack/react-query";
import { useState } from "react";
import type { ApiQuery } from "../../../src/api/schemas.ts";
import { MAX_IDS, searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { callApi } from "../../api/client.ts";
import { queryClient, useApiQuery } from "../../api/hooks.ts";

const PAGE_SIZE = 60;
const pageOf = (index: number) => Math.floor(index / PAGE_SIZE);
const numbersFrom = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

export type PagedHits = ReturnType<typeof useHits>;

/** The hits as they stood when editing began. An edit may move a record or drop it from the search, but its row stays. */
interface FixedOrder {
  searchKey: string;
  offset: number;
  ids: string[];
  total: number;
}

/** The hits of a search. Only the first page and the pages that are scrolled into view are loaded. */
export function useHits(query: ApiQuery) {
  const inputFor = (page: number) => ({
    ...query,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
    facetLimit: page === 0 ? 30 : 0,
  });
  const firstPage = useApiQuery(searchApi.search, inputFor(0), { keepPrevious: true });
  const searchKey = JSON.stringify(query);
  const [fixed, setFixed] = useState<FixedOrder>();
  if (fixed && fixed.searchKey !== searchKey) setFixed(undefined);

  function pageQuery(page: number, order = fixed) {
    const start = order ? page * PAGE_SIZE - order.offset : -1;
    const ids = order && start >= 0 ? order.ids.slice(start, start + PAGE_SIZE) : [];
    return queryOptions<{ hits: StaffView[] }>({
      queryKey: ids.length > 0 ? [searchApi.views.path, { ids }] : [searchApi.search.path, inputFor(page)],
      queryFn: ({ signal }) =>
        ids.length > 0
          ? callApi(searchApi.views, { ids }, { signal })
          : callApi(searchApi.search, inputFor(page), { signal }),
    });
  }
  const [[from, to], setRange] = useState<[number, number]>([0, 0]);
  const pages = numbersFrom(from, to).filter((page) => page > 0 || fixed);
  useQueries({ queries: pages.map((page) => ({ ...pageQuery(page), notifyOnChangeProps: "all" as const })) });
  const loadedPage = (page: number) =>
    page === 0 && !fixed ? firstPage.data : queryClient.getQueryData(pageQuery(page).queryKey);

  return {
    firstPage,
    total: fixed?.total ?? firstPage.data?.total ?? 0,
    isOrderFixed: fixed !== undefined,
    at: (index: number): StaffView | undefined => loadedPage(pageOf(index))?.hits[index % PAGE_SIZE],

    /** The hits from one index to another, which need not be in view. */
    async load(first: number, last: number): Promise<StaffView[]> {
      const hits: StaffView[] = [];
      for (const page of numbersFrom(pageOf(first), pageOf(last))) {
        const isInView = page >= from && page <= to;
        hits.push(...((isInView && loadedPage(page)) || (await queryClient.fetchQuery(pageQuery(page)))).hits);
      }
      return hits.slice(first % PAGE_SIZE, (first % PAGE_SIZE) + last - first + 1);
    },

    /** Call before a write that may change the order. */
    async fixOrder(): Promise<void> {
      if (fixed) return;
      const offset = Math.max(0, from - 10) * PAGE_SIZE;
      const order = { searchKey, offset, ...(await callApi(searchApi.ids, { ...query, offset, limit: MAX_IDS })) };
      for (const page of numbersFrom(from, to)) {
        const loaded = loadedPage(page);
        if (loaded) queryClient.setQueryData(pageQuery(page, order).queryKey, { hits: loaded.hits });
      }
      setFixed(order);
    },
    releaseOrder: () => setFixed(undefined),

    setVisibleRange(firstIndex: number, lastIndex: number) {
      const [start, end] = [pageOf(firstIndex), pageOf(lastIndex)];
      if (start !== from || end !== to) setRange([start, end]);
    },
  };
}
