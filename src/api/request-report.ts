// How `fototeca doctor` learns what became of its request on the way to the server.
import { z } from "zod";

export const REQUEST_REPORT_PATH = "/healthz/request";

/** Sent in the Connection header, which is for one hop only. If it arrives, there is no proxy. */
export const DIRECT_MARK = "x-fototeca-direct";

/** It holds the caller's own headers, and no address from behind the proxy. */
export const requestReportSchema = z.object({
  /** The server's `--base-url`. */
  baseUrl: z.string().nullable(),
  isDirect: z.boolean(),
  /** Whether `--trust-proxy` covers whoever passed the request on. */
  isPeerTrusted: z.boolean(),
  /** Whether the Host header is the one that the caller asked about. */
  isHostKept: z.boolean(),
  forwardedProto: z.string().nullable(),
  forwardedFor: z.enum(["missing", "as sent", "set by proxy"]),
});
export type RequestReport = z.output<typeof requestReportSchema>;

/** Sent as X-Forwarded-For, to see whether a proxy passes a visitor's own claim on. RFC 5737 reserves it for examples. */
export const CLAIMED_ADDRESS = "192.0.2.1";
