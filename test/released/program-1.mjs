// A program written against the first release: its library, its command line and its API. It is never changed.
// Usage: node program-1.mjs CATALOGUE EMPTY_FOLDER, where the catalogue holds the records of fixtures/format-1.
import { deepEqual, equal, match, ok, rejects } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeElements, NotFound, openCatalogue, Refusal, readDate, StaleRevision, UndoBlocked } from "fototeca";

const [folder, work] = process.argv.slice(2);
const PASSWORD = "a new invented password";

const packageFile = new URL("../../package.json", import.meta.url);
const bin = fileURLToPath(new URL(JSON.parse(readFileSync(packageFile, "utf8")).bin.fototeca, packageFile));
const command = (args, input) => spawnSync(process.execPath, [bin, "-c", folder, ...args], { input, encoding: "utf8" });
const json = (...args) => JSON.parse(command([...args, "--json"]).stdout);
const titlesOf = ({ hits }) => hits.map(({ title }) => title);

function tryCommandLine() {
  const found = json("search", "quay", "--public", "--from", "1900", "--to", "1910", "--sort", "code", "--limit", "5");
  const [{ kind, code, date }] = found.hits;
  deepEqual([found.total, kind, code, date.edtf, date.earliest], [1, "item", "P/1", "1904~", "1904-01-01"]);
  deepEqual(found.facets.subject.map(({ label }) => label).sort(), ["boats", "cranes"]);

  const table = join(work, "more.csv");
  writeFileSync(table, "No;Caption;When\nM/1;Lighthouse;31.02.1902\n");
  const mapping = join(work, "mapping.json");
  writeFileSync(mapping, JSON.stringify({ columns: { No: "reference code", Caption: "title", When: "date" } }));
  const report = json("import", table, "--mapping", mapping, "--collection", "More", "--approve");
  deepEqual([report.created, report.updated, report.unchanged, report.skipped], [1, 0, 0, 0]);
  deepEqual([report.images.attached, report.images.unmatched], [0, 0]);
  const { severity, source, row, message } = report.problems.find(({ field }) => field === "When");
  deepEqual([severity, source, row], ["warning", "more.csv", 2]);
  match(message, /31\.02\.1902/);
  equal(command(["undo", report.batch]).status, 0);
  equal(json("search", "lighthouse").total, 0);

  equal(json("date", "June 1905").edtf, "1905-06");
  match(command(["export", "--format", "mrk", "--public"]).stdout, /=245 .*Quay at Łódź/);
  deepEqual([command(["undo", "nothing"]).status, command(["search", "--no-such-flag"]).status], [1, 2]);
  equal(command(["user", "reset", "keeper", "--password-stdin"], PASSWORD).status, 0);
}

async function tryLibrary(catalogue) {
  deepEqual(titlesOf(await catalogue.public.search()), ["Quay at Łódź"]);
  const query = { text: "cranes", kinds: ["item"], sort: "code", descending: true };
  deepEqual(titlesOf(await catalogue.staff.search(query, { limit: 5 })), ["Withdrawn crane", "Quay at Łódź"]);

  const [collection] = (await catalogue.staff.search({ kinds: ["collection"] })).hits;
  const { record, batch } = await catalogue.create({ kind: "item", parent: collection.id, document: { title: "A" } });
  const { id, revision } = record;
  await catalogue.update({ id, revision, document: { title: "Jetty" } }, { author: "A program" });
  await rejects(catalogue.update({ id, revision, document: {} }), (error) => {
    return error instanceof StaleRevision && error.id === id && error.basedOn === 1 && error.current === 2;
  });
  await rejects(catalogue.undo(batch), UndoBlocked);
  await rejects(catalogue.undo("nothing"), NotFound);
  await catalogue.approve([id]);
  equal((await catalogue.public.view(id)).title, "Jetty");
  equal((await catalogue.history(id)).length, 3);
  await catalogue.remove([id]);
  ok((await catalogue.verify()).ok);

  equal(new Refusal("A program's own words").message, "A program's own words");
  equal(new NotFound("No such plate").message, "No such plate");
  ok(new StaleRevision("a", 1, 2) instanceof Refusal);
  equal(readDate("um 1865").edtf, "1865~");
  equal(typeof readDate("31.02.1902").problem, "string");
  ok(describeElements().some(({ path }) => path === "item.title"));
}

async function tryApi(url) {
  const headers = { "content-type": "application/json", "x-fototeca-request": "1" };
  async function send(method, path, body) {
    const reply = await fetch(`${url}/api/v1${path}`, { method, headers, body: body && JSON.stringify(body) });
    return { status: reply.status, cookie: reply.headers.get("set-cookie"), ...(await reply.json()) };
  }
  deepEqual(titlesOf(await send("GET", "/public/search?text=quay")), ["Quay at Łódź"]);
  equal((await send("GET", "/search")).error, "NotSignedIn");
  headers.cookie = (await send("POST", "/session", { login: "keeper", password: PASSWORD })).cookie.split(";")[0];
  const { secret } = await send("POST", "/account/tokens", { label: "A program" });
  Object.assign(headers, { cookie: "", authorization: `Bearer ${secret}` });

  const [collection] = (await send("GET", "/search?kind=collection")).hits;
  const [ferry] = (await send("GET", "/search?text=ferry")).hits;
  const { view } = await send("POST", "/records", { kind: "item", parent: collection.id, document: { title: "Pier" } });
  const edit = { revision: 1, document: { title: "The pier" } };
  deepEqual((await send("PUT", `/records/${view.id}`, edit)).warnings, []);
  const stale = await send("PUT", `/records/${view.id}`, edit);
  deepEqual([stale.status, stale.error, typeof stale.message], [409, "StaleRevision", "string"]);

  const selection = { ids: [view.id] };
  equal((await send("POST", "/records/move", { selection: { ids: [ferry.id] }, parent: collection.id })).status, 200);
  const { batch } = await send("POST", "/records/approve", { selection });
  match(await (await fetch(`${url}/records/${view.id}`)).text(), /The pier/);
  equal((await send("POST", `/batches/${batch}/undo`, {})).status, 200);
  equal((await send("GET", `/public/records/${view.id}`)).status, 404);
  match(await (await fetch(`${url}/oai?verb=ListRecords&metadataPrefix=oai_dc`)).text(), /Quay at Łódź/);
}

tryCommandLine();
const catalogue = await openCatalogue(folder);
try {
  await tryLibrary(catalogue);
  await tryApi((await catalogue.serve({ port: 0 })).url);
} finally {
  await catalogue.close();
}
console.log("All of it works.");
