// Why a record was found, where its title does not tell. It reads only the view, so it shows nothing that is withheld.
import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { leavesOf } from "../elements/walk.ts";
import type { View } from "../gate/view.ts";
import { searchableText } from "./entry.ts";
import { matchesIn, snippetAround } from "./highlight.ts";
import type { TokenMatch } from "./query.ts";

export interface MatchReason {
  /** The English label of the element that holds the words. */
  field: string;
  text: string;
  /** The matching words, as offsets into `text`. */
  marks: { start: number; end: number }[];
}

function* ownTexts(view: View, linked: View["linked"]): Generator<[field: string, text: string]> {
  const elements: Elements = elementsOf[view.kind];
  for (const leaf of leavesOf(view.kind, view.document)) {
    const text = leaf.type === "link" ? linked[leaf.value]?.label : searchableText(leaf);
    if (text) yield [elements[leaf.top]?.label ?? leaf.top, text];
  }
}

function* textsOf(view: View): Generator<[field: string, text: string]> {
  for (const part of [view, ...view.physicalImages]) yield* ownTexts(part, view.linked);
  for (const { actor = "" } of view.creators) yield ["Creators", view.linked[actor]?.label ?? ""];
  // A name or term is also found by its other forms and translations.
  for (const record of Object.values(view.linked)) {
    for (const leaf of leavesOf(record.kind, record.document))
      if (leaf.type === "text" && leaf.searched === "name") yield [leaf.element.label, leaf.value];
  }
}

/** The passage that has most of the words that `shown` lacks. `words` has a match for each word of the query. */
export function matchReasonOf(
  view: View,
  words: readonly TokenMatch[],
  shown: string,
  length: number,
): MatchReason | undefined {
  const unexplained = words.filter((word) => matchesIn(shown, [word]).length === 0);
  if (unexplained.length === 0) return undefined;
  let best: { field: string; text: string; found: TokenMatch[] } | undefined;
  for (const [field, text] of textsOf(view)) {
    const found = unexplained.filter((word) => matchesIn(text, [word]).length > 0);
    if (found.length > (best?.found.length ?? 0)) best = { field, text, found };
    if (found.length === unexplained.length) break;
  }
  const text = best && snippetAround(best.text, best.found, length);
  return best && text ? { field: best.field, text, marks: matchesIn(text, words) } : undefined;
}
