import type { Readable } from "node:stream";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { z } from "zod";
import type { Staff } from "../../catalogue/staff/staff.ts";
import type { fileOutput, OutputOf, Route } from "../../model/api/route.ts";
import type { Whereabouts } from "../base-url.ts";

export interface Exchange {
  request: FastifyRequest;
  reply: FastifyReply;
  where: Whereabouts;
}

/** An upload's bytes. A refusal half way leaves the connection open, so that the sender hears why. */
export const bytesOf = ({ request }: Exchange): AsyncIterable<Uint8Array> =>
  request.raw.iterator({ destroyOnReturn: false });

export interface FileAnswer {
  mediaType: string;
  /** Changes when the content does. */
  version?: string;
  /** The name under which it is downloaded; without one it is shown. */
  name?: string;
  open(): Readable;
}

type Answer<Declared extends Route> = Declared["output"] extends typeof fileOutput ? FileAnswer : OutputOf<Declared>;

/** A route that anyone may call gets no catalogue: it has only what its area was built with. */
type Handler<Declared extends Route> = (
  caller: Declared["access"] extends "anyone" ? undefined : Staff,
  input: z.output<Declared["input"]>,
  exchange: Exchange,
) => Promise<Answer<Declared>>;

export interface Endpoint {
  area: string;
  name: string;
  route: Route;
  handle(caller: Staff | undefined, input: unknown, exchange: Exchange): Promise<unknown>;
}

/** Gives each route of a contract its handler. The types see to it that none is missing. */
export function implement<Contract extends Record<string, Route>>(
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
