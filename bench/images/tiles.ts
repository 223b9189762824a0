import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { type Client, fastCgiClient, freePort, httpClient, rateOf } from "./clients.ts";

const IIPSRV = "/usr/lib/iipimage-server/iipsrv.fcgi";
const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const TILE = 512;
const WARMING_MS = 3000;

export interface Master {
  path: string;
  /** The id of its digital file. */
  file: string;
  width: number;
  height: number;
}

/** The whole tiles at full resolution. */
function regionsOf({ width, height }: Master): string[] {
  const [columns, rows] = [Math.floor(width / TILE), Math.floor(height / TILE)];
  return Array.from(
    { length: columns * rows },
    (_, n) => `${(n % columns) * TILE},${Math.floor(n / columns) * TILE},${TILE},${TILE}`,
  );
}

async function whenUp(open: () => Promise<Client>): Promise<Client> {
  for (let attempt = 0; attempt < 300; attempt++) {
    const client = await open().catch(() => sleep(100, undefined));
    if (client) return client;
  }
  return open();
}

/** The first master only warms the server up. Every tile of the others is asked for once. */
async function measure(servers: ChildProcess[], opens: (() => Promise<Client>)[], targets: string[][]) {
  const [warming = [], ...measured] = targets;
  const ended = servers.map((server) => once(server, "exit"));
  try {
    const clients = await Promise.all(opens.map(whenUp));
    for (const end = performance.now() + WARMING_MS; performance.now() < end; ) await rateOf(clients, warming);
    const result = await rateOf(clients, measured.flat());
    for (const client of clients) client.close();
    return { ...result, tiles: measured.flat().length };
  } finally {
    for (const server of servers) server.kill("SIGKILL");
    await Promise.all(ended);
  }
}

export async function ownTiles(catalogue: string, masters: Master[]) {
  const port = await freePort();
  const flags = ["-c", catalogue, "serve", "--host", "127.0.0.1", "--port", String(port)];
  return measure(
    [spawn(process.execPath, ["--import", "tsx", MAIN, ...flags], { stdio: "ignore" })],
    Array.from({ length: 8 }, () => () => httpClient(port)),
    masters.map((master) =>
      regionsOf(master).map((region) => `/iiif/image/${master.file}/${region}/${TILE},${TILE}/0/default.jpg`),
    ),
  );
}

/** One IIPImage for each core, on uncompressed pyramids with tiles of the size asked for, with no web server between. */
export async function peerTiles(masters: Master[]) {
  if (!existsSync(IIPSRV)) throw new Error(`${IIPSRV} is missing. Install Debian's iipimage-server.`);
  const tiling = ["--tile", "--pyramid", `--tile-width=${TILE}`, `--tile-height=${TILE}`];
  for (const { path } of masters) execFileSync("vips", ["tiffsave", path, `${path}.pyramid.tif`, ...tiling]);
  const env = {
    MAX_IMAGE_CACHE_SIZE: "0",
    JPEG_QUALITY: "85",
    FILESYSTEM_PREFIX: `${dirname(masters[0]?.path ?? "")}/`,
  };
  const ports = await Promise.all(Array.from({ length: availableParallelism() }, freePort));
  return measure(
    ports.map((port) => spawn(IIPSRV, ["--bind", `127.0.0.1:${port}`], { env, stdio: "ignore" })),
    ports.map((port) => () => fastCgiClient(port)),
    masters.map((master) =>
      regionsOf(master).map((region) => `IIIF=${basename(master.path)}.pyramid.tif/${region}/${TILE},/0/default.jpg`),
    ),
  );
}
