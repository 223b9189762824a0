import { ASK, PUBLISH_HEADER, wouldPublishSchema } from "../../src/api/publishing.ts";
import { recordsApi } from "../../src/api/records.ts";
import { reviewApi } from "../../src/api/review.ts";
import {
  API_PATH,
  type ApiRoute,
  CSRF_HEADER,
  errorResponseSchema,
  type InputOf,
  type OutputOf,
  pathParameterNames,
  usesQueryString,
} from "../../src/api/route.ts";
import { confirmPublishing } from "./publishing.ts";

/** The sub-path under which the site is served: "" or "/photos". */
export const basePath = document.documentElement.dataset.base ?? "";

export class ApiError extends Error {
  /** 0 where the server could not be reached. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const asError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));

export const hasStatus = (error: unknown, status: number) => error instanceof ApiError && error.status === status;

const nonPathInput = (route: ApiRoute, input: object) =>
  Object.entries(input).filter(([name, value]) => value !== undefined && !pathParameterNames(route).includes(name));

/** The address of a route, for an image or a download. */
export function apiUrl<Declared extends ApiRoute>(route: Declared, input: InputOf<Declared>): string {
  const path = route.path.replace(/:(\w+)/g, (_match, name) => encodeURIComponent(String(input[name])));
  const pairs = usesQueryString(route) ? nonPathInput(route, input) : [];
  const query = pairs.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]);
  return `${basePath}${API_PATH}${path}${query.length > 0 ? `?${new URLSearchParams(query)}` : ""}`;
}

/** To approve is to say "publish this", so these do not ask again. */
const approvals: ApiRoute[] = [recordsApi.approve, reviewApi.approveDrafts];

interface CallOptions {
  signal?: AbortSignal;
  file?: Blob;
  /** Of what the person has agreed to publish. */
  confirmation?: string;
}

/** A write that would make something public waits until the person has confirmed that. */
export async function callApi<Declared extends ApiRoute>(
  route: Declared,
  input: InputOf<Declared>,
  { signal, file, confirmation = ASK }: CallOptions = {},
): Promise<OutputOf<Declared>> {
  const asks = route.publishes && !approvals.includes(route);
  const response = await fetch(apiUrl(route, input), {
    method: route.method,
    signal,
    headers: {
      [CSRF_HEADER]: "1",
      "content-type": file ? "application/octet-stream" : "application/json",
      ...(asks && { [PUBLISH_HEADER]: confirmation }),
    },
    body: usesQueryString(route) ? file : JSON.stringify(Object.fromEntries(nonPathInput(route, input))),
  }).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Check your connection and try again.");
  });
  if (response.ok) return response.json();
  const answer: unknown = await response.json().catch(() => undefined);
  const publishes = wouldPublishSchema.safeParse(answer).data?.publishes;
  if (publishes) {
    if (!(await confirmPublishing(publishes))) throw new ApiError(response.status, "Cancelled. Nothing was saved.");
    return callApi(route, input, { signal, file, confirmation: publishes.confirmation });
  }
  const problem = errorResponseSchema.safeParse(answer);
  throw new ApiError(response.status, problem.data?.message ?? `The server answered with error ${response.status}.`);
}

export const imageUrl = (id: string, size: "thumbnail" | "preview") => apiUrl(recordsApi.image, { id, size });
