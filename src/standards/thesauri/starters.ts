import type { Document } from "../../model/elements/by-kind.ts";
import { labelLanguages } from "../../model/lists/process-labels.ts";
import { type Scheme, schemes } from "../../model/lists/schemes.ts";
import { memoize } from "../../model/memoize.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { foldText } from "../../model/search/fold.ts";
import { housings } from "./housings.ts";
import type { StarterTermLine } from "./line.ts";
import { peopleAndWorks } from "./people-and-works.ts";
import { places } from "./places.ts";
import { substances } from "./substances.ts";

const lines: Record<Scheme, StarterTermLine[]> = { ...substances, ...housings, ...peopleAndWorks, ...places };
const PREFIX = "urn:fototeca:starter:";

export const starterSchemes = Object.keys(schemes) as Scheme[];

export interface StarterTerm {
  document: Document<"concept"> & { uri: string; label: string };
  broader: StarterTerm | undefined;
}

export const isStarterTerm = ({ uri }: Document<"concept">) => uri?.startsWith(PREFIX) ?? false;

/** What marks a concept as one of a scheme. Places have a type of their own, whichever gazetteer they come from. */
export const schemeMembership = (scheme: Scheme) =>
  scheme === "places" ? ({ type: "place" } as const) : ({ type: "term", scheme } as const);

const slug = (text: string) => foldText(text).replace(/[^a-z0-9]+/g, "-");

function parseScheme(scheme: Scheme): StarterTerm[] {
  const latestAtDepth: StarterTerm[] = [];
  return lines[scheme].map((line) => {
    const depth = line.search(/[^>]/);
    const labels = line
      .slice(depth)
      .split("|")
      .flatMap((words, index) =>
        words.split(";").map((label, position) => ({
          label,
          language: labelLanguages[index],
          kind: position === 0 ? ("preferred" as const) : ("alternative" as const),
        })),
      );
    const label = labels[0]?.label ?? line;
    const document = { label, ...schemeMembership(scheme), uri: `${PREFIX}${slug(scheme)}:${slug(label)}`, labels };
    const term = { document, broader: latestAtDepth[depth - 1] };
    latestAtDepth[depth] = term;
    return term;
  });
}

const terms = new Map<Scheme, StarterTerm[]>();

/** A broader term comes before its narrower ones. */
export function starterTerms(scheme: Scheme): readonly StarterTerm[] {
  const known = terms.get(scheme) ?? parseScheme(scheme);
  terms.set(scheme, known);
  return known;
}

const normaliseLabel = (label: string) =>
  foldText(label)
    .replace(/[\s-]+/g, " ")
    .trim();

const termsByLabel = memoize((all: readonly StarterTerm[]) => {
  const byLabel = new Map<string, StarterTerm[]>();
  for (const term of all) {
    const labels = new Set(term.document.labels?.map(({ label = "" }) => normaliseLabel(label)));
    for (const label of labels) addToMultimap(byLabel, label, term);
  }
  return byLabel;
});

/** The one starter term that a table's or a form's wording names, in any language. */
export function findStarterTerm({ label = "", type, scheme }: Document<"concept">): StarterTerm | undefined {
  if (type !== "place" && type !== "term") return undefined;
  const name = type === "place" ? (scheme ?? "places") : scheme;
  const known = starterSchemes.find((each) => each === name);
  const found = (known && termsByLabel(starterTerms(known)).get(normaliseLabel(label))) ?? [];
  return found.length === 1 ? found[0] : undefined;
}
