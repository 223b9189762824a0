import { keepPreviousData, QueryCache, QueryClient, queryOptions, useMutation, useQuery } from "@tanstack/react-query";
import type { InputOf, OutputOf, Route } from "../../src/model/api/route.ts";
import { sessionApi } from "../../src/model/api/session.ts";
import { call, failedWith } from "./client.ts";

/** The session has ended if anything else says so. Asking again brings the sign-in screen. */
export function noticeSignOut(error: unknown): void {
  if (failedWith(error, 401)) void queries.invalidateQueries({ queryKey: [sessionApi.current.path] });
}

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error, { queryKey }) => queryKey[0] === sessionApi.current.path || noticeSignOut(error),
  }),
  defaultOptions: {
    // The server may be on this very computer, so the browser's idea of being offline says nothing.
    queries: {
      networkMode: "always",
      refetchOnReconnect: true,
      retry: (count, error) => count < 2 && failedWith(error, 0),
    },
    mutations: { networkMode: "always", onError: noticeSignOut },
  },
});

export const reading = <Declared extends Route>(route: Declared, input: InputOf<Declared>) =>
  queryOptions<OutputOf<Declared>>({
    queryKey: [route.path, input],
    queryFn: ({ signal }) => call(route, input, { signal }),
  });

/** Reads a route. With `keep`, the last answer stays until the one for a new input has come. */
export const useApi = <Declared extends Route>(
  route: Declared,
  input: InputOf<Declared>,
  { enabled = true, keep = false } = {},
) => useQuery({ ...reading(route, input), enabled, ...(keep && { placeholderData: keepPreviousData }) });

/** Reads again all that is on the screen. Any write may change any list, through inheritance. */
export const refresh = () => queries.invalidateQueries();

/** Calls a route that changes something, and then reads the screen again. */
export const useChange = <Declared extends Route>(route: Declared) =>
  useMutation<OutputOf<Declared>, Error, InputOf<Declared>>({
    mutationFn: (input) => call(route, input),
    onSuccess: () => void refresh(),
  });
