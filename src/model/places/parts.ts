// Takes a place apart as catalogues write it: "Moscow, Idaho", "United States--Ohio--Dayton", "Toronto (Ont.)".
import { continents } from "./area-names.ts";
import { placeKey } from "./entry.ts";

export interface WrittenPlace {
  parts: string[];
  /** "Near Boise" */
  isNearby: boolean;
  /** "Boise?" */
  isDoubtful: boolean;
}

const SEPARATORS = /--|\s-\s|[,;:/|>()[\]—–]/;
const NEARBY =
  /^(?:near|vicinity of|outside|bei|nahe|umgebung von|bij|nabij|près de|environs de|cerca de)\s+|\s+(?:vicinity|region|area|umgebung)$|^(?:vicinity|near)$/i;
const KIND_OF_TOWN = /^(?:city of|town of|village of|stadt|gemeinde|gemeente|ville de)\s+|^\d{4,5}\s+/i;
const MAX_PARTS = 8;
const continentKeys = new Set(continents.split("|").map(placeKey));

export function readPlace(text: string): WrittenPlace {
  const written = text.split(SEPARATORS, MAX_PARTS).map((part) => part.replaceAll("?", "").trim());
  const parts = written
    .map((part) => part.replace(NEARBY, "").replace(KIND_OF_TOWN, ""))
    .filter((part) => /\p{L}/u.test(part) && !continentKeys.has(placeKey(part)));
  return { parts, isNearby: written.some((part) => NEARBY.test(part)), isDoubtful: text.includes("?") };
}

const MAX_WORDS = 6;

/** The ways to cut a part in two, for "Dayton Ohio" or "Leipzig-Gohlis". The longest beginning comes first. */
export function cutsOf(part: string): [string, string][] {
  const gaps = [...part.matchAll(/[\s-]+/g)].slice(0, MAX_WORDS).reverse();
  return gaps.map((gap) => [part.slice(0, gap.index), part.slice(gap.index + gap[0].length)]);
}
