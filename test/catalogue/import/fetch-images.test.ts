// Every request here goes to this file's own server on loopback.

import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pictureNameOf } from "../../../src/catalogue/import/fetch/picture-name.ts";
import { isPublicAddress } from "../../../src/catalogue/import/fetch/public-address.ts";
import { importingCatalogue, picture } from "../../support/importing.ts";
import { afterFile } from "../../support/tidy.ts";

const [red, blue] = [await picture("red"), await picture("blue")];
const mapping = { columns: { code: "reference code", title: "title", link: "image address" } };

/** `routes` has a handler for each path, which is told how often that path has been asked for. */
async function site(routes) {
  const requests = [];
  const server = createServer((request, reply) => {
    requests.push({ path: request.url, headers: request.headers });
    const count = requests.filter(({ path }) => path === request.url).length;
    (routes[request.url] ?? (() => reply.writeHead(404).end()))(reply, count, request.headers);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterFile(() => server.close().closeAllConnections());
  const made = await importingCatalogue();
  const load = (paths, { fetchLimits, host = "127.0.0.1", ...options } = {}) => {
    const rows = paths.map((path, at) => `P${at},Mill,http://${host}:${server.address().port}${path}`);
    const limits = { pauseMs: 0, firstWaitMs: 0, ...fetchLimits };
    return made.load(["code,title,link", ...rows], { mapping, fetchImages: true, fetchLimits: limits, ...options });
  };
  return { ...made, requests, load };
}

const causes = ({ problems }) => problems.map(({ params }) => params.cause?.code);
const redirectTo = (location) => (reply) => reply.writeHead(302, { location }).end();

test("pictures are downloaded only when asked, and only once", async () => {
  const { load, requests, catalogue, visitor, byCode } = await site({
    "/a.jpg": (reply) => reply.end(red),
    "/moved": redirectTo("/b.jpg"),
    "/b.jpg": (reply) => reply.end(blue),
  });
  const paths = ["/a.jpg", "/moved"];
  expect((await load(paths, { fetchImages: false })).images).toMatchObject({ attached: 0, notFetched: 2 });
  expect((await load(paths, { dryRun: true })).images).toMatchObject({ attached: 0, notFetched: 2 });
  expect(requests).toEqual([]);

  expect(await load(paths)).toMatchObject({ updated: 2, images: { attached: 2 }, problems: [] });
  expect(requests[0].headers["user-agent"]).toMatch(/^Fototeca/);
  expect((await load(paths, { approve: true })).images).toMatchObject({ attached: 0, unchanged: 2 });
  expect(requests).toHaveLength(3);
  expect(JSON.stringify(await visitor.view((await byCode("P0")).id))).toContain('"a.jpg"');
  expect(readdirSync(join(catalogue.folder, "downloads"))).toEqual([]);
});

test("a failure costs its picture alone, and names its cause", async () => {
  const { load } = await site({
    "/page.jpg": (reply) => reply.end("<html>Sign in</html>"),
    "/loop": redirectTo("/loop"),
    "/ftp": redirectTo("ftp://127.0.0.1/a.jpg"),
    "/declared": (reply) => reply.end(Buffer.alloc(9000)),
    "/chunked": (reply) => reply.write(Buffer.alloc(9000)),
    "/silent": () => undefined,
    "/a.jpg": (reply) => reply.end(red),
  });
  const paths = ["/gone", "/page.jpg", "/loop", "/ftp", "/declared", "/chunked", "/a.jpg"];
  const report = await load(paths, { fetchLimits: { pictureBytes: 5000 } });
  expect(report).toMatchObject({ created: 7, images: { attached: 1 } });
  expect(causes(report)).toEqual([
    "picture-http-status",
    "picture-address-not-a-picture",
    "picture-redirect-loop",
    "picture-address-invalid",
    "picture-too-large",
    "picture-too-large",
  ]);
  expect(causes(await load(["/silent"], { fetchLimits: { timeoutMs: 30 } }))).toEqual(["picture-timed-out"]);
});

test("the next import asks only for the rest of a download that broke off", async () => {
  const { load, requests } = await site({
    "/a.jpg"(reply, count) {
      const rest = { "content-range": `bytes 100-${red.length - 1}/${red.length}` };
      if (count > 1) return reply.writeHead(206, rest).end(red.subarray(100));
      reply.writeHead(200, { etag: '"v1"', "content-length": red.length }).write(red.subarray(0, 100));
    },
  });
  const first = await load(["/a.jpg"], { fetchLimits: { attempts: 1, idleMs: 300 } });
  expect(causes(first)).toEqual(["picture-host-unreachable"]);
  expect(await load(["/a.jpg"])).toMatchObject({ images: { attached: 1 }, problems: [] });
  expect(requests[1].headers).toMatchObject({ range: "bytes=100-", "if-range": '"v1"' });
});

test("a busy host is asked again, and one that asks for a long wait is left alone", async () => {
  const busy = (reply, seconds) => reply.writeHead(429, { "retry-after": seconds }).end();
  const { load, requests } = await site({
    "/a.jpg": (reply, count) => (count === 1 ? busy(reply, "0") : reply.end(red)),
    "/b.jpg": (reply) => busy(reply, "7200"),
  });
  expect((await load(["/a.jpg"])).images.attached).toBe(1);
  const report = await load(["/a.jpg", "/b.jpg", "/b.jpg", "/b.jpg"]);
  expect(causes(report)).toEqual(Array(3).fill("picture-host-given-up"));
  expect(requests.map(({ path }) => path)).toEqual(["/a.jpg", "/a.jpg", "/b.jpg"]);
});

test.each(["127.0.0.1", "localhost"])("the guard keeps every request from %s", async (host) => {
  const { load, requests } = await site({ "/a.jpg": (reply) => reply.end(red) });
  expect(causes(await load(["/a.jpg"], { host, mayConnectTo: isPublicAddress }))).toEqual(["picture-address-private"]);
  expect(requests).toEqual([]);
});

test("the guard is asked again at a redirect", async () => {
  const { load, requests } = await site({ "/moved": redirectTo("/a.jpg"), "/a.jpg": (reply) => reply.end(red) });
  const report = await load(["/moved"], { mayConnectTo: () => requests.length === 0 });
  expect(causes(report)).toEqual(["picture-address-private"]);
  expect(requests.map(({ path }) => path)).toEqual(["/moved"]);
});

test("only global unicast addresses count as public", () => {
  const closed = "0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.16.0.1 192.168.1.1 224.0.0.1 255.255.255.255";
  const closed6 = ":: ::1 ::10.0.0.1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 fec0::1 ff02::1 x";
  expect(`${closed} ${closed6}`.split(" ").filter(isPublicAddress)).toEqual([]);
  expect(["172.32.0.1", "2a00::1"].every(isPublicAddress)).toBe(true);
});

test.each([
  ["/files/Mill%20race.jpg?key=1", "Mill race.jpg"],
  ["/iiif/box%2FP12.tif/full/max/0/default.jpg", "P12.jpg"],
  ["/", "picture"],
])("%s is named %s", (path, name) => expect(pictureNameOf(new URL(path, "http://127.0.0.1"))).toBe(name));
