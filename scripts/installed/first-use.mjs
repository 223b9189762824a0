// What a new user does in the browser, by the same requests: set-up, and the import of a table with a scan.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { PLATES, trySite } from "./site.mjs";

const KEEPER = { instituteName: "Musée", name: "Keeper", login: "keeper", password: "an invented password" };

function apiAt(origin) {
  let cookie = "";
  return async (method, path, body) => {
    const isFile = Buffer.isBuffer(body);
    const headers = { cookie, "x-fototeca-request": "1" };
    if (body) headers["content-type"] = isFile ? "application/octet-stream" : "application/json";
    const reply = await fetch(`${origin}/api/v1${path}`, {
      method,
      headers,
      body: isFile ? body : JSON.stringify(body),
    });
    const text = await reply.text();
    assert.ok(reply.ok, `${method} ${path} gave ${reply.status}: ${text}`);
    cookie = reply.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return JSON.parse(text);
  };
}

async function runTask(api, id, task) {
  let session = await api("POST", `/imports/${id}/${task}`, {});
  while (session.working) {
    await sleep(200);
    session = await api("GET", `/imports/${id}`);
  }
  assert.equal(session.failure, null);
  return session.outcome;
}

export async function tryFirstUse(setupLink, scan) {
  const { origin, hash } = new URL(setupLink);
  const api = apiAt(origin);
  await api("POST", "/setup", { secret: hash.slice(1), ...KEEPER });
  const { id } = await api("POST", "/imports", {});
  await api("PUT", `/imports/${id}/files?name=plates.csv`, Buffer.from(PLATES));
  await api("PUT", `/imports/${id}/files?name=${encodeURIComponent("scans d'été/GP-1.jpg")}`, readFileSync(scan));
  await api("PUT", `/imports/${id}/choices`, { choices: { collection: "Plates", approve: true } });
  await runTask(api, id, "check");
  const { created, scans } = await runTask(api, id, "run");
  assert.deepEqual([created, scans.attached], [1, 1]);
  await trySite(origin);
}
