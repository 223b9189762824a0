// Compresses text replies with Brotli or gzip, whichever the client takes.

import { pipeline, Readable } from "node:stream";
import { promisify } from "node:util";
import zlib from "node:zlib";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

const brotliOptions = (quality: number) => ({ params: { [zlib.constants.BROTLI_PARAM_QUALITY]: quality } });
const QUICK_BROTLI = brotliOptions(2);
const QUICK_GZIP = { level: 3 };
const brotli = promisify(zlib.brotliCompress);
const gzip = promisify(zlib.gzip);

/** In the order of preference. `thoroughly` is for what is compressed once and sent many times. */
const codecs = {
  br: {
    quickly: (content: string | Buffer) => zlib.brotliCompressSync(content, QUICK_BROTLI),
    thoroughly: (content: string | Buffer) => brotli(content, brotliOptions(9)),
    createStream: () => zlib.createBrotliCompress(QUICK_BROTLI),
  },
  gzip: {
    quickly: (content: string | Buffer) => zlib.gzipSync(content, QUICK_GZIP),
    thoroughly: (content: string | Buffer) => gzip(content, { level: 9 }),
    createStream: () => zlib.createGzip(QUICK_GZIP),
  },
};
type Encoding = keyof typeof codecs;

/** Less than this fits one packet anyway. */
const MIN_BYTES = 1024;
/** Up to here, handing the work to a thread costs about as much as doing it. */
const MAX_BYTES_AT_ONCE = 256 << 10;

export const isText = (mediaType: string) => /^(text\/|[^;]*[/+](jsonl?|xml|marc)\s*(;|$))/.test(mediaType);

function acceptedEncoding({ headers }: FastifyRequest): Encoding | undefined {
  const offers = (headers["accept-encoding"] ?? "").toLowerCase().replaceAll(" ", "").split(",");
  const accepted = offers.filter((offer) => !/;q=0(\.0*)?$/.test(offer)).map((offer) => offer.split(";")[0]);
  return (["br", "gzip"] as const).find((encoding) => accepted.includes(encoding));
}

/**
 * The length of a compressed reply can betray a secret in it to someone who chooses other text in it (BREACH). Only
 * replies to the API's writes hold passwords and tokens, and only another site's page can make a browser send guesses.
 */
function mayBetraySecret({ method, headers, routeOptions }: FastifyRequest, reply: FastifyReply): boolean {
  const isRead = method === "GET" || method === "HEAD" || routeOptions.url === "/oai";
  const isPersonal = /private|no-store/.test(String(reply.getHeader("cache-control")));
  const isFromOtherSite = headers["sec-fetch-site"] === "cross-site" || headers["sec-fetch-site"] === "same-site";
  return !isRead || (isPersonal && isFromOtherSite);
}

function varyByEncoding(reply: FastifyReply): void {
  const vary = String(reply.getHeader("vary") ?? "");
  if (!/accept-encoding/i.test(vary)) reply.header("vary", vary ? `${vary}, Accept-Encoding` : "Accept-Encoding");
}

/** An error in the source destroys the result too, and Fastify then reports it. */
const compressStream = (source: Readable, encoding: Encoding) =>
  pipeline(source, codecs[encoding].createStream(), () => undefined);

function compress(payload: unknown, encoding: Encoding): Buffer | Readable | undefined {
  if (payload instanceof Readable) return compressStream(payload, encoding);
  if (typeof payload !== "string" && !Buffer.isBuffer(payload)) return undefined;
  if (payload.length < MIN_BYTES) return undefined;
  if (payload.length <= MAX_BYTES_AT_ONCE) return codecs[encoding].quickly(payload);
  return compressStream(Readable.from(payload), encoding);
}

/** Call it before the routes are registered. It is not a plugin, because its hook must apply to every route. */
export function compressReplies(server: FastifyInstance): void {
  server.addHook("onSend", (request, reply, payload, done) => {
    if (!isText(String(reply.getHeader("content-type")))) return done(null, payload);
    varyByEncoding(reply);
    const encoding = acceptedEncoding(request);
    const isFinal = reply.hasHeader("content-encoding") || reply.hasHeader("content-range");
    const compressed = encoding && !isFinal && !mayBetraySecret(request, reply) && compress(payload, encoding);
    if (!compressed) return done(null, payload);
    reply.header("content-encoding", encoding).removeHeader("content-length");
    done(null, compressed);
  });
}

/** For a text that never changes: gives what to send, compressed once for each encoding, and sets its header. */
export function compressedOnce(content: () => string | Promise<Buffer>) {
  const made: Partial<Record<Encoding, Promise<Buffer>>> = {};
  const make = async (encoding: Encoding) => codecs[encoding].thoroughly(await content());
  return async (reply: FastifyReply) => {
    const encoding = acceptedEncoding(reply.request);
    if (!encoding) return content();
    made[encoding] ??= make(encoding);
    const compressed = await made[encoding];
    reply.header("content-encoding", encoding);
    return compressed;
  };
}
