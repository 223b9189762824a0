// Proposes coordinates for the places that have none, and saves those that a person has chosen.
import { MAX_PLACES_REVIEWED, type PlaceChoice, type PlaceProposal } from "../../api/places.ts";
import { geonamesIdIn, type Position } from "../../model/places/entry.ts";
import { GEONAMES_CREDIT, locatedAt } from "../../model/places/located.ts";
import { type Candidate, matchPlace, type PlaceMatch } from "../../model/places/match.ts";
import { candidateRanker } from "../../model/places/rank.ts";
import { labelOf } from "../../model/records/summary.ts";
import { compareNaturally } from "../../model/search/fold.ts";
import { coordinatesOf } from "../../model/stories/position.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { usedByInstitute } from "../authorities/staff-list.ts";
import { broaderPath, getThesaurusTree, type ThesaurusTree } from "../authorities/thesauri/tree.ts";
import { yieldToEventLoop } from "../concurrency.ts";
import { describeCount, withDocument } from "../records/write/edit.ts";
import { toGazetteerPlace } from "./complete.ts";
import { type OpenGazetteer, withGazetteer } from "./gazetteer.ts";

type PlaceRecord = StoredRecord & { kind: "concept" };

const MAX_CANDIDATES = 5;

const isPlace = (record: StoredRecord): record is PlaceRecord =>
  record.kind === "concept" && record.document.type === "place" && !record.document.structure && !record.removed;

/** Half a pair of coordinates is someone's work too. */
const isUnlocated = ({ document: { coordinates } }: PlaceRecord) => !coordinates?.latitude && !coordinates?.longitude;

async function placesInUse(staff: StaffContext): Promise<PlaceRecord[]> {
  const places = (await recordsBy(staff.catalogue.store.db, "kind", ["concept"])).filter(isPlace);
  const used = await usedByInstitute(staff, places);
  return places.filter(({ n }) => used.has(n));
}

export const countUnlocated = async (staff: StaffContext) => ({
  count: (await placesInUse(staff)).filter(isUnlocated).length,
});

function positionOf(place: PlaceRecord): Position[] {
  const coordinates = coordinatesOf(place);
  return coordinates ? [{ longitude: coordinates[0], latitude: coordinates[1] }] : [];
}

/** A place's own link to GeoNames settles it. Otherwise its broader places are read as part of its name. */
function matchRecord(place: PlaceRecord, gazetteer: OpenGazetteer, { terms }: ThesaurusTree): PlaceMatch {
  const linkedId = geonamesIdIn(place.document.geonames ?? place.document.uri ?? "");
  const entry = linkedId && gazetteer.entry(linkedId);
  if (entry) return { candidates: [{ entry: { ...entry, isMainName: true }, isApproximate: false }], isClear: true };
  const term = terms.get(place.id);
  const broader = term ? broaderPath(term).map(({ label }) => label) : [];
  const match = matchPlace([labelOf(place), ...broader.reverse()].join(", "), gazetteer);
  // It links to an entry that the gazetteer lacks, so whatever has its name is probably something else.
  return linkedId ? { ...match, isClear: false } : match;
}

/** The largest town is always offered, however far it lies from the other places. */
function shortlist(ranked: Candidate[]): Candidate[] {
  const [largest] = ranked.toSorted((a, b) => b.entry.population - a.entry.population);
  return ranked.filter((candidate, index) => index < MAX_CANDIDATES || candidate === largest);
}

async function proposeAll(places: PlaceRecord[], located: Position[], gazetteer: OpenGazetteer, tree: ThesaurusTree) {
  const matches: (PlaceMatch & { place: PlaceRecord })[] = [];
  for (const place of places) {
    matches.push({ ...matchRecord(place, gazetteer, tree), place });
    await yieldToEventLoop();
  }
  const ranked = candidateRanker(matches, located);
  const proposals = new Map<string, PlaceProposal>();
  for (const { place, isClear, ...match } of matches) {
    const best = shortlist(ranked(match.candidates));
    const key = best.length > 0 ? `${isClear} ${best.map((each) => [each.entry.id, each.isApproximate])}` : place.id;
    const proposal = proposals.get(key) ?? {
      places: [],
      isClear,
      candidates: best.map(({ entry, isApproximate }) => ({ ...toGazetteerPlace(gazetteer, entry), isApproximate })),
    };
    proposal.places.push({ id: place.id, label: labelOf(place) });
    proposals.set(key, proposal);
  }
  return [...proposals.values()];
}

export async function proposePlaces(staff: StaffContext) {
  const places = await placesInUse(staff);
  const unlocated = places.filter(isUnlocated).sort((a, b) => compareNaturally(labelOf(a), labelOf(b)));
  const total = unlocated.length;
  if (total === 0) return { total, proposals: [], credit: GEONAMES_CREDIT };
  const tree = await getThesaurusTree(staff.catalogue);
  const all = await withGazetteer(staff.catalogue.folder, (gazetteer) =>
    proposeAll(unlocated, places.flatMap(positionOf), gazetteer, tree),
  );
  return { total, proposals: firstToReview(all), credit: GEONAMES_CREDIT };
}

/** As many as one batch takes. Those without a candidate go last, or they would keep the others out for good. */
function firstToReview(proposals: PlaceProposal[]): PlaceProposal[] {
  const orderOf = ({ isClear, candidates }: PlaceProposal) => (isClear ? 0 : candidates.length > 0 ? 1 : 2);
  let room = MAX_PLACES_REVIEWED;
  return proposals
    .toSorted((a, b) => orderOf(a) - orderOf(b))
    .flatMap((proposal) => {
      const places = proposal.places.slice(0, room);
      room -= places.length;
      return places.length > 0 ? [{ ...proposal, places }] : [];
    });
}

export async function locatePlaces(staff: StaffContext, { choices }: { choices: PlaceChoice[] }) {
  const choicesById = new Map(choices.map((choice) => [choice.id, choice]));
  const records = await requireReadable(staff, [...choicesById.keys()]);
  const changes = await withGazetteer(staff.catalogue.folder, (gazetteer) =>
    records.flatMap((record) => {
      if (!isPlace(record)) throw new Refusal(problem("not-a-place", { label: labelOf(record) }));
      const choice = choicesById.get(record.id);
      if (!choice || !isUnlocated(record)) return [];
      const entry = gazetteer.entry(choice.geonamesId);
      if (!entry) throw new NotFound(problem("no-such-gazetteer-entry", { id: String(choice.geonamesId) }));
      const near = choice.isApproximate ? gazetteer.fullName(entry) : undefined;
      return [withDocument(record, locatedAt(record.document, entry, near))];
    }),
  );
  const label = `Put ${describeCount(changes)} on the map`;
  return { batch: await writeAsStaff(staff, { kind: "bulk edit", label }, changes), count: changes.length };
}
