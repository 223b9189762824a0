// A wrong guess could publish a private column, so a header must be known whole; anything else is kept staff-only.
import { yesOrNo } from "../../../model/lists/description.ts";
import { units } from "../../../model/lists/physical.ts";
import { readMeasures } from "../../../model/measures/read.ts";
import { tokens } from "../../../model/search/fold.ts";
import { fillerWords, headerWords } from "./headers.ts";
import type { Mapping, Rule } from "./mapping.ts";
import { levels, publicationWords } from "./placement.ts";
import { namedTargets, type TargetName, targetNamed } from "./targets.ts";
import { readTechnique } from "./technique.ts";

export interface Column {
  header: string;
  /** Filled cells from the first rows. */
  samples: string[];
}

interface Candidate {
  to: TargetName;
  /** Lower is likelier. */
  rank: number;
}

/** "Größe" may be typed "Groesse", and "File name" "filename". */
const squeezed = (words: string[]) => words.join("").replace(/([aou])e/g, "$1");
const wordsOf = (header: string) => tokens(header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/[º°]/g, "o "));
const listed = (list: string) => list.split(",").map(wordsOf);

const fillers = new Set(listed(fillerWords).flat());
const known = new Map<string, Candidate>();
for (const to of Object.keys(namedTargets) as TargetName[]) {
  for (const [rank, words] of listed(headerWords[to] ?? "").entries()) {
    if (!known.has(squeezed(words))) known.set(squeezed(words), { to, rank });
  }
}

const share = (samples: string[], test: (text: string) => unknown) =>
  samples.filter(test).length / (samples.length || 1);
const variety = (samples: string[]) => new Set(samples).size / (samples.length || 1);
const unitIn = (header: string) => wordsOf(header).slice(1).map(units.match).findLast(Boolean);

const STORAGE =
  /\b(box|shelf|drawer|room|cabinet|vault|store|storage|stack|folder|depot|regal|karton|schrank|magazin|raum|boite|etagere|reserve|doos|kast|plank|caja|estante|deposito)/;
const isFileName = (text: string) => /\.\w{2,5}$/.test(text) && !text.includes("://");

/** Headers that mean different things in different houses. The values decide. */
function byValues(words: string[], samples: string[]): TargetName | undefined {
  const name = words.join(" ");
  const [first, second] = [words.slice(0, 1), words.slice(1)].map((part) => known.get(squeezed(part))?.to);
  if (/^(location|locatie|localisation|ubicacion|localizacion)$/.test(name)) {
    if (share(samples, (text) => STORAGE.test(tokens(text).join(" "))) > 0.2) return "permanent location";
    return share(samples, (text) => /\d/.test(text)) < 0.2 ? "place" : undefined;
  }
  if (/^(format|formato|extent)$/.test(name)) {
    return share(samples, (text) => readMeasures(text).measures[0]?.width) > 0.5 ? "dimensions" : undefined;
  }
  if (/^(type|typ|tipo|soort)$/.test(name)) {
    return share(samples, (text) => readTechnique(text).process) > 0.5 ? "photographic type" : undefined;
  }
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
  grouping: (samples) => samples.length > 20 && variety(samples) > 0.9,
};

function candidateFor({ header, samples }: Column): Candidate | undefined {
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

/** Keywords are often parted by commas; but a comma is part of the term where something else parts them, or in a heading. */
const usesCommas = (samples: string[]) =>
  share(samples, (text) => text.includes(",")) > 5 * share(samples, (text) => /[;|\n[{]|--|, *\d{4}/.test(text));

function ruleFor(to: string, { header, samples }: Column): string | Rule {
  const unit = unitIn(header);
  if (unit && ["dimensions", "height", "width", "depth"].includes(to)) return { to, unit };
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

export function proposeMapping(columns: Column[]): Mapping {
  const creator = joinedCreator(columns);
  const candidates = columns.map((column) =>
    column === creator ? { to: "creator" as const, rank: 50 } : candidateFor(column),
  );
  const cost = (at: number) => (candidates[at]?.rank ?? 0) + (columns[at]?.samples.length ? 0 : 1000);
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

export const knowsHeader = (header: string) => candidateFor({ header, samples: [] }) !== undefined;
