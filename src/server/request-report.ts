import type { FastifyInstance, FastifyRequest } from "fastify";
import { CLAIMED_ADDRESS, DIRECT_MARK, REQUEST_REPORT_PATH, type RequestReport } from "../api/request-report.ts";
import type { BaseUrl } from "./base-url.ts";
import { queryParametersOf } from "./site/request-context.ts";

const withoutPort = (host = "") => host.replace(/:\d+$/, "").toLowerCase();

function forwardedForOf({ headers }: FastifyRequest): RequestReport["forwardedFor"] {
  const lastHop = headers["x-forwarded-for"]?.toString().split(",").at(-1)?.trim();
  if (!lastHop) return "missing";
  return lastHop === CLAIMED_ADDRESS ? "as sent" : "set by proxy";
}

/** Tells `fototeca doctor` how its request arrived. */
export function registerRequestReport(server: FastifyInstance, urls: BaseUrl, isTrusted: (hop: string) => boolean) {
  server.get(REQUEST_REPORT_PATH, async (request, reply): Promise<RequestReport> => {
    const { headers, socket } = request;
    reply.header("cache-control", "no-store");
    return {
      baseUrl: urls.configured ?? null,
      isDirect: headers.connection?.includes(DIRECT_MARK) ?? false,
      isPeerTrusted: isTrusted(socket.remoteAddress ?? ""),
      isHostKept: withoutPort(headers.host) === queryParametersOf(request).get("host"),
      forwardedProto: headers["x-forwarded-proto"]?.toString() ?? null,
      forwardedFor: forwardedForOf(request),
    };
  });
}
