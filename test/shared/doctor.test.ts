import { expect, test } from "vitest";
import { examineInstallation } from "../../src/catalogue/doctor/doctor.ts";
import { readStatistics } from "../../src/catalogue/overview/statistics.ts";
import { site } from "../site/support.ts";
import { sharedPlace } from "../support/places.ts";

async function codesOf(address) {
  const { checks } = await examineInstallation(address, { minFree: 0, environment: {} });
  return checks.map(({ code }) => code).slice(0, 3);
}

test("the doctor and the metrics read PostgreSQL and a bucket", async () => {
  const { catalogue, scan, add, collection } = await site();
  await scan(await add("item", collection, { title: "Quay" }), { width: 60, height: 40 });
  expect(await codesOf(catalogue.address)).toEqual(["doctor-database-answers", "doctor-files-ok", "doctor-disk-ok"]);
  const { records, outbox } = await readStatistics(catalogue);
  expect(records).toContainEqual({ kind: "item", state: "approved", count: 1 });
  expect(outbox).toEqual({ waiting: 0, failed: 0 });

  await catalogue.store.files.remove("fototeca.id");
  expect(await codesOf(catalogue.address)).toContain("bucket-marker-missing");
});

test("the doctor makes no catalogue in an empty database", async () => {
  const { where } = await sharedPlace();
  for (const _run of [1, 2]) expect(await codesOf(where)).toContain("doctor-no-catalogue");
});
