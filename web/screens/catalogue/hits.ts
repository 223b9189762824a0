import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import { findingApi } from "../../../src/model/api/finding.ts";
import type { ApiQuery } from "../../../src/model/api/shapes.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { queries, reading, useApi } from "../../api/hooks.ts";

const PAGE = 60;

export type Hits = ReturnType<typeof useHits>;

/** The hits of a search, of which only the pages in sight are loaded. */
export function useHits(query: ApiQuery) {
  const inputFor = (page: number) => ({ ...query, offset: page * PAGE, limit: PAGE, facetLimit: page === 0 ? 30 : 0 });
  const first = useApi(findingApi.search, inputFor(0), { keep: true });
  const [[from, to], setRange] = useState<[number, number]>([0, 0]);
  const pages = Array.from({ length: to - from + 1 }, (_, at) => from + at).filter((page) => page > 0);
  useQueries({
    queries: pages.map((page) => ({
      ...reading(findingApi.search, inputFor(page)),
      notifyOnChangeProps: "all" as const,
    })),
  });
  return {
    first,
    total: first.data?.total ?? 0,
    at(index: number): StaffView | undefined {
      const page = Math.floor(index / PAGE);
      const loaded =
        page === 0 ? first.data : queries.getQueryData(reading(findingApi.search, inputFor(page)).queryKey);
      return loaded?.hits[index % PAGE];
    },
    /** Says which hits are in sight. */
    show(firstIndex: number, lastIndex: number) {
      const [start, end] = [Math.floor(firstIndex / PAGE), Math.floor(lastIndex / PAGE)];
      if (start !== from || end !== to) setRange([start, end]);
    },
  };
}
