// The facts of a record that reference managers keep.

import { arkAddressOf } from "../../model/addresses/ark.ts";
import { exactDateOf } from "../../model/dates/exact.ts";
import type { View } from "../../model/gate/view.ts";
import { bearerOf } from "../../model/names/bearers.ts";
import { sortFormOf } from "../../model/names/sort-form.ts";
import type { SiteUrls } from "../site-urls.ts";

export interface CitedName {
  /** For a person, with the surname first. */
  name: string;
  isPerson: boolean;
}

export interface Citation {
  id: string;
  isPicture: boolean;
  title: string;
  creators: CitedName[];
  /** In the cataloguer's words. */
  date?: string;
  /** Year, month and day, as far as they are known exactly. Empty for an estimate or a span. */
  exactDate: string[];
  institute?: string;
  city?: string;
  collection?: string;
  code?: string;
  url: string;
}

/** The address to cite: the ARK where the institute has them. */
export const lastingAddressOf = (view: View, urls: SiteUrls) => arkAddressOf(view) ?? urls.record(view.id);

function citedNamesOf(view: View): CitedName[] {
  return view.creators.flatMap(({ actor = "" }) => {
    const linked = view.linked[actor];
    if (linked?.kind !== "actor") return [];
    const { type = "person" } = linked.document;
    const isPerson = type === "person" && bearerOf(linked.label) === "person";
    return { name: isPerson ? sortFormOf(linked.document) : linked.label, isPerson };
  });
}

/** The title and the code are those that the record's page shows. */
export function citationOf(view: View, { title, code }: Pick<Citation, "title" | "code">, urls: SiteUrls): Citation {
  return {
    id: view.id,
    isPicture: view.kind === "item",
    title,
    creators: citedNamesOf(view),
    date: view.date?.text,
    exactDate: exactDateOf(view.date)?.split("-") ?? [],
    institute: view.holder?.name,
    city: view.holder?.city,
    collection: view.ancestors.find(({ kind }) => kind === "collection")?.label,
    code,
    url: lastingAddressOf(view, urls),
  };
}

export const onOneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();
