// A wrong guess could publish a private column, so a header must be known whole; anything else is kept staff-only.

import { type Standard, standards } from "../../../model/elements/declare.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { units } from "../../../model/lists/physical.ts";
import { readMeasures } from "../../../model/measures/read.ts";
import { problem } from "../../../problems/problem.ts";
import { readTechnique } from "../../common/technique.ts";
import type { ColumnProposal, TableProposal } from "../proposal/proposal.ts";
import { CHECK_HEADER } from "../round-trip/checksum.ts";
import { withAccessColumns } from "./access-columns.ts";
import { fillerWords, headerSynonyms } from "./header-synonyms.ts";
import { headerKey, headerTokens } from "./header-tokens.ts";
import { type Mapping, type MappingRule, toMappingRule } from "./mapping.ts";
import { MEASURE_TARGETS } from "./physical-targets.ts";
import { levelWords, publicationWords, splitHierarchyPath } from "./placement.ts";
import { containsContactDetails, isAddressHeader, isContactHeader, isShelfMark, mayBeStorage } from "./privacy.ts";
import type { SampledColumn } from "./sampled-column.ts";
import { fieldNamed, fieldsOfColumns } from "./standard-columns.ts";
import { fieldNumbered, type StandardField } from "./standard-fields.ts";
import { namedTargets, type TargetName, targetNamed } from "./targets.ts";

export type { SampledColumn };

interface Candidate {
  to: string;
  /** Lower is likelier. */
  rank: number;
}

const parseSynonyms = (list: string) => list.split(",").map(headerTokens);

const fillers = new Set(parseSynonyms(fillerWords).flat());
const targetsByHeader = new Map<string, Candidate & { to: TargetName }>();
for (const to of Object.keys(namedTargets) as TargetName[]) {
  for (const [rank, words] of parseSynonyms(headerSynonyms[to] ?? "").entries()) {
    if (!targetsByHeader.has(headerKey(words))) targetsByHeader.set(headerKey(words), { to, rank });
  }
}

const fractionMatching = (samples: string[], test: (text: string) => unknown) =>
  samples.filter(test).length / (samples.length || 1);
const distinctFraction = (samples: string[]) => new Set(samples).size / (samples.length || 1);
const unitIn = (header: string) => headerTokens(header).slice(1).map(units.match).findLast(Boolean);

const isFileName = (text: string) => /\.\w{2,5}$/.test(text) && !text.includes("://");

function isCitation(text: string): boolean {
  const steps = splitHierarchyPath({ text });
  return (
    steps.length > 1 && steps.every((step) => levelWords.match(/^(\p{L}[\p{L}-]*) \S*\d\S*$/u.exec(step)?.[1] ?? ""))
  );
}

/** Headers that mean different things in different institutes. The values decide. */
function targetFromValues(words: string[], samples: string[]): TargetName | undefined {
  const name = words.join(" ");
  const [first, second] = [words.slice(0, 1), words.slice(1)].map((part) => targetsByHeader.get(headerKey(part))?.to);
  if (/^(location|locatie|localisation|ubicacion|localizacion)$/.test(name)) {
    if (fractionMatching(samples, mayBeStorage) > 0.2) return "permanent location";
    return fractionMatching(samples, (text) => /\d/.test(text)) < 0.2 ? "place" : undefined;
  }
  if (/^(format|formato|extent)$/.test(name)) {
    return fractionMatching(samples, (text) => readMeasures(text).measures[0]?.width) > 0.5 ? "dimensions" : undefined;
  }
  if (/^(type|typ|tipo|soort)$/.test(name)) {
    return fractionMatching(samples, (text) => readTechnique(text).process) > 0.5 ? "photographic type" : undefined;
  }
  const mayCite =
    /^(citations?|archival citation)$/.test(name) || targetsByHeader.get(headerKey(words))?.to === "reference code";
  if (mayCite && fractionMatching(samples, isCitation) > 0.8) return "hierarchy";
  if (targetsByHeader.get(headerKey(words))?.to === "place" && fractionMatching(samples, isShelfMark) > 0.2)
    return "permanent location";
  if (name === "bestand" && fractionMatching(samples, isFileName) > 0.5) return "file";
  if ([first, second].includes("title") && [first, second].includes("collection")) {
    return distinctFraction(samples) > 0.5 && first === "title" ? "title" : "collection";
  }
  return first === "description" && second === "comments" ? "description" : undefined;
}

/** A column whose values cannot be what its name suggests. */
const valueMismatchTests: Partial<Record<TargetName, (samples: string[]) => boolean>> = {
  file: (samples) => fractionMatching(samples, (text) => text.includes("://")) > 0.5,
  level: (samples) => fractionMatching(samples, levelWords.match) < 0.5,
  publish: (samples) => fractionMatching(samples, (text) => yesOrNo.match(text) ?? publicationWords.match(text)) < 0.5,
  "date is approximate": (samples) => fractionMatching(samples, yesOrNo.match) < 0.5,
  "date day": (samples) => fractionMatching(samples, (text) => /^\d\d?\.?$/.test(text)) < 0.5,
  grouping: (samples) => samples.length > 20 && distinctFraction(samples) > 0.9,
};

/** In characters. A longer header is a sentence, and trying every part of it would take minutes. */
const LONGEST_NAME = 200;

function candidateFor({ header, samples }: SampledColumn): Candidate | undefined {
  if (header.length > LONGEST_NAME) return undefined;
  // "Photo #" is a number, though "Photo" is a file.
  const numbered = /\p{L}\.? ?#$/u.test(header) && candidateFor({ header: `${header.slice(0, -1)} no`, samples });
  if (numbered) return numbered;
  const words = headerTokens(header);
  const unit = unitIn(header);
  const core = words.filter((word) => !/^\d+$/.test(word) && !(unit && units.match(word)));
  const decided = targetFromValues(core, samples);
  if (decided) return { to: decided, rank: 50 };
  // Fillers come off one at a time from either end: "TitMainTitle", "Photographer name".
  for (let dropped = 0; dropped < core.length; dropped++) {
    for (let start = 0; start <= dropped; start++) {
      const end = core.length - (dropped - start);
      if (![...core.slice(0, start), ...core.slice(end)].every((word) => fillers.has(word))) continue;
      const found = targetsByHeader.get(headerKey(core.slice(start, end)));
      if (!found || (samples.length > 0 && valueMismatchTests[found.to]?.(samples))) continue;
      if (found.to === "file" && dropped > 0 && fractionMatching(samples, isFileName) < 0.5) continue;
      return { to: found.to, rank: found.rank + dropped * 2 + words.length - core.length };
    }
  }
  return undefined;
}

/** The usual targets that keep something from the public. No standard's name takes a column away from them. */
const PRIVATE_TARGETS = ["comments", "permanent location", "donor", "restriction", "embargo until", "publish"];
const MIN_STANDARD_HEADERS = 3;

/** The standard of which the table has several field names that mean nothing otherwise. */
function detectStandard(columns: SampledColumn[]): Standard | undefined {
  const unrecognised = columns.filter(({ header }) => headerTokens(header).length > 1 && !hasUsualMeaning(header));
  if (unrecognised.length < MIN_STANDARD_HEADERS) return undefined;
  const counts = standards.map((standard) => unrecognised.filter((column) => fieldNamed(column, standard)).length);
  const most = Math.max(...counts);
  return most >= MIN_STANDARD_HEADERS ? standards[counts.indexOf(most)] : undefined;
}

/** A name that the standard prints goes before a header's usual meaning, unless that keeps the column from the public. */
function outranks(
  { official, element }: StandardField,
  generic: Candidate,
  { header, samples }: SampledColumn,
): boolean {
  if (!official) return false;
  // A grouping's "Location" is where its contents are stored, whatever the values look like.
  if (element.staffOnly && /^(collection|grouping)\./.test(element.path)) return true;
  if (PRIVATE_TARGETS.includes(generic.to)) return false;
  return /^Collection: /i.test(header) || !targetFromValues(headerTokens(header), samples);
}

function candidateInStandard(field: StandardField | undefined, column: SampledColumn): Candidate | undefined {
  const generic = candidateFor(column);
  if (!field || field.to === generic?.to) return generic;
  if (generic && !fieldNumbered(column.header) && !outranks(field, generic, column)) return generic;
  const mayHoldContact = field.element.staffOnly || field.element.path.startsWith("institute.");
  if (!mayHoldContact && fractionMatching(column.samples, containsContactDetails) > 0.1) return undefined;
  // Only a column that is headed "reference code" or "title" outright goes before it.
  return { to: field.to, rank: 0.5 };
}

/** Keywords are often separated by commas. A comma belongs to the term where the column has another separator, or in a heading. */
const usesCommas = (samples: string[]) =>
  fractionMatching(samples, (text) => text.includes(",")) >
  5 * fractionMatching(samples, (text) => /[;|\n[{]|--|, *\d{4}/.test(text));

function ruleFor(to: string, { header, samples }: SampledColumn): string | MappingRule {
  const unit = unitIn(header);
  if (unit && MEASURE_TARGETS.includes(to)) return { to, unit };
  return ["subject", "classification", "language"].includes(to) && usesCommas(samples) ? { to, separator: "," } : to;
}

/** Where a table joins in its artists' own table, their name stands under a plain "full name". */
function joinedCreator(columns: SampledColumn[]): SampledColumn | undefined {
  const hasArtistId = columns.some(({ header }) =>
    /^(artist|creator|photographer) id$/.test(headerTokens(header).join(" ")),
  );
  return hasArtistId
    ? columns.find(({ header }) => /^(full|display) name$/.test(headerTokens(header).join(" ")))
    : undefined;
}

const NAME_TARGETS = ["creator", "depicted", "name", "copyright holder", "place", "subject"];

/** Drops a guess from the header where the column's values or its neighbours speak against it. */
function reviseByOtherColumns(
  found: Candidate | undefined,
  column: SampledColumn,
  names: string[][],
  all: (Candidate | undefined)[],
) {
  if (!found) return undefined;
  const words = headerTokens(column.header);
  if (NAME_TARGETS.includes(found.to) && fractionMatching(column.samples, containsContactDetails) > 0.1)
    return undefined;
  if (found.to === "place" && isAddressHeader(words) && names.some(isContactHeader)) return undefined;
  // Beside "date modified", a recent "date created" is that of the record, not of the picture.
  const isOfRecord = words.includes("created") && names.some((name) => /modified|updated/.test(name.join()));
  if (found.to === "date" && isOfRecord && fractionMatching(column.samples, (text) => /\b20\d\d\b/.test(text)) > 0.95)
    return undefined;
  const isCited = found.to === "reference code" && words.includes("id") && all.some((each) => each?.to === "hierarchy");
  return isCited ? { ...found, to: "key" } : found;
}

/** `named`: the standard of the profile that the rows will stand under, where that is known. */
export function proposeMapping(given: SampledColumn[], named?: Standard): Mapping {
  // The catalogue's own table means what its headers say, whatever the values look like.
  const isFototecaExport = given.some(({ header }) => header.toLowerCase() === CHECK_HEADER);
  const columns = isFototecaExport ? given.map(({ header }) => ({ header, samples: [] })) : given;
  const creator = joinedCreator(columns);
  const standard = isFototecaExport ? undefined : (named ?? detectStandard(columns));
  // A SEPIADES number means the same under every profile.
  const fields = standard
    ? fieldsOfColumns(columns, standard, hasUsualMeaning)
    : columns.map(({ header }) => fieldNumbered(header));
  const independentCandidates = columns.map((column, at) => {
    if (column === creator) return { to: "creator", rank: 50 };
    return candidateInStandard(fields[at], column);
  });
  const names = columns.map(({ header }) => headerTokens(header));
  const candidates = columns.map((column, at) =>
    reviseByOtherColumns(independentCandidates[at], column, names, independentCandidates),
  );
  const costs = columns.map(({ samples }, at) => {
    // An accession number that many rows share is no code where another column tells them apart.
    const isShared = candidates[at]?.to === "reference code" && distinctFraction(samples) < 0.7;
    return (candidates[at]?.rank ?? 0) + (isShared ? 500 : 0) + (samples.length > 0 ? 0 : 2000);
  });
  const cost = (at: number) => costs[at] ?? 0;
  const hasBetterColumn = (at: number) =>
    candidates.some(
      (other, it) => other?.to === candidates[at]?.to && (cost(it) < cost(at) || (cost(it) === cost(at) && it < at)),
    );

  const entries = columns.map((column, at): [string, string | MappingRule] => {
    const to = candidates[at]?.to;
    if (column.header.includes(".") && targetNamed(column.header)) return [column.header, column.header];
    if (!to) return [column.header, "keep"];
    if (targetNamed(to)?.allowsManyColumns || !hasBetterColumn(at)) return [column.header, ruleFor(to, column)];
    return [column.header, to === "title" ? "other title" : to === "photographic type" ? "material" : "keep"];
  });
  return { columns: Object.fromEntries(entries) };
}

export function proposeColumns(columns: SampledColumn[], { standard }: { standard?: Standard } = {}): TableProposal {
  const mapping = withAccessColumns(proposeMapping(columns, standard), columns);
  const proposals = columns.map(({ header }): ColumnProposal => {
    const suggested = toMappingRule(mapping.columns[header] ?? "keep");
    return suggested.to === "keep"
      ? { header, outcome: "unknown", suggested: null, reason: problem("column-not-understood") }
      : { header, outcome: "sure", suggested, reason: problem("column-by-header") };
  });
  return { system: null, columns: proposals };
}

const hasUsualMeaning = (header: string) => candidateFor({ header, samples: [] }) !== undefined;

export const isKnownHeader = (header: string) => hasUsualMeaning(header) || fieldNumbered(header) !== undefined;
