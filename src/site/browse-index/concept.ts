import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { firstHits } from "../paging.ts";
import type { Translator } from "../words/languages.ts";

const MAX_NARROWER = 200;

const isInLanguage = (language: string) => (each: { language?: string }) =>
  each.language?.toLowerCase().split(/[-_]/)[0] === language;

/** Only preferred and alternative labels. A label without a kind, as in an unapproved concept, may be a hidden one. */
export function otherLabelsOf({ document }: View<"concept">, heading: string, { language }: Translator): string[] {
  const shown = document.labels?.filter(({ kind }) => kind === "preferred" || kind === "alternative") ?? [];
  const labels = [...shown.filter(isInLanguage(language)), ...shown].map(({ label }) => label);
  return [...new Set([document.label, ...labels])].flatMap((label) => (label && label !== heading ? [label] : []));
}

/** The concept's notes in the visitor's language, else in English, else all. Editorial notes are left out. */
export function definitionOf({ document }: View<"concept">, { language }: Translator): string {
  const notes = document.notes?.filter(({ kind }) => kind !== "editorial note" && kind !== "change note") ?? [];
  const chosen =
    [notes.filter(isInLanguage(language)), notes.filter(isInLanguage("en"))].find((some) => some.length > 0) ?? notes;
  return chosen.map(({ note }) => note).join("\n\n");
}

/** The narrower terms of a concept, or the parts of a work, that are in public use. */
export async function narrowerRecordsOf(reader: PublicReader, { id, kind }: View): Promise<View[]> {
  if (kind === "actor") return [];
  const { hits } = await firstHits(reader, { kinds: [kind], filters: { direct: [id] }, sort: "title" }, MAX_NARROWER);
  return hits;
}
