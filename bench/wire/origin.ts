import type { Server } from "../catalogue/server.ts";

/** Where a server listens, for clients other than its own. */
export async function originOf(server: Server): Promise<string> {
  const { servers } = JSON.parse(await server.get("/api/v1/openapi.json"));
  return new URL(servers[0].url).origin;
}
