// `fototeca serve` on loopback, with a visitor's and an editor's requests.
import { randomUUID } from "node:crypto";
import { Agent, type IncomingHttpHeaders, request } from "node:http";
import { createInterface } from "node:readline";
import { CSRF_HEADER } from "../../src/api/route.ts";
import { run, start } from "../program.ts";

export interface SearchReply {
  total: number;
  hits: { id: string; title: string; revision: number; document: object; ancestors: { id: string }[] }[];
  facets: Record<string, { value: string }[]>;
}

/** A reply that takes longer counts as an error, so that a stuck server ends the benchmark. */
export const TIMEOUT_MS = 120_000;

const encoded = (query: object) =>
  new URLSearchParams(
    Object.entries(query).map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : value]),
  );

export async function serve(catalogue: string) {
  const program = start("-c", catalogue, "serve", "--port", "0", "--host", "127.0.0.1");
  let base = "";
  for await (const line of createInterface(program.output)) {
    base = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0] ?? "";
    if (base) break;
  }
  if (!base) await program.succeeded();
  const agent = new Agent({ keepAlive: true });

  const send = (method: string, path: string, headers = {}, body?: object) =>
    new Promise<{ text: string; headers: IncomingHttpHeaders }>((resolve, reject) => {
      const isUpload = Buffer.isBuffer(body);
      const type = body && { "content-type": isUpload ? "application/octet-stream" : "application/json" };
      request(
        base + path,
        { method, agent, signal: AbortSignal.timeout(TIMEOUT_MS), headers: { ...headers, ...type } },
        (reply) => {
          reply.toArray().then((chunks) => {
            const text = Buffer.concat(chunks).toString();
            if ((reply.statusCode ?? 500) < 300) resolve({ text, headers: reply.headers });
            else reject(new Error(`${method} ${path}: ${reply.statusCode} ${text.slice(0, 300)}`));
          }, reject);
        },
      )
        .on("error", reject)
        .end(isUpload ? body : body && JSON.stringify(body));
    });
  const get = async (path: string, query: object = {}) => (await send("GET", `${path}?${encoded(query)}`)).text;
  const search = async (query: object): Promise<SearchReply> => JSON.parse(await get("/api/v1/public/search", query));

  /** Adds an editor, and gives a function that calls the API as them. */
  async function signIn() {
    const login = `bench-${randomUUID().slice(0, 8)}`;
    const added = await run("-c", catalogue, "--json", "user", "add", login, "--role", "editor");
    const { headers } = await send("POST", "/api/v1/session", {}, { login, password: JSON.parse(added.text).password });
    const session = { cookie: headers["set-cookie"]?.[0]?.split(";")[0], [CSRF_HEADER]: "1" };
    return async <Reply>(method: string, path: string, input: object = {}): Promise<Reply> => {
      const reply = await (method === "GET"
        ? send(method, `/api/v1${path}?${encoded(input)}`, session)
        : send(method, `/api/v1${path}`, session, input));
      return JSON.parse(reply.text);
    };
  }
  let editor: ReturnType<typeof signIn> | undefined;

  return {
    base,
    get,
    search,
    memory: program.memory,
    cpuMs: program.cpuMs,
    editor: () => (editor ??= signIn()),
    async findByTitle(kind: string, title: string) {
      const hit = (await search({ kind, text: `"${title}"` })).hits.find((each) => each.title === title);
      if (!hit) throw new Error(`The catalogue has no public ${kind} "${title}".`);
      return hit;
    },
    stop() {
      agent.destroy();
      return program.stop();
    },
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;
