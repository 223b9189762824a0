import { keepPreviousData, QueryCache, QueryClient, queryOptions, useMutation, useQuery } from "@tanstack/react-query";
import type { ApiRoute, InputOf, OutputOf } from "../../src/api/route.ts";
import { sessionApi } from "../../src/api/session.ts";
import { callApi, hasStatus } from "./client.ts";

/** The session has ended if anything else says so. Asking again brings the sign-in screen. */
export function detectSignOut(error: unknown): void {
  if (hasStatus(error, 401)) void queryClient.invalidateQueries({ queryKey: [sessionApi.current.path] });
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error, { queryKey }) => queryKey[0] === sessionApi.current.path || detectSignOut(error),
  }),
  defaultOptions: {
    // The server may be on this very computer, so the browser's idea of being offline says nothing.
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

/** Reads a route. With `keep`, the last answer stays until the one for a new input has come. */
export const useApiQuery = <Declared extends ApiRoute>(
  route: Declared,
  input: InputOf<Declared>,
  { enabled = true, keep = false } = {},
) => useQuery({ ...apiQuery(route, input), enabled, ...(keep && { placeholderData: keepPreviousData }) });

/** Reads again all that is on the screen. Any write may change any list, through inheritance. */
export const refetchAll = () => queryClient.invalidateQueries();

/** Calls a route that changes something, and then reads the screen again. */
export const useApiMutation = <Declared extends ApiRoute>(route: Declared) =>
  useMutation<OutputOf<Declared>, Error, InputOf<Declared>>({
    mutationFn: (input) => callApi(route, input),
    onSuccess: () => void refetchAll(),
  });
