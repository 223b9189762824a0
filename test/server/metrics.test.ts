import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { scansApi } from "../../src/api/scans.ts";
import { recordAttempt } from "../../src/catalogue/backup/state.ts";
import { createServer } from "../../src/server/server.ts";
import { textOf } from "../docs/pages.ts";
import { staffedCatalogue } from "../support/api.ts";
import { picture } from "../support/importing.ts";
import { describeNeeding } from "../support/needs.ts";

const TOKEN = "an-invented-metrics-token";
const environment = { FOTOTECA_METRICS_TOKEN: TOKEN };
const scrape = (server, token = TOKEN) =>
  server.inject({ url: "/metrics", headers: { authorization: `Bearer ${token}` } });

const PARSER = `
import json, sys
from prometheus_client.parser import text_string_to_metric_families as parse
print(json.dumps([{"name": s.name, **s.labels, "value": s.value} for f in parse(sys.stdin.read()) for s in f.samples if s.value == s.value]))`;

/** Debian's Python, which has Debian's modules. */
const parse = (input) => JSON.parse(execFileSync("/usr/bin/python3", ["-c", PARSER], { input }));

test("metrics are off by default, and otherwise need their own token", async () => {
  const { server, catalogue } = await staffedCatalogue({ environment });
  expect((await server.inject("/metrics")).statusCode).toBe(401);
  expect((await scrape(server, `${TOKEN}x`)).statusCode).toBe(401);
  expect((await scrape(server)).headers["content-type"]).toMatch(/^text\/plain; version=0.0.4/);

  const plain = await createServer(catalogue, { environment: {} });
  expect((await scrape(plain)).statusCode).toBe(404);
  await plain.close();
  await expect(createServer(catalogue, { environment: { FOTOTECA_METRICS_TOKEN: "short" } })).rejects.toThrow("16");
});

describeNeeding(["python3-prometheus-client"], "read by Prometheus's parser", () => {
  test("they count requests by route, records and the queue, and hold nobody's text", async () => {
    const { server, catalogue, add, as, collection } = await staffedCatalogue({ environment });
    const id = await add("item", collection, { title: "MARKER" });
    await add("item", collection, { title: "MARKER" }, false);
    await as.editor.call(scansApi.upload, { id, name: "MARKER.jpg" }, await picture("grey"));
    for (const url of [`/records/${id}`, `/records/${id}?q=MARKER`, "/records/MARKER", "/MARKER"])
      await server.inject(url);

    await recordAttempt(catalogue, "backup", {
      at: "1970-01-02T00:00:00Z",
      isFinished: true,
      failure: null,
      faults: [],
    });

    const { body } = await scrape(server);
    expect(body).not.toMatch(new RegExp(`MARKER|${id}|${TOKEN}`));
    const samples = parse(body);
    const requests = "fototeca_http_request_duration_seconds_count";
    expect(samples).toEqual(
      expect.arrayContaining([
        { name: requests, method: "GET", route: "/records/:id", status: "200", value: 2 },
        { name: requests, method: "any", route: "none", status: "404", value: expect.any(Number) },
        { name: "fototeca_database_up", value: 1 },
        { name: "fototeca_last_success_timestamp_seconds", task: "backup", value: 86_400 },
        { name: "fototeca_last_success_timestamp_seconds", task: "fixity", value: 0 },
        { name: "fototeca_records", kind: "item", state: "approved", value: 1 },
        { name: "fototeca_records", kind: "item", state: "draft", value: 1 },
        { name: "fototeca_scan_jobs", state: "waiting", value: 1 },
        { name: "fototeca_outbox_messages", state: "failed", value: 0 },
      ]),
    );
    expect(samples.find(({ name }) => name === "process_resident_memory_bytes").value).toBeGreaterThan(1e7);
    const declared = body.match(/(?<=^# TYPE )fototeca_\w+/gm);
    expect(
      textOf("docs/server/operations.md")
        .match(/(?<=^\| `)fototeca_\w+/gm)
        .sort(),
    ).toEqual(declared.sort());
  });

  test("a database that fails leaves its figures out, and says so", async () => {
    const { server, catalogue } = await staffedCatalogue({ environment });
    await scrape(server);
    await catalogue.store.write((db) => db.schema.dropTable("jobs").execute());
    server.log.level = "silent";
    const samples = parse((await scrape(server)).body);
    expect(samples).toContainEqual({ name: "fototeca_database_up", value: 0 });
    expect(samples.map(({ name }) => name)).not.toContain("fototeca_records");
  });
});
