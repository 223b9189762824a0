import { ASK, PUBLISH_HEADER, wouldPublishSchema } from "../../src/model/api/publishing.ts";
import { recordsApi } from "../../src/model/api/records.ts";
import { reviewApi } from "../../src/model/api/review.ts";
import {
  API_PATH,
  CSRF_HEADER,
  type InputOf,
  type OutputOf,
  parameterNames,
  problemSchema,
  type Route,
  takesQuery,
} from "../../src/model/api/route.ts";
import { confirmPublishing } from "./publishing.ts";

/** The sub-path under which the site is served: "" or "/photos". */
export const base = document.documentElement.dataset.base ?? "";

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

export const failedWith = (error: unknown, status: number) => error instanceof ApiError && error.status === status;

const beyondPath = (route: Route, input: object) =>
  Object.entries(input).filter(([name, value]) => value !== undefined && !parameterNames(route).includes(name));

/** The address of a route, for an image or a download. */
export function addressOf<Declared extends Route>(route: Declared, input: InputOf<Declared>): string {
  const path = route.path.replace(/:(\w+)/g, (_match, name) => encodeURIComponent(String(input[name])));
  const pairs = takesQuery(route) ? beyondPath(route, input) : [];
  const query = pairs.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]);
  return `${base}${API_PATH}${path}${query.length > 0 ? `?${new URLSearchParams(query)}` : ""}`;
}

/** To approve is to say "publish this", so these do not ask again. */
const approvals: Route[] = [recordsApi.approve, reviewApi.approveDrafts];

interface CallOptions {
  signal?: AbortSignal;
  file?: Blob;
  /** Of what the person has agreed to publish. */
  confirmation?: string;
}

/** A write that would make something public waits until the person has confirmed that. */
export async function call<Declared extends Route>(
  route: Declared,
  input: InputOf<Declared>,
  { signal, file, confirmation = ASK }: CallOptions = {},
): Promise<OutputOf<Declared>> {
  const asks = route.publishes && !approvals.includes(route);
  const response = await fetch(addressOf(route, input), {
    method: route.method,
    signal,
    headers: {
      [CSRF_HEADER]: "1",
      "content-type": file ? "application/octet-stream" : "application/json",
      ...(asks && { [PUBLISH_HEADER]: confirmation }),
    },
    body: takesQuery(route) ? file : JSON.stringify(Object.fromEntries(beyondPath(route, input))),
  }).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Check your connection and try again.");
  });
  if (response.ok) return response.json();
  const answer: unknown = await response.json().catch(() => undefined);
  const publishes = wouldPublishSchema.safeParse(answer).data?.publishes;
  if (publishes) {
    if (!(await confirmPublishing(publishes))) throw new ApiError(response.status, "Cancelled. Nothing was saved.");
    return call(route, input, { signal, file, confirmation: publishes.confirmation });
  }
  const problem = problemSchema.safeParse(answer);
  throw new ApiError(response.status, problem.data?.message ?? `The server answered with error ${response.status}.`);
}

export const imageAddress = (id: string, size: "thumbnail" | "preview") => addressOf(recordsApi.image, { id, size });
