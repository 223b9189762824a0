// One description from those of several items. No value is dropped.
import type { MergeChoice } from "../../api/item-merge.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/summary.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { valueKey } from "../bulk/edits.ts";
import { formatValue, type ReferenceMap } from "../records/staff/diff.ts";
import { effectiveValue, hasAdvisory, type ItemRecord, itemElements, type RecordLookup } from "./inherited-values.ts";

export interface CombineOptions {
  ancestry: RecordLookup;
  names: ReferenceMap;
  choices: Readonly<Record<string, string>>;
  /** A title that the profile keeps from the public must not come out as another title. */
  withholdsTitles: boolean;
}

const uniqueBy = <Each>(all: Each[], valueIn: (each: Each) => unknown) => {
  const keys = all.map((each) => valueKey(valueIn(each)));
  return all.filter((_, at) => keys.indexOf(keys[at] ?? "") === at);
};

/** The distinct values of an element among the items, each with the first item that has it. */
function distinctValuesOf(name: string, items: ItemRecord[], ancestry: RecordLookup) {
  // A merge never lifts an advisory. Inherited restrictions are left to `copyRestrictions`.
  const withAdvisory = name === "advisory" ? items.filter((item) => hasAdvisory(item, ancestry)) : [];
  const stated = (withAdvisory.length > 0 ? withAdvisory : items).flatMap((item) => {
    const value = name === "restrictions" ? item.document.restrictions : effectiveValue(item, name, ancestry);
    return value === undefined ? [] : [{ item, value }];
  });
  return uniqueBy(stated, ({ value }) => value);
}

export function combineDescriptions(
  kept: ItemRecord,
  others: ItemRecord[],
  { ancestry, names, choices, withholdsTitles }: CombineOptions,
) {
  const items = [kept, ...others];
  const values: Record<string, unknown> = { ...fieldsOf(kept.document) };
  const mergeChoices: MergeChoice[] = [];
  const overflow: Required<Pick<Document<"item">, "otherTitles" | "unmapped">> = { otherTitles: [], unmapped: [] };

  function choose(name: string, element: Element, stated: ReturnType<typeof distinctValuesOf>) {
    const mayJoin = element.type === "text" && element.long === true;
    const asked = items.find(({ id }) => id === choices[name]);
    const wanted = asked && valueKey(effectiveValue(asked, name, ancestry));
    const picked = stated.find(({ value }) => valueKey(value) === wanted);
    if (choices[name] !== undefined && !picked)
      throw new Refusal(problem("merge-choice-empty", { element: element.label }));
    const chosen = picked ?? (mayJoin ? undefined : stated[0]);
    const isTitle = name === "title" && !withholdsTitles;
    for (const { item, value } of stated.filter((each) => chosen && each !== chosen)) {
      const words = formatValue(element, value, names);
      if (isTitle) overflow.otherTitles.push({ title: words });
      else overflow.unmapped.push({ column: `${element.label} of the merged item "${labelOf(item)}"`, value: words });
    }
    mergeChoices.push({
      name,
      label: element.label,
      options: stated.map(({ item, value }) => ({ item: item.id, words: formatValue(element, value, names) })),
      chosen: chosen?.item.id ?? null,
      mayJoin,
      restIn: itemElements[isTitle ? "otherTitles" : "unmapped"]?.label ?? "",
    });
    return chosen ? chosen.value : stated.map(({ value }) => value).join("\n\n");
  }

  const joinLists = (lists: unknown[]) => uniqueBy(lists.flat(), (entry) => entry);
  for (const [name, element] of Object.entries(itemElements)) {
    const stated = element.automatic ? [] : distinctValuesOf(name, items, ancestry);
    const [first] = stated;
    if (!first || (stated.length === 1 && first.item === kept)) continue;
    let value = first.value;
    if (element.repeats) value = joinLists(stated.map((each) => each.value));
    else if (stated.length > 1) value = choose(name, element, stated);
    // What the item goes on inheriting is not copied into it.
    if (name === "restrictions" || valueKey(value) !== valueKey(effectiveValue(kept, name, ancestry)))
      values[name] = value;
  }
  for (const [name, entries] of Object.entries(overflow)) values[name] = joinLists([values[name] ?? [], entries]);
  return { document: validateDocument("item", values), choices: mergeChoices };
}
