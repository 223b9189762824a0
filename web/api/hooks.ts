import { keepPreviousData, QueryCache, QueryClient, queryOptions, useMutation, useQuery } from "@tanstack/react-query";
import type { ApiRoute, InputOf, OutputOf } from "../../src/api/route.ts";
import { sessionApi } from "../../src/api/session.ts";
import { callApi, hasStatus } from "./client.ts";

/** A 401 from any route means that the session has ended. Refetching the session then shows the sign-in screen. */
export function detectSignOut(error: unknown): void {
  if (hasStatus(error, 401)) void queryClient.invalidateQueries({ queryKey: [sessionApi.current.path] });
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error, { queryKey }) {
      // The session query must not invalidate itself, or it would refetch for ever.
      const isSessionQuery = queryKey[0] === sessionApi.current.path;
      if (!isSessionQuery) detectSignOut(error);
    },
  }),
  defaultOptions: {
    // The server may run on the user's own computer, so requests are sent even when the browser is offline.
    queries: {
      networkMode: "always",
      refetchOnReconnect: true,
      retry: (count, error) => count < 2 && hasStatus(error, 0),
    },
    mutations: { networkMode: "always", onError: detectSignOut },
  },
});

export const apiQuery = <Declared extends ApiRoute>(route: Declared, input: InputOf<Declared>) =>
  queryOptions<OutputOf<Declared>>({
    queryKey: [route.path, input],
    queryFn: ({ signal }) => callApi(route, input, { signal }),
  });

/** Reads a route. With `keepPrevious`, the old data stays on screen while data for a new input loads. */
export const useApiQuery = <Declared extends ApiRoute>(
  route: Declared,
  input: InputOf<Declared>,
  { enabled = true, keepPrevious = false } = {},
) => useQuery({ ...apiQuery(route, input), enabled, ...(keepPrevious && { placeholderData: keepPreviousData }) });

/** Refetches every query on screen. Values are inherited, so any write can change any list. */
export async function refetchAll(): Promise<void> {
  // React Query does not restart a query's first load, though its answer may be from before the write.
  const loading = queryClient.getQueryCache().findAll({ fetchStatus: "fetching" });
  const firstLoads = new Set(loading.filter(({ state }) => state.data === undefined).map(({ queryHash }) => queryHash));
  await queryClient.invalidateQueries();
  await queryClient.invalidateQueries({ predicate: ({ queryHash }) => firstLoads.has(queryHash) });
}

/** Calls a route that writes, then refetches every query on screen. */
export const useApiMutation = <Declared extends ApiRoute>(route: Declared) =>
  useMutation<OutputOf<Declared>, Error, InputOf<Declared>>({
    mutationFn: (input) => callApi(route, input),
    onSuccess: () => void refetchAll(),
  });
