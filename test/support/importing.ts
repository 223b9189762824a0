import sharp from "sharp";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { emptyCatalogue } from "./catalogue.ts";
import { file } from "./scratch.ts";

/** A small picture of one colour. */
export const picture = (background, format = "jpeg") =>
  sharp({ create: { width: 60, height: 40, channels: 3, background } })
    .toFormat(format)
    .toBuffer();

export const counts = ({ created, updated, unchanged, skipped }) => [created, updated, unchanged, skipped];

/** An empty catalogue, with a short way to import the lines of a CSV file and to find an item by its code. */
export async function importingCatalogue() {
  const made = await emptyCatalogue();
  return {
    ...made,
    load: (lines, options = {}, name = "plates.csv") =>
      importFiles(made.catalogue, [file(name, `${lines.join("\n")}\n`)], options),
    async byCode(code, kinds = ["collection", "grouping", "item"]) {
      return (await made.staff.search({ kinds }, { limit: 1000 })).hits.find((hit) => hit.code === code);
    },
  };
}
