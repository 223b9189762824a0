// Takes a place apart as catalogues write it: "Moscow, Idaho", "United States--Ohio--Dayton", "Toronto (Ont.)".
import { continents } from "./area-names.ts";
import { placeKey } from "./entry.ts";

export interface WrittenPlace {
  parts: string[];
  /** The parts that are said to be no town, as in "New York (State)". */
  areaParts: string[];
  /** "Near Boise" */
  isNearby: boolean;
  /** "Boise?" */
  isDoubtful: boolean;
}

const SEPARATORS = /--|\s-\s|[,;:/|>()[\]—–]/;
const NEARBY =
  /^(?:near|vicinity of|outside|bei|nahe|umgebung von|bij|nabij|près de|environs de|cerca de)\s+|\s+(?:vicinity|region|area|umgebung)$|^(?:vicinity|near)$/i;
const KIND_OF_TOWN = /^(?:city of|town of|village of|stadt|gemeinde|gemeente|ville de)\s+|^([A-Z]{1,2}-)?\d{4,5}\s+/i;
const TOWN_QUALIFIER = /^(city|town|village|stadt|gemeinde|dorf|stad|dorp|ville|commune|hameau|ciudad)$/i;
const AREA_QUALIFIER =
  /^(state|province|county|republic|kanton|canton|land|bundesland|kreis|provincie|département|région|pays|provincia)$/i;
const MAX_PARTS = 8;
const continentKeys = new Set(continents.split("|").map(placeKey));

export function readPlace(text: string): WrittenPlace {
  const written = text.split(SEPARATORS, MAX_PARTS).map((part) => part.replaceAll("?", "").trim());
  const named = written
    .map((part) => part.replace(NEARBY, "").replace(KIND_OF_TOWN, ""))
    .filter((part) => /\p{L}/u.test(part) && !continentKeys.has(placeKey(part)));
  const parts = named.filter((part) => !TOWN_QUALIFIER.test(part) && !AREA_QUALIFIER.test(part));
  const areaParts = named.filter((_, index) => AREA_QUALIFIER.test(named[index + 1] ?? ""));
  return { parts, areaParts, isNearby: written.some((part) => NEARBY.test(part)), isDoubtful: text.includes("?") };
}

const MAX_WORDS = 6;

/** The ways to cut a part in two, for "Dayton Ohio" or "Leipzig-Gohlis". The longest beginning comes first. */
export function cutsOf(part: string): [string, string][] {
  const gaps = [...part.matchAll(/[\s-]+/g)].slice(0, MAX_WORDS).reverse();
  return gaps.map((gap) => [part.slice(0, gap.index), part.slice(gap.index + gap[0].length)]);
}
