import type { Readable } from "node:stream";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { z } from "zod";
import type { ApiRoute, fileOutput, OutputOf } from "../../api/route.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import type { BaseUrl } from "../base-url.ts";

export interface RequestContext {
  request: FastifyRequest;
  reply: FastifyReply;
  urls: BaseUrl;
}

/** An upload's bytes. A refusal half way leaves the connection open, so that the sender hears why. */
export const requestBytes = ({ request }: RequestContext): AsyncIterable<Uint8Array> =>
  request.raw.iterator({ destroyOnReturn: false });

export interface FileResponse {
  mediaType: string;
  /** Changes when the content does. */
  version?: string;
  /** The name under which it is downloaded; without one it is shown. */
  name?: string;
  open(): Readable;
}

type RouteResponse<Declared extends ApiRoute> = Declared["output"] extends typeof fileOutput
  ? FileResponse
  : OutputOf<Declared>;

/** A route that anyone may call gets no catalogue: it has only what its area was built with. */
type Handler<Declared extends ApiRoute> = (
  caller: Declared["access"] extends "anyone" ? undefined : StaffContext,
  input: z.output<Declared["input"]>,
  context: RequestContext,
) => Promise<RouteResponse<Declared>>;

export interface Endpoint {
  area: string;
  name: string;
  route: ApiRoute;
  handle(caller: StaffContext | undefined, input: unknown, context: RequestContext): Promise<unknown>;
}

/** Gives each route of a contract its handler. A missing one is a type error. */
export function implement<Contract extends Record<string, ApiRoute>>(
  area: string,
  contract: Contract,
  handlers: { [Name in keyof Contract]: Handler<Contract[Name]> },
): Endpoint[] {
  // The caller and the input are checked against the route before a handler is called.
  return Object.entries(contract).map(([name, route]) => ({
    area,
    name,
    route,
    handle: handlers[name] as Endpoint["handle"],
  }));
}
