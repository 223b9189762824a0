// The texts that scans carry in their IPTC and XMP, one value at a time, so that people can read them and leave some out.

import type { EmbeddedDescription } from "../../../images/embedded-description.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";

/** In the order in which they are shown: a digitiser's claim to rights or authorship does most harm. */
export const embeddedFields = ["rights", "creators", "title", "caption", "keywords", "places", "people"] as const;
export type EmbeddedField = (typeof embeddedFields)[number];

export interface EmbeddedText {
  field: EmbeddedField;
  value: string;
  /** Whether it is kept from the records: by `skipEmbedded`, or as a copyright line that was not asked for. */
  skipped: boolean;
}

/** A text, and how many items it fills or would fill. */
export interface EmbeddedTextGroup extends EmbeddedText {
  items: number;
}

export type IsSkipped = (field: EmbeddedField, value: string) => boolean;

/** Each rule is "all", a field such as "rights", or one value of a field, as in "keywords=Scan". */
export function parseSkipRules(rules: readonly string[] = []): IsSkipped {
  const parsed = rules.map((rule) => {
    const [field = "", ...rest] = rule.split("=");
    const isKnown = rule === "all" || embeddedFields.some((known) => known === field);
    if (!isKnown) throw new Refusal(problem("unknown-embedded-field", { rule, fields: embeddedFields }));
    return { field, value: rest.length > 0 ? normaliseForMatching(rest.join("=")) : undefined };
  });
  return (field, value) =>
    parsed.some(
      (rule) =>
        rule.field === "all" ||
        (rule.field === field && (rule.value === undefined || rule.value === normaliseForMatching(value))),
    );
}

export const valuesOf = (embedded: EmbeddedDescription, field: EmbeddedField) => [embedded[field] ?? []].flat();

export function withoutSkipped(embedded: EmbeddedDescription, isSkipped: IsSkipped): EmbeddedDescription {
  const kept = (field: EmbeddedField) => valuesOf(embedded, field).filter((value) => !isSkipped(field, value));
  return {
    title: kept("title")[0],
    caption: kept("caption")[0],
    altText: isSkipped("caption", embedded.altText ?? "") ? undefined : embedded.altText,
    faces: embedded.faces?.filter(({ name }) => !isSkipped("people", name)),
    creators: kept("creators"),
    keywords: kept("keywords"),
    keywordPaths: embedded.keywordPaths?.map((path) => path.filter((level) => !isSkipped("keywords", level))),
    places: kept("places"),
    people: kept("people"),
    rights: kept("rights")[0],
  };
}

export class EmbeddedTextTally {
  private readonly byText = new Map<string, EmbeddedTextGroup>();

  /** By field, and the commonest first. */
  get groups(): EmbeddedTextGroup[] {
    const orderOf = ({ field }: EmbeddedText) => embeddedFields.indexOf(field);
    return [...this.byText.values()].sort((a, b) => orderOf(a) - orderOf(b) || b.items - a.items);
  }

  countItem(texts: readonly EmbeddedText[]): void {
    for (const [key, text] of new Map(texts.map((text) => [`${text.field}=${text.value}`, text]))) {
      const group = this.byText.get(key) ?? { ...text, items: 0 };
      group.items++;
      group.skipped &&= text.skipped;
      this.byText.set(key, group);
    }
  }
}
