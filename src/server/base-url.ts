import type { FastifyRequest } from "fastify";
import { createSiteUrls, parseBaseUrl, type SiteUrls } from "../formats/site-urls.ts";

type RequestOrigin = Pick<FastifyRequest, "protocol" | "headers">;

export interface BaseUrl {
  /** The sub-path under which the site is served: "" or "/photos". */
  prefix: string;
  /** The base URL as it was set, without a final slash. No request can influence it. */
  configured?: string;
  /** For links within pages. */
  relative: SiteUrls;
  /** For addresses that leave the site. Without a base URL they follow the request's Host header. */
  absolute(request: RequestOrigin): SiteUrls;
}

/** Not from X-Forwarded-Host, which most proxies pass on just as a visitor wrote it. */
function originOf({ protocol, headers: { host = "" } }: RequestOrigin): string {
  const isHost = /^([\w.-]+|\[[\da-f:]+\])(:\d{1,5})?$/i.test(host);
  return `${protocol === "https" ? "https" : "http"}://${isHost ? host : "localhost"}`;
}

export function createBaseUrl(baseUrl: string | undefined): BaseUrl {
  const url = baseUrl === undefined ? undefined : parseBaseUrl(baseUrl);
  const prefix = url?.pathname.replace(/\/+$/, "") ?? "";
  const configured = url && url.origin + prefix;
  return {
    prefix,
    configured,
    relative: createSiteUrls(prefix),
    absolute: (request) => createSiteUrls(configured ?? originOf(request)),
  };
}

/** A proxy may pass the sub-path on or strip it. Routes are declared without it. */
export function withoutPrefix(url: string, prefix: string): string {
  const rest = url.slice(prefix.length);
  if (prefix === "" || !url.startsWith(prefix) || !/^($|[/?])/.test(rest)) return url;
  return rest.startsWith("/") ? rest : `/${rest}`;
}
