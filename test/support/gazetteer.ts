import { join } from "node:path";
import { writeIndex } from "../../src/catalogue/places/gazetteer-files.ts";

/** A line of a GeoNames dump. `areas` is as "US.ID.057". */
export function dumpLine(id, names, latitude, longitude, areas, population, feature = "P.PPL") {
  const [name, ...others] = names.split("|");
  const [country, region = "", district = ""] = areas.split(".");
  const where = [latitude, longitude, ...feature.split("."), country, "", region, district, "", ""];
  return [id, name, name, others.join(), ...where, population, "", "100", "Etc/UTC", "2030-01-01"].join("\t");
}

const towns = [
  dumpLine(1, "Moscow|Moskau|Москва", 55.75, 37.62, "RU.48", 10_000_000),
  dumpLine(2, "Moscow", 46.73, -117, "US.ID.057", 25_000),
  dumpLine(3, "Boise", 43.61, -116.2, "US.ID.001", 230_000),
  dumpLine(4, "Frankfurt am Main", 50.12, 8.68, "DE.05", 650_000),
];

/** Stands a few towns in for the 200,000, which take seconds to index. */
export const indexFewTowns = ({ folder }) =>
  writeIndex(join(folder, "gazetteer", "towns-1.cache"), {
    name: "towns.txt",
    chunks: () => [towns.join("\n")],
  });
