import type { Document } from "../../model/elements/by-kind.ts";
import { labelLanguages, labelsOfProcess } from "../../model/lists/process-labels.ts";
import type { OtherValue } from "../../model/lists/value-list.ts";

const primarySubtag = (language = "") => language.toLowerCase().replace(/[-_].*/, "");

/** The preferred label of a concept, a process or a heading of processes; failing that, the catalogue's own word. */
export function labelInLanguage(language: string, named: Document<"concept"> | string | OtherValue): string {
  if (typeof named === "string") {
    const languages: readonly string[] = labelLanguages;
    return labelsOfProcess(named)[languages.indexOf(primarySubtag(language))] ?? named;
  }
  if ("other" in named) return named.other;
  const preferred = named.labels?.filter(({ kind }) => kind === "preferred") ?? [];
  const found =
    preferred.find((each) => each.language?.toLowerCase() === language.toLowerCase()) ??
    preferred.find((each) => primarySubtag(each.language) === primarySubtag(language));
  return found?.label ?? named.label ?? preferred[0]?.label ?? "";
}
