// The requests that the doctor sends to the base URL. Redirects are not followed, so no other address is contacted.
// They do not use fetch, which sets the Connection and Content-Length headers itself.
import { once } from "node:events";
import { request as httpRequest, type IncomingMessage, type RequestOptions } from "node:http";
import { request as httpsRequest } from "node:https";
import { json } from "node:stream/consumers";
import { CLAIMED_ADDRESS, DIRECT_MARK, REQUEST_REPORT_PATH, requestReportSchema } from "../../api/request-report.ts";
import { API_PATH } from "../../api/route.ts";
import { scansApi } from "../../api/scans.ts";

const TIMEOUT_MS = 10_000;
const CONTENT_TOO_LARGE = 413;

function openRequest(address: string, options: RequestOptions) {
  const request = address.startsWith("https:") ? httpsRequest : httpRequest;
  return request(address, { ...options, agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) });
}

/** `report` is undefined if whatever answered is not Fototeca. */
export async function askForReport(base: string) {
  const query = new URLSearchParams({ host: new URL(base).hostname });
  const request = openRequest(`${base}${REQUEST_REPORT_PATH}?${query}`, {
    headers: { connection: `close, ${DIRECT_MARK}`, "x-forwarded-for": CLAIMED_ADDRESS },
  });
  const [response]: IncomingMessage[] = await once(request.end(), "response");
  const body = response && (await json(response).catch(() => undefined));
  return {
    status: response?.statusCode ?? 0,
    location: response?.headers.location,
    report: requestReportSchema.safeParse(body).data,
  };
}

/** Announces an upload and sends none of it. A proxy that limits the size refuses at once. */
export function acceptsUpload(base: string, bytes: number): Promise<boolean> {
  const request = openRequest(base + API_PATH + scansApi.upload.path.replace(":id", "none"), {
    method: "POST",
    headers: { expect: "100-continue", "content-length": bytes, "content-type": "application/octet-stream" },
  });
  return new Promise<boolean>((resolve, reject) => {
    request.on("continue", () => resolve(true));
    request.on("response", ({ statusCode }) => resolve(statusCode !== CONTENT_TOO_LARGE));
    request.on("error", reject);
    request.flushHeaders();
  }).finally(() => request.destroy());
}
