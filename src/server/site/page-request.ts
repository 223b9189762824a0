import type { FastifyRequest } from "fastify";

/** All that a public page may know of a request. */
export type PageRequest = Pick<FastifyRequest, "url" | "protocol" | "headers" | "cookies">;

/** As plain data. */
export const pageRequestOf = ({ url, protocol, headers, cookies }: PageRequest): PageRequest => ({
  url,
  protocol,
  headers,
  cookies,
});
