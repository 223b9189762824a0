import { spawn } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { request } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { API_PATH } from "../../src/api/route.ts";
import { issueCredential } from "../../src/catalogue/access/credentials.ts";
import { addUser } from "../../src/catalogue/access/users.ts";
import { setApproved } from "../../src/catalogue/records/write/edit.ts";
import { getUploadJobs } from "../../src/catalogue/scans/uploads.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { originalKey } from "../../src/store/files.ts";
import { scene } from "../images/pictures.ts";
import { smallCatalogue } from "../support/catalogue.ts";
import { main } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

/** A process with a disk of its own, as on another machine. */
async function machine(catalogue, ...args) {
  const disk = scratch();
  const env = { ...process.env, FOTOTECA_CATALOGUE: catalogue.address, FOTOTECA_WORK: disk };
  const stdio = ["ignore", "pipe", "inherit"];
  const child = spawn(process.execPath, [main, ...args, "--json"], { env, stdio });
  const exited = once(child, "exit");
  const end = (signal) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => end("SIGKILL"));
  const [printed] = await Promise.race([once(child.stdout, "data"), exited]);
  const workFolders = () => readdirSync(disk).map((mark) => `${disk}/${mark}/work`);
  const isAtWork = () => workFolders().some((folder) => existsSync(folder) && readdirSync(folder).length > 0);
  return {
    url: JSON.parse(printed).url,
    end,
    untilAtWork: () => vi.waitUntil(isAtWork, { timeout: 60_000, interval: 5 }),
  };
}

test("of two servers and two workers, one of each is killed in the middle of an ingest, and nothing is lost", async () => {
  const { catalogue, institute, collection, staff } = await smallCatalogue();
  const { user, password } = await addUser(catalogue, { login: "ed", name: "Editor", role: "editor", institute });
  const headers = {
    authorization: `Bearer ${(await issueCredential(catalogue, user, "token")).secret}`,
    "content-type": "application/octet-stream",
  };
  const [doomedServer, server, doomedWorker, worker] = await Promise.all([
    ...[1, 2].map(() => machine(catalogue, "serve", "--port", "0", "--no-worker")),
    ...[1, 2].map(() => machine(catalogue, "worker", "--lease", "3")),
  ]);
  const signedIn = await fetch(`${doomedServer.url}${API_PATH}/session`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ login: "ed", password }),
  });

  async function call({ url }, method, path, body) {
    const type = body && { "content-type": Buffer.isBuffer(body) ? headers["content-type"] : "application/json" };
    const reply = await fetch(`${url}${API_PATH}${path}`, {
      method,
      headers: { authorization: headers.authorization, ...type },
      body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    expect([path, reply.status]).toEqual([path, 200]);
    return path.endsWith("/file") ? reply.text() : reply.json();
  }
  const wizard = `/imports/${(await call(server, "POST", "/imports", {})).id}`;
  await call(doomedServer, "PUT", `${wizard}/files?name=gift/plates.csv`, Buffer.from("Title\nQuay\n"));
  const wanted = { selection: { ids: [collection] }, format: "jsonl" };
  const prepared = await call(doomedServer, "POST", "/exports", wanted);

  const scans = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((n) => scene(n, 2400, 1800).jpeg().toBuffer()));
  const address = ({ url }, n) => `${url}${API_PATH}/records/${collection}/scans?name=${n}.jpg`;
  const send = async (to, n) => (await fetch(address(to, n), { method: "POST", headers, body: scans[n] })).status;
  const halfSent = request(address(doomedServer, 0), { method: "POST", headers });
  const brokenOff = once(halfSent, "error");
  halfSent.write(scans[0].subarray(0, 5000));
  await doomedServer.untilAtWork();
  const killed = doomedWorker.untilAtWork().then(() => doomedWorker.end("SIGKILL"));
  const accepted = await Promise.all([1, 2, 3, 4, 5, 6, 7].map((n) => send(n % 2 ? doomedServer : server, n)));
  await Promise.all([doomedServer.end("SIGKILL"), killed, brokenOff]);
  expect(new Set([...accepted, await send(server, 0)])).toEqual(new Set([200]));

  await call(server, "POST", `${wizard}/check`, {});

  const isIdle = ({ counts }) => counts.waiting + counts.running === 0;
  await vi.waitUntil(() => getUploadJobs(catalogue).then(isIdle), { timeout: 90_000, interval: 200 });
  const { counts, jobs } = await getUploadJobs(catalogue);
  expect([counts.done, counts.failed, (await staff.search()).total]).toEqual([8, 0, 8]);
  expect(await catalogue.store.db.selectFrom("jobs").select("id").where("attempts", ">", 1).execute()).not.toEqual([]);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 8, unused: [] });
  for (const scan of scans)
    expect(await catalogue.store.files.stat(originalKey(hash("sha256", scan)))).toMatchObject({ bytes: scan.length });

  // The session, the import's file and the export came through the server that is gone, and the withdrawal is another process's.
  const cookie = signedIn.headers.get("set-cookie").split(";")[0];
  expect((await fetch(`${server.url}${API_PATH}/session`, { headers: { cookie } })).status).toBe(200);
  await vi.waitUntil(async () => !(await call(server, "GET", wizard)).working, { timeout: 90_000, interval: 200 });
  expect(await call(server, "GET", wizard)).toMatchObject({ failure: null, outcome: { created: 1 } });
  expect(await call(server, "GET", `/exports/${prepared.id}/file`)).toContain(collection);
  const tile = async () =>
    (await fetch(`${server.url}/iiif/image/${jobs[0].file}/0,0,512,512/max/0/default.jpg`)).status;
  await setApproved(catalogue, [jobs[0].item], true);
  expect(await tile()).toBe(200);
  await setApproved(catalogue, [collection], false);
  expect(await tile()).toBe(404);

  for (const each of [server, worker]) expect(await each.end("SIGTERM")).toEqual([0, null]);
}, 240_000);
