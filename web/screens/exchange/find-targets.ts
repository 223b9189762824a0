import type { ColumnTarget } from "../../../src/api/imports.ts";
import { searchTokens } from "../../../src/model/search/fold.ts";
import { terms } from "../../language/words.ts";

const MAX_FOUND = 40;

/** Elements by their paths have a dot in their names. They are many, and seldom wanted. */
const isUsual = ({ name }: ColumnTarget) => !name.includes(".");

/** Lower is better; undefined where the target has no name with all these words. */
function rankOf(target: ColumnTarget, typed: string[]): number | undefined {
  const hasAll = (words: string[]) => typed.every((start) => words.some((word) => word.startsWith(start)));
  const label = searchTokens(terms(target.label));
  const otherNames = [target.name, ...target.words.split(",")].map(searchTokens);
  const isExact = (words: string[]) => words.join(" ") === typed.join(" ");
  const rank = [isExact(label), otherNames.some(isExact), hasAll(label), otherNames.some(hasAll)].indexOf(true);
  if (rank < 0) return undefined;
  return isUsual(target) ? rank : rank + 4;
}

/** The targets that some typed words may mean, in any of the languages that headers are known in; the likeliest first. */
export function findTargets(targets: readonly ColumnTarget[], text: string): ColumnTarget[] {
  const typed = searchTokens(text);
  if (typed.length === 0) return targets.filter(isUsual);
  return targets
    .flatMap((target) => {
      const rank = rankOf(target, typed);
      return rank === undefined ? [] : [{ target, rank }];
    })
    .sort((a, b) => a.rank - b.rank || a.target.label.length - b.target.label.length)
    .slice(0, MAX_FOUND)
    .map(({ target }) => target);
}
