import { createServer } from "node:net";

const PORTS_TRIED = 20;
const ANY_PORT = 0;

/** Windows also refuses the ports that it has reserved, so any error counts as taken. */
const isFree = (port: number, host: string) =>
  new Promise<boolean>((resolve) => {
    const probe = createServer().once("error", () => resolve(false));
    probe.listen(port, host, () => probe.close(() => resolve(true)));
  });

/** The next ports are tried in order, so that the address is mostly the same from day to day. */
export async function freePort(preferred: number, host: string): Promise<number> {
  const last = Math.min(preferred + PORTS_TRIED - 1, 65_535);
  for (let port = preferred; port <= last; port++) if (await isFree(port, host)) return port;
  return ANY_PORT;
}
