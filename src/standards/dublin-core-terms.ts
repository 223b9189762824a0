// What every Dublin Core crosswalk gives: terms that can be written as simple or as qualified Dublin Core.
import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";

type SimpleName =
  | "title"
  | "creator"
  | "subject"
  | "description"
  | "publisher"
  | "contributor"
  | "date"
  | "type"
  | "format"
  | "identifier"
  | "source"
  | "language"
  | "relation"
  | "coverage"
  | "rights";

/** The DCMI terms in use, each with the element that carries its value in simple Dublin Core. */
export const refinements = {
  alternative: "title",
  spatial: "coverage",
  temporal: "coverage",
  isPartOf: "relation",
  hasPart: "relation",
  hasFormat: "relation",
  isReferencedBy: "relation",
  license: "rights",
  created: "date",
  modified: "date",
  rightsHolder: "rights",
  provenance: "description",
} as const satisfies Record<string, SimpleName>;

type Refinement = keyof typeof refinements;
export type DcTermName = SimpleName | Refinement;

export const isRefinement = (name: DcTermName): name is Refinement => name in refinements;

/** A value is words in a language or follows an encoding scheme: DCMI's schema forbids both at once. */
type DcTermOptions = (
  | { language?: string; scheme?: never }
  | { scheme: "URI" | "DCMIType" | "W3CDTF" | "IMT" | "LCSH"; language?: never }
) & { /** Left out of simple Dublin Core, where it would mislead. */ qualifiedOnly?: true };

export type DcTerm = { name: DcTermName; value: string } & DcTermOptions;

/** One term, or none where there is no value. */
export const dcTerm = (name: DcTermName, value: string | null | undefined, options: DcTermOptions = {}): DcTerm[] =>
  value ? [{ name, value, ...options }] : [];

/** The addresses of records and images. Images have none in an export made without a site. */
export interface CrosswalkLinks {
  record(id: string): string;
  thumbnail(file: string): string | undefined;
  preview?(file: string): string | undefined;
  /** The largest size that the public gets. */
  research?(file: string): string | undefined;
}

/** A staff view may be passed, so a crosswalk must read no staff-only element. */
export type Crosswalk = (view: View<DescribedKind>, links: CrosswalkLinks) => DcTerm[];

export type ItemMapping = (view: View<"item">, links: CrosswalkLinks) => DcTerm[];

/** For a standard that describes only single images. Collections and groupings use `fallback`. */
export const itemCrosswalk =
  (fallback: Crosswalk, mappings: readonly ItemMapping[]): Crosswalk =>
  (view, links) =>
    view.kind === "item" ? mappings.flatMap((mapping) => mapping(view, links)) : fallback(view, links);
