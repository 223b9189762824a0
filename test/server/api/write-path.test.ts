import { expect, test, vi } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { writeAsStaff } from "../../../src/catalogue/access/staff-writes.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { retryOnStaleRevision } from "../../../src/catalogue/records/write/retry.ts";
import { StaleRevision } from "../../../src/problems/refusal.ts";
import { userOfBatch } from "../../../src/store/accounts/authorship.ts";
import { staffedCatalogue } from "../../support/api.ts";

const save = { kind: "save", label: "Added" } as const;

test("a change and its owner are written in one transaction", async () => {
  const { catalogue, as, collection } = await staffedCatalogue();
  const { db } = catalogue.store;
  const { user } = as.cataloguer;
  const write = vi.spyOn(catalogue.store, "write");
  const item = buildRecord({ kind: "item", parent: collection, document: {} });
  const batch = await writeAsStaff({ catalogue, user }, save, [item]);
  expect(await userOfBatch(db, batch)).toBe(user.id);
  expect(write).toHaveBeenCalledTimes(1);
});

test("a stale revision is tried again, five times at most", async () => {
  let attempts = 0;
  const staleUntil = (last) => async () => {
    if (++attempts < last) throw new StaleRevision("a", 1, 2);
    return attempts;
  };
  expect(await retryOnStaleRevision(staleUntil(3))).toBe(3);
  attempts = 0;
  await expect(retryOnStaleRevision(staleUntil(6))).rejects.toThrow(StaleRevision);
});

test("refusals and warnings carry a code and its parameters", async () => {
  const { as, add, collection, server } = await staffedCatalogue();
  const missing = await as.editor.send(recordsApi.get, { id: "none" });
  expect(missing.body).toMatchObject({ error: "NotFound", code: "no-such-record", params: { id: "none" } });
  const invalid = await as.editor.send(recordsApi.create, { kind: "film", document: {} });
  expect(invalid.body).toMatchObject({ code: "request-invalid", params: { fields: ["kind"] } });
  const headers = { "content-type": "application/json" };
  const broken = await server.inject({ method: "POST", url: "/api/v1/session", headers, payload: "{" });
  expect(broken.json()).toMatchObject({ code: "request-not-json", params: {} });

  const other = await add("item", collection, { code: "P1" });
  const twin = { kind: "item", parent: collection, document: { code: "P1" } } as const;
  const { warnings } = await as.editor.call(recordsApi.create, twin);
  expect(warnings).toMatchObject([{ code: "code-in-use", params: { code: "P1", other } }]);
  expect((await as.contributor.call(recordsApi.create, twin)).warnings).toEqual([]);
});
