// Minimal HTTP and FastCGI clients, so that the client's own work does not limit the rate of either server.
import { once } from "node:events";
import { connect, createServer } from "node:net";

const HOST = "127.0.0.1";

export interface Client {
  /** Gives the reply's length, and fails unless it is a JPEG. */
  get(target: string): Promise<number>;
  close(): void;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const address = server.address();
  await once(server.close(), "close");
  return typeof address === "object" && address ? address.port : 0;
}

/** One kept-open connection. `ends` tells from the first chunk, the last one and the length whether a reply is whole. */
async function client(
  port: number,
  request: (target: string) => string | Buffer,
  ends: (first: Buffer, last: Buffer, length: number) => boolean,
): Promise<Client> {
  const socket = connect({ port, host: HOST, noDelay: true });
  await once(socket, "connect");
  let [onData, onClose] = [(_chunk: Buffer) => {}, () => {}];
  socket.on("data", (chunk) => onData(chunk)).on("close", () => onClose());
  socket.on("error", () => onClose()).setTimeout(20_000, () => socket.destroy());
  return {
    close: () => socket.destroy(),
    get: (target) =>
      new Promise((resolve, reject) => {
        let [first, length]: [Buffer | undefined, number] = [undefined, 0];
        onClose = () => reject(new Error(`No reply to ${target}`));
        onData = (chunk) => {
          first ??= chunk;
          length += chunk.length;
          if (!ends(first, chunk, length)) return;
          if (first.subarray(0, 600).includes("image/jpeg")) resolve(length);
          else reject(new Error(`${target}: ${first.toString("latin1", 0, 300)}`));
        };
        socket.write(request(target));
      }),
  };
}

export const httpClient = (port: number) =>
  client(
    port,
    (target) => `GET ${target} HTTP/1.1\r\nHost: ${HOST}\r\n\r\n`,
    (first, _last, length) => {
      const head = first.toString("latin1", 0, first.indexOf("\r\n\r\n") + 4);
      return length >= head.length + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0);
    },
  );

const [BEGIN, END, PARAMETERS, INPUT] = [1, 3, 4, 5];
const record = (type: number, body = Buffer.alloc(0)) =>
  Buffer.concat([Buffer.from([1, type, 0, 1, body.length >> 8, body.length & 255, 0, 0]), body]);
const END_RECORD = record(END, Buffer.alloc(8)).subarray(0, 8);
/** The role "responder", keeping the connection. */
const RESPONDER = Buffer.from([0, 1, 1, 0, 0, 0, 0, 0]);

/** The query must be shorter than 128 bytes. */
export const fastCgiClient = (port: number) =>
  client(
    port,
    (query) => {
      const pair = Buffer.concat([Buffer.from([12, query.length]), Buffer.from(`QUERY_STRING${query}`)]);
      return Buffer.concat([record(BEGIN, RESPONDER), record(PARAMETERS, pair), record(PARAMETERS), record(INPUT)]);
    },
    (_first, last) => last.subarray(-16, -8).equals(END_RECORD),
  );

/** Replies a second, and their mean length, with every client asking at once. */
export async function rateOf(clients: Client[], targets: string[]) {
  const queue = targets.values();
  const start = performance.now();
  let bytes = 0;
  await Promise.all(
    clients.map(async (each) => {
      for (const target of queue) {
        const length = await each.get(target);
        bytes += length;
      }
    }),
  );
  return { rate: (1000 * targets.length) / (performance.now() - start), kB: bytes / targets.length / 1000 };
}
