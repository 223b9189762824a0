import type { View } from "../../model/gate/view.ts";
import type { Translator } from "../words/languages.ts";

/** The indexes, by their addresses, with the facets whose values each lists. */
export const browseIndexes = {
  names: ["creator", "name", "platemark"],
  subjects: ["subject", "classification"],
  places: ["place"],
  works: ["work"],
} as const;

export type BrowseIndex = keyof typeof browseIndexes;
export const browseIndexNames = ["names", "subjects", "places", "works"] as const;

/** The public view of an unapproved concept has no type, so that concept is in no index. */
export function browseIndexFor(view: View): BrowseIndex | undefined {
  if (view.kind === "actor") return "names";
  if (view.kind === "work") return "works";
  if (view.kind !== "concept") return undefined;
  const { type, scheme } = view.document;
  if (type === "place" || scheme === "places") return "places";
  return type === "subject" || type === "classification" ? "subjects" : undefined;
}

const singular = { names: "name", subjects: "subject", places: "place", works: "work" } as const;

export function kindName(view: View, { words }: Translator): string {
  if (view.kind === "collection" || view.kind === "grouping" || view.kind === "item") return words[view.kind];
  const indexName = browseIndexFor(view);
  return indexName ? words.facets[singular[indexName]] : words.term;
}
