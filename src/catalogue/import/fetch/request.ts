// One GET request. Unlike `fetch`, node:http lets the address be checked that the connection is then made to.

import { lookup } from "node:dns";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";

export type AddressRule = (ipAddress: string) => boolean;

export interface RequestOptions {
  headers: Record<string, string>;
  mayConnectTo: AddressRule;
  signal: AbortSignal;
  /** How long the server may be silent. */
  idleMs: number;
}

const refusalFor = (host: string) => new Refusal(problem("picture-address-private", { host }));

/** The socket uses this very answer, so a name cannot resolve to one address for the check and another for the request. */
const checkedLookup =
  (mayConnectTo: AddressRule): LookupFunction =>
  (host, options, callback) =>
    lookup(host, { ...options, all: true }, (error, addresses) => {
      const first = addresses?.[0];
      if (error || !first) callback(error, []);
      else if (!addresses.every(({ address }) => mayConnectTo(address))) callback(refusalFor(host), []);
      else if (options.all) callback(null, addresses);
      else callback(null, first.address, first.family);
    });

/** Follows no redirect. */
export function sendRequest(url: URL, { headers, mayConnectTo, signal, idleMs }: RequestOptions) {
  return new Promise<IncomingMessage>((resolve, reject) => {
    // An address in figures is never looked up.
    const host = url.hostname.replace(/^\[|\]$/g, "");
    if (isIP(host) && !mayConnectTo(host)) throw refusalFor(host);
    // Without an agent, no connection that was opened under another rule is used again.
    const options = { headers, signal, agent: false, timeout: idleMs, lookup: checkedLookup(mayConnectTo) };
    const request = (url.protocol === "https:" ? https : http).get(url, options, resolve);
    request.on("timeout", () => request.destroy(Object.assign(new Error("it fell silent"), { code: "ETIMEDOUT" })));
    request.on("error", reject);
  });
}
