import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import fastifyStatic from "@fastify/static";
import Fastify from "fastify";
import { afterFile } from "./tidy.ts";

/** The content of each file, by its path with forward slashes. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return new Map(paths.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]));
}

function addressesIn(path, text) {
  const all = (pattern) => [...text.matchAll(pattern)].map(([, address]) => address.replaceAll("&amp;", "&"));
  if (path.endsWith(".html"))
    return all(/(?:href|src|action)="([^"]*)"/g).concat(all(/content="(?:0; url=|(?=https:))([^"]*)"/g));
  if (path.endsWith(".css")) return all(/url\(([\w./-]+)\)/g);
  if (path.endsWith(".xml")) return all(/<loc>([^<]*)/g);
  return path.endsWith("manifest.json") ? all(/"id":"([^"]*(?:\.jpg|\/))"/g) : [];
}

/** Each link that stays on the host and leads to no file, as "page -> link". */
export function deadLinksIn(files, baseUrl = "https://example.org/any/folder") {
  const base = new URL(`${baseUrl}/`);
  return [...files].flatMap(([path, bytes]) =>
    addressesIn(path, bytes.toString()).flatMap((address) => {
      const { origin, pathname } = new URL(address, base + path.split("/").map(encodeURIComponent).join("/"));
      const target = decodeURIComponent(pathname.replace(/\/$/, "/index.html"));
      const isThere = target.startsWith(base.pathname) && files.has(target.slice(base.pathname.length));
      return origin !== base.origin || isThere ? [] : [`${path} -> ${address}`];
    }),
  );
}

/** A web host that knows nothing but files and 404.html. Gives the folder's address, without a final slash. */
export async function hostFiles(folder, subPath) {
  const server = Fastify({ forceCloseConnections: true });
  afterFile(() => server.close());
  await server.register(fastifyStatic, { root: folder, prefix: `${subPath}/`, redirect: true });
  server.setNotFoundHandler((_request, reply) =>
    reply.code(404).type("text/html").send(filesIn(folder).get("404.html")),
  );
  return (await server.listen({ host: "127.0.0.1", port: 0 })) + subPath;
}
