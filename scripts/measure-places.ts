// Measures the matching of places on real catalogues, a line a place and then the sums.
// Usage: npx tsx scripts/measure-places.ts tuning|held-out FOLDER_FOR_THE_INDEX FILE...
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { prepareImport } from "../src/catalogue/import/read/sources.ts";
import { withGazetteer } from "../src/catalogue/places/gazetteer.ts";
import { decodeAuthorityRef } from "../src/formats/import-source.ts";
import { kilometresBetween, type Position } from "../src/model/places/entry.ts";
import { matchPlace } from "../src/model/places/match.ts";
import { candidateRanker } from "../src/model/places/rank.ts";

const RIGHT_WITHIN_KM = 25;

const [share, folder, ...files] = process.argv.slice(2);
if ((share !== "tuning" && share !== "held-out") || !folder) {
  console.error("Usage: npx tsx scripts/measure-places.ts tuning|held-out FOLDER_FOR_THE_INDEX FILE...");
  process.exit(2);
}

const isHeldOut = (label: string) => createHash("sha256").update(label).digest().readUInt32BE() % 3 === 0;

/** The file's distinct places, each with the coordinates of the first row that names it. The matching never sees those. */
async function placesIn(file: string): Promise<Map<string, Position | undefined>> {
  const places = new Map<string, Position | undefined>();
  for (const source of (await prepareImport([file])).sources) {
    for await (const row of source.records()) {
      const document = "skipped" in row ? {} : row.toDocuments(row.level).document;
      for (const { place = "" } of ("places" in document && document.places) || []) {
        const named = decodeAuthorityRef(place);
        if (named?.kind !== "concept") continue;
        const { label = "", coordinates: at } = named.document;
        if (!places.has(label))
          places.set(label, at && { latitude: Number(at.latitude), longitude: Number(at.longitude) });
      }
    }
  }
  return places;
}

const sums = new Map<string, number>();
for (const file of files) {
  const places = await placesIn(file);
  await withGazetteer(folder, (gazetteer) => {
    const matches = [...places].map(([label, given]) => ({ label, given, ...matchPlace(label, gazetteer) }));
    const ranked = candidateRanker(matches, []);
    for (const { label, given, isClear, candidates } of matches) {
      if (isHeldOut(label) !== (share === "held-out")) continue;
      const [first] = ranked(candidates);
      const outcome = isClear ? "clear" : first ? "to choose" : "not found";
      const distance = given && first && kilometresBetween(given, first.entry);
      const verdict = distance === undefined ? "" : distance <= RIGHT_WITHIN_KM ? "right" : "wrong";
      const proposed = first ? `${first.isApproximate ? "near " : ""}${gazetteer.fullName(first.entry)}` : "";
      console.log([label, outcome, proposed, verdict].join("\t"));
      const key = given ? `${basename(file)}, with coordinates: ${outcome} ${verdict}` : `No coordinates: ${outcome}`;
      sums.set(key, (sums.get(key) ?? 0) + 1);
    }
  });
}
console.table(Object.fromEntries([...sums].sort()));
