// A wrong guess could publish a private column, so a header must be known whole; anything else is kept staff-only.
import { type Standard, standards } from "../../../model/elements/declare.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { units } from "../../../model/lists/physical.ts";
import { readMeasures } from "../../../model/measures/read.ts";
import { CHECK_HEADER } from "../round-trip/check.ts";
import { type Field, fieldNumbered } from "./field-names.ts";
import { squeezed, wordsOf } from "./header-words.ts";
import { fillerWords, headerWords } from "./headers.ts";
import type { Mapping, Rule } from "./mapping.ts";
import { MEASURES } from "./physical-targets.ts";
import { levels, publicationWords, stepsOf } from "./placement.ts";
import { holdsContact, isAddressHeader, isContactHeader, isShelfMark, mayBeStorage } from "./privacy.ts";
import { fieldNamed, fieldsOfColumns } from "./standard-columns.ts";
import { namedTargets, type TargetName, targetNamed } from "./targets.ts";
import { readTechnique } from "./technique.ts";

export interface Column {
  header: string;
  /** Filled cells from the first rows. */
  samples: string[];
}

interface Candidate {
  to: string;
  /** Lower is likelier. */
  rank: number;
}

const listed = (list: string) => list.split(",").map(wordsOf);

const fillers = new Set(listed(fillerWords).flat());
const known = new Map<string, Candidate & { to: TargetName }>();
for (const to of Object.keys(namedTargets) as TargetName[]) {
  for (const [rank, words] of listed(headerWords[to] ?? "").entries()) {
    if (!known.has(squeezed(words))) known.set(squeezed(words), { to, rank });
  }
}

const share = (samples: string[], test: (text: string) => unknown) =>
  samples.filter(test).length / (samples.length || 1);
const variety = (samples: string[]) => new Set(samples).size / (samples.length || 1);
const unitIn = (header: string) => wordsOf(header).slice(1).map(units.match).findLast(Boolean);

const isFileName = (text: string) => /\.\w{2,5}$/.test(text) && !text.includes("://");

function isCitation(text: string): boolean {
  const steps = stepsOf({ text });
  return steps.length > 1 && steps.every((step) => levels.match(/^(\p{L}[\p{L}-]*) \S*\d\S*$/u.exec(step)?.[1] ?? ""));
}

/** Headers that mean different things in different houses. The values decide. */
function byValues(words: string[], samples: string[]): TargetName | undefined {
  const name = words.join(" ");
  const [first, second] = [words.slice(0, 1), words.slice(1)].map((part) => known.get(squeezed(part))?.to);
  if (/^(location|locatie|localisation|ubicacion|localizacion)$/.test(name)) {
    if (share(samples, mayBeStorage) > 0.2) return "permanent location";
    return share(samples, (text) => /\d/.test(text)) < 0.2 ? "place" : undefined;
  }
  if (/^(format|formato|extent)$/.test(name)) {
    return share(samples, (text) => readMeasures(text).measures[0]?.width) > 0.5 ? "dimensions" : undefined;
  }
  if (/^(type|typ|tipo|soort)$/.test(name)) {
    return share(samples, (text) => readTechnique(text).process) > 0.5 ? "photographic type" : undefined;
  }
  const mayCite = /^(citations?|archival citation)$/.test(name) || known.get(squeezed(words))?.to === "reference code";
  if (mayCite && share(samples, isCitation) > 0.8) return "hierarchy";
  if (known.get(squeezed(words))?.to === "place" && share(samples, isShelfMark) > 0.2) return "permanent location";
  if (name === "bestand" && share(samples, isFileName) > 0.5) return "file";
  if ([first, second].includes("title") && [first, second].includes("collection")) {
    return variety(samples) > 0.5 && first === "title" ? "title" : "collection";
  }
  return first === "description" && second === "comments" ? "description" : undefined;
}

/** A column whose values cannot be what its name suggests. */
const misfits: Partial<Record<TargetName, (samples: string[]) => boolean>> = {
  file: (samples) => share(samples, (text) => text.includes("://")) > 0.5,
  level: (samples) => share(samples, levels.match) < 0.5,
  publish: (samples) => share(samples, (text) => yesOrNo.match(text) ?? publicationWords.match(text)) < 0.5,
  "date is approximate": (samples) => share(samples, yesOrNo.match) < 0.5,
  "date day": (samples) => share(samples, (text) => /^\d\d?\.?$/.test(text)) < 0.5,
  grouping: (samples) => samples.length > 20 && variety(samples) > 0.9,
};

/** In characters. A longer header is a sentence, and trying every part of it would take minutes. */
const LONGEST_NAME = 200;

function candidateFor({ header, samples }: Column): Candidate | undefined {
  if (header.length > LONGEST_NAME) return undefined;
  // "Photo #" is a number, though "Photo" is a file.
  const numbered = /\p{L}\.? ?#$/u.test(header) && candidateFor({ header: `${header.slice(0, -1)} no`, samples });
  if (numbered) return numbered;
  const words = wordsOf(header);
  const unit = unitIn(header);
  const core = words.filter((word) => !/^\d+$/.test(word) && !(unit && units.match(word)));
  const decided = byValues(core, samples);
  if (decided) return { to: decided, rank: 50 };
  // Fillers come off one at a time from either end: "TitMainTitle", "Photographer name".
  for (let dropped = 0; dropped < core.length; dropped++) {
    for (let start = 0; start <= dropped; start++) {
      const end = core.length - (dropped - start);
      if (![...core.slice(0, start), ...core.slice(end)].every((word) => fillers.has(word))) continue;
      const found = known.get(squeezed(core.slice(start, end)));
      if (!found || (samples.length > 0 && misfits[found.to]?.(samples))) continue;
      if (found.to === "file" && dropped > 0 && share(samples, isFileName) < 0.5) continue;
      return { to: found.to, rank: found.rank + dropped * 2 + words.length - core.length };
    }
  }
  return undefined;
}

/** The usual targets that keep something from the public. No standard's name takes a column away from them. */
const GUARDED = ["comments", "permanent location", "donor", "restriction", "embargo until", "publish"];
const TELLING_HEADERS = 3;

/** The standard of which the table has several field names that mean nothing otherwise. */
function standardOf(columns: Column[]): Standard | undefined {
  const strange = columns.filter(({ header }) => wordsOf(header).length > 1 && !hasUsualMeaning(header));
  if (strange.length < TELLING_HEADERS) return undefined;
  const counts = standards.map((standard) => strange.filter((column) => fieldNamed(column, standard)).length);
  const most = Math.max(...counts);
  return most >= TELLING_HEADERS ? standards[counts.indexOf(most)] : undefined;
}

/** A name that the standard prints goes before a header's usual meaning, unless that keeps the column from the public. */
function outranks({ official, element }: Field, usual: Candidate, { header, samples }: Column): boolean {
  if (!official) return false;
  // A grouping's "Location" is where its contents are stored, whatever the values look like.
  if (element.staffOnly && /^(collection|grouping)\./.test(element.path)) return true;
  if (GUARDED.includes(usual.to)) return false;
  return /^Collection: /i.test(header) || !byValues(wordsOf(header), samples);
}

function candidateIn(field: Field | undefined, column: Column): Candidate | undefined {
  const usual = candidateFor(column);
  if (!field || field.to === usual?.to) return usual;
  if (usual && !fieldNumbered(column.header) && !outranks(field, usual, column)) return usual;
  const mayHoldContact = field.element.staffOnly || field.element.path.startsWith("institute.");
  if (!mayHoldContact && share(column.samples, holdsContact) > 0.1) return undefined;
  // Only a column that is headed "reference code" or "title" outright goes before it.
  return { to: field.to, rank: 0.5 };
}

/** Keywords are often parted by commas; but a comma is part of the term where something else parts them, or in a heading. */
const usesCommas = (samples: string[]) =>
  share(samples, (text) => text.includes(",")) > 5 * share(samples, (text) => /[;|\n[{]|--|, *\d{4}/.test(text));

function ruleFor(to: string, { header, samples }: Column): string | Rule {
  const unit = unitIn(header);
  if (unit && MEASURES.includes(to)) return { to, unit };
  return ["subject", "classification", "language"].includes(to) && usesCommas(samples) ? { to, separator: "," } : to;
}

/** Where a table joins in its artists' own table, their name stands under a plain "full name". */
function joinedCreator(columns: Column[]): Column | undefined {
  const hasArtistId = columns.some(({ header }) =>
    /^(artist|creator|photographer) id$/.test(wordsOf(header).join(" ")),
  );
  return hasArtistId
    ? columns.find(({ header }) => /^(full|display) name$/.test(wordsOf(header).join(" ")))
    : undefined;
}

const NAMING = ["creator", "depicted", "name", "copyright holder", "place", "subject"];

/** What a column's neighbours, and its values, take back of what its header suggests. */
function amongOthers(found: Candidate | undefined, column: Column, names: string[][], all: (Candidate | undefined)[]) {
  if (!found) return undefined;
  const words = wordsOf(column.header);
  if (NAMING.includes(found.to) && share(column.samples, holdsContact) > 0.1) return undefined;
  if (found.to === "place" && isAddressHeader(words) && names.some(isContactHeader)) return undefined;
  // Beside "date modified" it is the record that was created, and in our own time.
  const isOfRecord = words.includes("created") && names.some((name) => /modified|updated/.test(name.join()));
  if (found.to === "date" && isOfRecord && share(column.samples, (text) => /\b20\d\d\b/.test(text)) > 0.95)
    return undefined;
  const isCited = found.to === "reference code" && words.includes("id") && all.some((each) => each?.to === "hierarchy");
  return isCited ? { ...found, to: "key" } : found;
}

/** `named`: the standard of the profile that the rows will stand under, where that is known. */
export function proposeMapping(given: Column[], named?: Standard): Mapping {
  // The catalogue's own table means what its headers say, whatever the values look like.
  const isOwn = given.some(({ header }) => header.toLowerCase() === CHECK_HEADER);
  const columns = isOwn ? given.map(({ header }) => ({ header, samples: [] })) : given;
  const creator = joinedCreator(columns);
  const standard = isOwn ? undefined : (named ?? standardOf(columns));
  // A SEPIADES number means the same under every profile.
  const fields = standard
    ? fieldsOfColumns(columns, standard, hasUsualMeaning)
    : columns.map(({ header }) => fieldNumbered(header));
  const alone = columns.map((column, at) => {
    if (column === creator) return { to: "creator", rank: 50 };
    return candidateIn(fields[at], column);
  });
  const names = columns.map(({ header }) => wordsOf(header));
  const candidates = columns.map((column, at) => amongOthers(alone[at], column, names, alone));
  const costs = columns.map(({ samples }, at) => {
    // An accession number that many rows share is no code where another column tells them apart.
    const isShared = candidates[at]?.to === "reference code" && variety(samples) < 0.7;
    return (candidates[at]?.rank ?? 0) + (isShared ? 500 : 0) + (samples.length > 0 ? 0 : 2000);
  });
  const cost = (at: number) => costs[at] ?? 0;
  const isBeaten = (at: number) =>
    candidates.some(
      (other, it) => other?.to === candidates[at]?.to && (cost(it) < cost(at) || (cost(it) === cost(at) && it < at)),
    );

  const entries = columns.map((column, at): [string, string | Rule] => {
    const to = candidates[at]?.to;
    if (column.header.includes(".") && targetNamed(column.header)) return [column.header, column.header];
    if (!to) return [column.header, "keep"];
    if (targetNamed(to)?.many || !isBeaten(at)) return [column.header, ruleFor(to, column)];
    return [column.header, to === "title" ? "other title" : to === "photographic type" ? "material" : "keep"];
  });
  return { columns: Object.fromEntries(entries) };
}

const hasUsualMeaning = (header: string) => candidateFor({ header, samples: [] }) !== undefined;

export const knowsHeader = (header: string) => hasUsualMeaning(header) || fieldNumbered(header) !== undefined;
