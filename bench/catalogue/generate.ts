// A catalogue of invented photographs as one CSV file, the same for the same size and seed.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { COMMON_WORD, capital, person, place, seededRandom, subject, WORDS, word, zipfRank } from "./vocabulary.ts";

/** The large collection holds all its items below one grouping, so that they can be moved as one. */
export const landmarks = { large: "Press agency archive", movable: "Agency negatives", wide: "Studio sittings" };
const DEPTH = 12;

/** How many items the large collection, the wide grouping and the deepest grouping hold. */
export const shapeOf = (items: number) => ({
  large: Math.min(100_000, Math.floor(items / 2)),
  wide: Math.min(50_000, Math.floor(items / 4)),
  deep: Math.min(1000, Math.floor(items / 20)),
});

const columns = [
  ...["Reference code", "Title", "Description", "Date", "Creator", "Depicted", "Subject", "Place", "Process"],
  ...["Dimensions", "Rights", "Embargo until", "Publish", "Collection", "Series", "Subseries", "Level", "Parent"],
];
type Row = Record<string, string>;

const processes = ["gelatin silver print", "gelatin dry plate negative", "albumen print", "cyanotype", "ambrotype"];
const sizes = ["9 x 12 cm", "13 x 18 cm", "6 x 6 cm", "18 x 24 cm", "24 x 36 mm", "10.5 x 6.3 cm"];
const rights = [
  "https://creativecommons.org/publicdomain/mark/1.0/",
  "https://creativecommons.org/licenses/by/4.0/",
  "http://rightsstatements.org/vocab/InC/1.0/",
];

function dateFrom(random: () => number): string {
  const year = 1850 + Math.floor((random() + random()) * 75);
  const upTo = (most: number) => String(1 + Math.floor(random() * most)).padStart(2, "0");
  const form = random();
  if (form < 0.35) return `${year}-${upTo(12)}-${upTo(28)}`;
  if (form < 0.65) return String(year);
  if (form < 0.85) return `c. ${year}`;
  return form < 0.95 ? `${year}-${year + 15}` : `${year - (year % 10)}s`;
}

function contentFrom(random: () => number): Row {
  const several = (least: number, most: number, make: (rank: number) => string, size: number) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, () => make(zipfRank(random, size)));
  const oneOf = (values: string[]) => values[zipfRank(random, values.length)] ?? "";
  const title = several(2, 6, word, WORDS);
  if (random() < 0.2) title.splice(1, 0, COMMON_WORD);
  return {
    Title: capital(title.join(" ")),
    Description: random() < 0.6 ? `${capital(several(6, 30, word, WORDS).join(" "))}.` : "",
    Date: dateFrom(random),
    Creator: person(zipfRank(random, 3000)),
    Depicted: random() < 0.25 ? several(1, 2, person, 20_000).join("; ") : "",
    Subject: several(1, 4, subject, 5000).join("; "),
    Place: place(zipfRank(random, 2000)),
    Process: oneOf(processes),
    Dimensions: oneOf(sizes),
    Rights: oneOf(rights),
    "Embargo until": random() < 0.01 ? "2190-01-01" : "",
    Publish: random() < 0.03 ? "no" : "yes",
  };
}

function hierarchyColumnsOf(n: number, items: number, random: () => number): Row {
  const { large, wide, deep } = shapeOf(items);
  if (n < large)
    return { Collection: landmarks.large, Series: landmarks.movable, Subseries: `Box ${1 + Math.floor(n / 400)}` };
  if (n < large + wide) return { Collection: "Portrait studio", Series: landmarks.wide };
  if (n < large + wide + deep) return { Collection: "Survey office", Parent: `SURVEY/${DEPTH}` };
  return { Collection: `${place(zipfRank(random, 60))} bequest`, Series: `Album ${1 + zipfRank(random, 40)}` };
}

export interface GeneratorOptions {
  seed?: number;
  /** What the reference codes begin with. Another makes rows that are new to the same catalogue. */
  prefix?: string;
}

function* generatedRows(items: number, { seed = 1, prefix = "PH" }: GeneratorOptions = {}): Generator<Row> {
  const random = seededRandom(seed);
  for (let level = 1; level <= DEPTH; level++) {
    yield {
      "Reference code": `SURVEY/${level}`,
      Title: `Survey, level ${level}`,
      Collection: "Survey office",
      Level: "grouping",
      Parent: level > 1 ? `SURVEY/${level - 1}` : "",
      Publish: "yes",
    };
  }
  for (let n = 0; n < items; n++) {
    const code = `${prefix}/${1 + Math.floor(n / 5000)}/${1 + (n % 5000)}`;
    yield { "Reference code": code, ...contentFrom(random), ...hierarchyColumnsOf(n, items, random) };
  }
}

export const writeCatalogue = (path: string, items: number, options?: GeneratorOptions) =>
  pipeline(generatedRows(items, options), stringify({ header: true, columns }), createWriteStream(path));
