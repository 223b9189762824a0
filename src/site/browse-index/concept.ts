import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { firstHits } from "../paging.ts";
import type { Translator } from "../words/languages.ts";

const MAX_NARROWER = 200;

const isInLanguage = (language: string) => (each: { language?: string }) =>
  each.language?.toLowerCase().split(/[-_]/)[0] === language;

/** Only labels that say they are for showing: a concept that is not approved does not tell which are hidden. */
export function otherLabelsOf({ document }: View<"concept">, heading: string, { language }: Translator): string[] {
  const shown = document.labels?.filter(({ kind }) => kind === "preferred" || kind === "alternative") ?? [];
  const labels = [...shown.filter(isInLanguage(language)), ...shown].map(({ label }) => label);
  return [...new Set([document.label, ...labels])].flatMap((label) => (label && label !== heading ? [label] : []));
}

/** What it means, in the visitor's language if that is there. Notes among editors are left out. */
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
