import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { publicReader, staffReader } from "../../src/catalogue/records/read/reader.ts";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { createRecord, updateRecord } from "../../src/catalogue/records/write/edit.ts";
import { newPlace } from "./places.ts";
import { afterFile } from "./tidy.ts";

/** An empty catalogue, with a clock that the test moves and short ways to write and read. */
export async function emptyCatalogue(start = "2030-06-01T12:00:00Z", place = newPlace()) {
  let time = Date.parse(start);
  const { where, files } = await place;
  const catalogue = await openCatalogue(where, { files, now: () => new Date(time) });
  afterFile(() => catalogue.close());
  return {
    catalogue,
    staff: staffReader(catalogue),
    visitor: publicReader(catalogue),
    /** Moves the clock on. */
    wait(seconds) {
      time += seconds * 1000;
    },
    /** Adds a record, approved unless told otherwise, and gives its id. */
    async add(kind, parent, document, approved = true) {
      return (await createRecord(catalogue, { kind, parent, document, approved }, { author: "tester" })).record.id;
    },
    /** Changes some elements of a record, or with `more` its parent or approval, and gives the batch. */
    async edit(id, elements, more = {}) {
      const { revision, document } = await getRecord(catalogue, id);
      return (await updateRecord(catalogue, { id, revision, document: { ...document, ...elements }, ...more })).batch;
    },
  };
}

/** The same with an approved institute and collection. */
export async function smallCatalogue(start, place) {
  const made = await emptyCatalogue(start, place);
  const institute = await made.add("institute", null, { name: "Harbour Museum" });
  const collection = await made.add("collection", institute, { title: "Harbour views", code: "HV" });
  return { ...made, institute, collection };
}

/** The titles that a search finds, in order. */
export const titles = async (reader, query) =>
  (await reader.search(typeof query === "string" ? { text: query } : query, { limit: 1000 })).hits.map(
    (hit) => hit.title,
  );
