// Hands the requests below DEMO_PATH to a second server, which has the demo's catalogue and no port of its own.
import { rm } from "node:fs/promises";
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import { DEMO_PATH } from "../api/demo.ts";
import { authenticate } from "../catalogue/access/credentials.ts";
import { listUsers } from "../catalogue/access/users.ts";
import { type Catalogue, openCatalogue } from "../catalogue/catalogue.ts";
import { limitConcurrency } from "../catalogue/concurrency.ts";
import { startJobServices } from "../catalogue/import/jobs/services.ts";
import { startUploadWorker } from "../catalogue/scans/worker.ts";
import { trialFolder } from "../demo/trial.ts";
import { readCredential } from "./api/authentication.ts";
import type { BaseUrl } from "./base-url.ts";

interface Options {
  catalogue: Catalogue;
  urls: BaseUrl;
  createServer(catalogue: Catalogue, baseUrl: string): Promise<FastifyInstance>;
}

async function openDemo(folder: string, baseUrl: string, createServer: Options["createServer"]) {
  const catalogue = await openCatalogue(folder);
  const server = await createServer(catalogue, baseUrl);
  await server.ready();
  const workers = [startJobServices(catalogue), startUploadWorker(catalogue)];
  async function close() {
    await server.close();
    await Promise.all(workers.map((worker) => worker.stop()));
    await catalogue.close();
  }
  return { folder, catalogue, server, close };
}

export const demoRoutes: FastifyPluginAsync<Options> = async (server, { catalogue, urls, createServer }) => {
  const oneAtATime = limitConcurrency(1);
  let demo: Awaited<ReturnType<typeof openDemo>> | undefined;

  /** Any process may have made or removed the demo since the last request. */
  async function currentDemo(request: FastifyRequest) {
    const folder = await trialFolder(catalogue);
    if (demo && demo.folder !== folder) {
      const removed = demo;
      demo = undefined;
      await removed.close();
      await rm(removed.folder, { recursive: true, force: true });
    }
    if (folder) demo ??= await openDemo(folder, urls.absolute(request).base + DEMO_PATH, createServer);
    return demo;
  }

  async function forward(request: FastifyRequest, reply: FastifyReply) {
    const credential = readCredential(request);
    const current = await oneAtATime(() => (credential ? currentDemo(request) : undefined));
    const user = current && credential && (await authenticate(current.catalogue, credential));
    // The demo has sessions of its own, which shutting someone out of the catalogue does not end.
    const isStaff = user && (await listUsers(catalogue, { login: user.login })).some(({ disabled }) => !disabled);
    if (!current || !isStaff) return reply.redirect(`${urls.prefix}/staff`, 303);
    reply.hijack();
    request.raw.url = urls.prefix + request.raw.url;
    current.server.routing(request.raw, reply.raw);
  }

  // As a hook, so that the body is left unread for the demo's own server.
  server.all(`${DEMO_PATH}/*`, { onRequest: forward }, () => undefined);
  server.addHook("onClose", () => oneAtATime(() => demo?.close()));
};
