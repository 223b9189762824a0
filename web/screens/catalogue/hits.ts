import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import type { ApiQuery } from "../../../src/api/schemas.ts";
import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { apiQuery, queryClient, useApiQuery } from "../../api/hooks.ts";

const PAGE_SIZE = 60;

export type PagedHits = ReturnType<typeof useHits>;

/** The hits of a search. Only the first page and the pages that are scrolled into view are loaded. */
export function useHits(query: ApiQuery) {
  const inputFor = (page: number) => ({
    ...query,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
    facetLimit: page === 0 ? 30 : 0,
  });
  const firstPage = useApiQuery(searchApi.search, inputFor(0), { keepPrevious: true });
  const [[from, to], setRange] = useState<[number, number]>([0, 0]);
  const pages = Array.from({ length: to - from + 1 }, (_, at) => from + at).filter((page) => page > 0);
  useQueries({
    queries: pages.map((page) => ({
      ...apiQuery(searchApi.search, inputFor(page)),
      notifyOnChangeProps: "all" as const,
    })),
  });
  return {
    firstPage,
    total: firstPage.data?.total ?? 0,
    at(index: number): StaffView | undefined {
      const page = Math.floor(index / PAGE_SIZE);
      const loaded =
        page === 0 ? firstPage.data : queryClient.getQueryData(apiQuery(searchApi.search, inputFor(page)).queryKey);
      return loaded?.hits[index % PAGE_SIZE];
    },

    setVisibleRange(firstIndex: number, lastIndex: number) {
      const start = Math.floor(firstIndex / PAGE_SIZE);
      const end = Math.floor(lastIndex / PAGE_SIZE);
      if (start !== from || end !== to) setRange([start, end]);
    },
  };
}
