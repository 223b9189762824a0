import type { View } from "../../model/gate/view.ts";
import { descriptionsOf, type TaggedText } from "../../model/parallel-texts.ts";

/** For MARC and EAD, whose ways to mark a language few programs know: a description that stands alone is not marked. */
export function descriptionsToMark(view: View): TaggedText[] {
  const all = descriptionsOf(view);
  const isAlone = all.length === 1 && "description" in view.document;
  return isAlone ? all.map(({ text }) => ({ text })) : all;
}
