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
import { STAFF_PICTURES_PATH } from "../../src/api/scans.ts";
import { t } from "../language/words.ts";
import { problemText } from "./problems.ts";
import { publishQuestions } from "./publishing.ts";

/** The sub-path under which the site is served: "" or "/photos". */
export const basePath = document.documentElement.dataset.base ?? "";

export class ApiError extends Error {
  /** `status` is 0 when the server could not be reached. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The error for a failed response, worded for the workbench. A proxy's error page has no problem to word. */
export function toApiError(status: number, body: unknown): ApiError {
  const problem = errorResponseSchema.safeParse(body).data;
  return new ApiError(
    status,
    problem ? problemText(problem) : t("The server answered with error {status}.", { status }),
  );
}

export const asError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));

export const hasStatus = (error: unknown, status: number) => error instanceof ApiError && error.status === status;

function nonPathInput(route: ApiRoute, input: object) {
  const inPath = pathParameterNames(route);
  return Object.entries(input).filter(([name, value]) => value !== undefined && !inPath.includes(name));
}

/** The address of a route, for an image or a download. */
export function apiUrl<Declared extends ApiRoute>(route: Declared, input: InputOf<Declared>): string {
  const path = route.path.replace(/:(\w+)/g, (_match, name) => encodeURIComponent(String(input[name])));
  const pairs = usesQueryString(route) ? nonPathInput(route, input) : [];
  const query = pairs.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]);
  const queryString = query.length > 0 ? `?${new URLSearchParams(query)}` : "";
  return `${basePath}${API_PATH}${path}${queryString}`;
}

/** Approving already means "publish this", so these routes skip the publish confirmation. */
const approvalRoutes: ApiRoute[] = [recordsApi.approve, reviewApi.approveDrafts];

interface CallOptions {
  signal?: AbortSignal;
  file?: Blob;
  /** The server's token for the list of records that the user agreed to publish. */
  confirmation?: string;
}

/** Calls a route. If the server answers that the write would publish something, asks the user and sends it again. */
export async function callApi<Declared extends ApiRoute>(
  route: Declared,
  input: InputOf<Declared>,
  { signal, file, confirmation = ASK }: CallOptions = {},
): Promise<OutputOf<Declared>> {
  const needsConfirmation = route.publishes && !approvalRoutes.includes(route);
  const response = await fetch(apiUrl(route, input), {
    method: route.method,
    signal,
    headers: {
      [CSRF_HEADER]: "1",
      "content-type": file ? "application/octet-stream" : "application/json",
      ...(needsConfirmation && { [PUBLISH_HEADER]: confirmation }),
    },
    body: usesQueryString(route) ? file : JSON.stringify(Object.fromEntries(nonPathInput(route, input))),
  }).catch(() => {
    throw new ApiError(0, t("The server cannot be reached. Check your connection and try again."));
  });
  if (response.ok) return response.json();
  const errorBody: unknown = await response.json().catch(() => undefined);
  const publishes = wouldPublishSchema.safeParse(errorBody).data?.publishes;
  if (publishes) {
    const isConfirmed = await publishQuestions.ask(publishes);
    if (!isConfirmed) throw new ApiError(response.status, t("Cancelled. Nothing was published."));
    return callApi(route, input, { signal, file, confirmation: publishes.confirmation });
  }
  throw toApiError(response.status, errorBody);
}

/** Where staff get IIIF image services and originals. */
export const staffPicturesUrl = `${basePath}${API_PATH}${STAFF_PICTURES_PATH}`;

export const imageUrl = (id: string, size: "thumbnail" | "preview", version?: string) =>
  apiUrl(recordsApi.image, { id, size, version });
