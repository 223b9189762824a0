// Finds the entries of a gazetteer that a written place may mean, and says whether that is in doubt.
import { type Areas, areasOf, isDistrict } from "./areas.ts";
import { type GazetteerEntry, isTown, kilometresBetween, type NamedEntry, placeKey } from "./entry.ts";
import { cutsOf, readPlace } from "./parts.ts";

export interface Gazetteer {
  areas: Areas;
  /** The entries with a name whose `placeKey` this is, the most populous first. */
  named(key: string): NamedEntry[];
}

export interface Candidate {
  entry: NamedEntry;
  /** The text says more than the entry's name, such as a street, so the entry is only near the place. */
  isApproximate: boolean;
}

export interface PlaceMatch {
  candidates: Candidate[];
  /** There is one candidate, and nothing speaks against it. Only the text decides this. */
  isClear: boolean;
}

/** A smaller place is never taken for the town that the rest of a text lies in. */
const TOWN_POPULATION = 15_000;
/**
 * A smaller town needs its region or country named, since a square or an unlisted village may have its name.
 * A city is offered even where the text puts it in another country, since borders move.
 */
const CITY_POPULATION = 100_000;
/** How far a quarter or building may lie from the centre of the town that is named with it. */
const TOWN_RADIUS_KM = 25;
/** Nearer than this, two entries of one name are one place, such as a town and its municipality. */
const SAME_PLACE_KM = 8;
/** Of two parts that are both towns, the one that is this many times as large is the town, and the other its street. */
const DOMINANT_RATIO = 10;

interface Part {
  key: string;
  entries: NamedEntry[];
  /** The areas of this name. */
  areas: readonly string[];
}

interface Reading extends Candidate {
  part: Part;
  /** How many of the other parts name something that the entry lies in. */
  confirmations: number;
  isContradicted: boolean;
  /** The part may mean a region or country, as in "United States--Ohio". */
  mayBeArea: boolean;
}

const widerAreasOf = ({ areas }: Part) => areas.filter((code) => !isDistrict(code));
const liesIn = (entry: GazetteerEntry, areas: readonly string[]) => areasOf(entry).some((code) => areas.includes(code));

function toPart(text: string, gazetteer: Gazetteer): Part {
  const key = placeKey(text);
  return { key, entries: gazetteer.named(key), areas: gazetteer.areas.codesNamed(text) };
}

function toAreaPart(text: string, gazetteer: Gazetteer): Part {
  const part = toPart(text, gazetteer);
  return { ...part, entries: part.entries.filter(({ featureClass }) => featureClass === "A") };
}

const isKnown = ({ entries, areas }: Part) => entries.length > 0 || areas.length > 0;

/** Cuts a part that names nothing into a town and its area, or into a city and its quarter, as "Paris 12". */
function cutUnknown(text: string, gazetteer: Gazetteer): Part[] {
  const whole = toPart(text, gazetteer);
  if (isKnown(whole)) return [whole];
  for (const [beginning, end] of cutsOf(text)) {
    const town = toPart(beginning, gazetteer);
    const rest = toPart(end, gazetteer);
    const isInArea = town.entries.some((entry) => liesIn(entry, widerAreasOf(rest)));
    const isCity = town.entries.some(({ population }) => population >= CITY_POPULATION);
    const isQuarter = text[beginning.length] === "-" || /^\d{1,2}e?$/.test(end);
    if (isInArea || (isCity && isQuarter)) return [town, rest];
  }
  return [whole];
}

/** The town that a place is named with must be larger than the place, or a city would lie in its own quarter. */
const liesAtTown = (entry: GazetteerEntry, { entries }: Part) =>
  entries.some(
    (town) => isTown(town) && town.population > entry.population && kilometresBetween(town, entry) < TOWN_RADIUS_KM,
  );

/** Whether the part names a region or country that agrees with the other parts. Two states never agree. */
function fitsAsArea(part: Part, others: Part[]): boolean {
  const agree = (a: string, b: string) => a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
  const otherAreas = others.map(widerAreasOf).filter((codes) => codes.length > 0);
  return widerAreasOf(part).some((code) => otherAreas.every((codes) => codes.some((other) => agree(code, other))));
}

/** "Berlin" and "Zürich" mean the town. "Mexico", "New York" and "Quebec" are as likely the country or the state. */
function givesNameToRegion(entry: NamedEntry, part: Part): boolean {
  const [country, region] = areasOf(entry);
  if (part.areas.includes(country) || country === "US" || country === "CA") return false;
  return entry.isMainName && part.areas.includes(region) && entry.population >= TOWN_POPULATION;
}

function readAs(entry: NamedEntry, part: Part, others: Part[]): Reading {
  const unconfirming = others.filter((other) => !liesIn(entry, other.areas) && !liesAtTown(entry, other));
  const unexplained = unconfirming.filter((other) => other.key !== part.key);
  const isTownName = part.entries.some((each) => givesNameToRegion(each, part));
  return {
    entry,
    part,
    confirmations: others.length - unconfirming.length,
    isApproximate: unexplained.length > 0,
    isContradicted: unexplained.some((other) => widerAreasOf(other).length > 0),
    mayBeArea: entry.featureClass !== "A" && !isTownName && fitsAsArea(part, others),
  };
}

function isWorthOffering({ entry, isContradicted, mayBeArea, isApproximate }: Reading): boolean {
  const isCity = entry.population >= CITY_POPULATION;
  if (mayBeArea) return isCity && !isContradicted && !isApproximate;
  return isCity || !isContradicted;
}

/** Keeps those that pass, unless none does. */
function preferring(readings: Reading[], passes: (reading: Reading) => boolean): Reading[] {
  const passing = readings.filter(passes);
  return passing.length > 0 ? passing : readings;
}

/** Whether `other` leaves no reason to offer `reading` too. */
function outweighs(other: Reading, reading: Reading): boolean {
  const [strong, weak] = [other.entry, reading.entry];
  if (other.part.key !== reading.part.key) {
    return strong.population >= Math.max(TOWN_POPULATION, DOMINANT_RATIO * weak.population);
  }
  const isLarger = (strong.population - weak.population || weak.id - strong.id) > 0;
  const goesFirst = isTown(strong) === isTown(weak) ? isLarger : isTown(strong);
  const distance = kilometresBetween(strong, weak);
  if (strong.isMainName === weak.isMainName) return distance < SAME_PLACE_KM && goesFirst;
  // New York City lists "Manhattan" among its names.
  const isItsBorough = distance < TOWN_RADIUS_KM && strong.population >= TOWN_POPULATION;
  if (strong.isMainName) return isTown(strong) && (strong.population > weak.population || isItsBorough);
  // "Wien" is the town Vienna before it is the municipality Wien.
  return distance < SAME_PLACE_KM && isTown(strong) && !isTown(weak);
}

export function matchPlace(text: string, gazetteer: Gazetteer): PlaceMatch {
  const { parts: written, areaParts, isNearby, isDoubtful } = readPlace(text);
  const parts = written.flatMap((part) =>
    areaParts.includes(part) ? toAreaPart(part, gazetteer) : cutUnknown(part, gazetteer),
  );
  const all = parts.flatMap((part) => {
    const others = parts.filter((other) => other !== part);
    return part.entries.map((entry) => readAs(entry, part, others));
  });

  const fitting = preferring(all.filter(isWorthOffering), (each) => !each.isContradicted && !each.mayBeArea);
  const mostConfirmations = Math.max(0, ...fitting.map(({ confirmations }) => confirmations));
  const confirmed = fitting.filter(({ confirmations }) => confirmations === mostConfirmations);
  const distinct = [...new Map(confirmed.map((reading) => [reading.entry.id, reading])).values()];
  const best = preferring(distinct, (reading) => !distinct.some((other) => outweighs(other, reading)));

  const [only, second] = best;
  const isSupported = only && (only.confirmations > 0 || only.entry.population >= CITY_POPULATION);
  return {
    candidates: best.map(({ entry, isApproximate }) => ({ entry, isApproximate: isApproximate || isNearby })),
    isClear: Boolean(isSupported && !second && !isDoubtful && !only.isContradicted && !only.mayBeArea),
  };
}
