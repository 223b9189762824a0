import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { staffReader } from "../../src/catalogue/records/read/reader.ts";
import { picture } from "./importing.ts";
import { file, scratch } from "./scratch.ts";

/** Imports two items, each with a photograph and the same scan. `load` imports the same files again. */
export async function importTwins(catalogue) {
  const images = scratch();
  for (const name of ["T1.jpg", "T2.jpg"]) writeFileSync(join(images, name), await picture("#876"));
  const table = file("twins.csv", "Reference code,Title,Inscriptions\nT1,Quay,Stamp\nT2,Harbour,Label\n");
  const load = () => importFiles(catalogue, [table], { images, collection: "Harbour views", approve: true });
  await load();
  return { load, items: async () => (await staffReader(catalogue).search({ sort: "code" })).hits };
}
