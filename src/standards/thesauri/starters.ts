import type { Document } from "../../model/elements/by-kind.ts";
import { labelLanguages } from "../../model/lists/process-labels.ts";
import { type Scheme, schemes } from "../../model/lists/schemes.ts";
import { fold } from "../../model/search/fold.ts";
import { housings } from "./housings.ts";
import type { Line } from "./line.ts";
import { peopleAndWorks } from "./people-and-works.ts";
import { places } from "./places.ts";
import { substances } from "./substances.ts";

const lines: Record<Scheme, Line[]> = { ...substances, ...housings, ...peopleAndWorks, ...places };
const PREFIX = "urn:fototeca:starter:";

export const starterSchemes = Object.keys(schemes) as Scheme[];

export interface StarterTerm {
  document: Document<"concept"> & { uri: string; label: string };
  broader: StarterTerm | undefined;
}

export const isStarter = ({ uri }: Document<"concept">) => uri?.startsWith(PREFIX) ?? false;

/** What marks a concept as one of a scheme. Places have a type of their own, whichever gazetteer they come from. */
export const memberOf = (scheme: Scheme) =>
  scheme === "places" ? ({ type: "place" } as const) : ({ type: "term", scheme } as const);

const slug = (text: string) => fold(text).replace(/[^a-z0-9]+/g, "-");

function read(scheme: Scheme): StarterTerm[] {
  const above: StarterTerm[] = [];
  return lines[scheme].map((line) => {
    const depth = line.search(/[^>]/);
    const labels = line
      .slice(depth)
      .split("|")
      .flatMap((words, at) =>
        words.split(";").map((label, place) => ({
          label,
          language: labelLanguages[at],
          kind: place === 0 ? ("preferred" as const) : ("alternative" as const),
        })),
      );
    const label = labels[0]?.label ?? line;
    const document = { label, ...memberOf(scheme), uri: `${PREFIX}${slug(scheme)}:${slug(label)}`, labels };
    const term = { document, broader: above[depth - 1] };
    above[depth] = term;
    return term;
  });
}

const terms = new Map<Scheme, StarterTerm[]>();

/** A broader term comes before its narrower ones. */
export function starterTerms(scheme: Scheme): readonly StarterTerm[] {
  const known = terms.get(scheme) ?? read(scheme);
  terms.set(scheme, known);
  return known;
}

const spelling = (label: string) =>
  fold(label)
    .replace(/[\s-]+/g, " ")
    .trim();

/** The one starter term that a table's or a form's wording names, in any language. */
export function starterFor({ label = "", type, scheme }: Document<"concept">): StarterTerm | undefined {
  const name = type === "place" ? (scheme ?? "places") : type === "term" ? scheme : undefined;
  const known = starterSchemes.find((each) => each === name);
  const wanted = spelling(label);
  const found = (known ? starterTerms(known) : []).filter(({ document }) =>
    document.labels?.some((each) => spelling(each.label ?? "") === wanted),
  );
  return found.length === 1 ? found[0] : undefined;
}
