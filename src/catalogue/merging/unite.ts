// One description from those of several items. No value is dropped.
import type { MergeChoice } from "../../model/api/merging.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/naming.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { keyOf } from "../bulk/edits.ts";
import { type Names, wordsFor } from "../staff/differences.ts";
import { hasAdvisory, type Item, itemElements, type Lineage, shownValue } from "./standing.ts";

export interface Uniting {
  lineage: Lineage;
  names: Names;
  choices: Readonly<Record<string, string>>;
  /** A title that the profile keeps from the public must not come out as another title. */
  withholdsTitles: boolean;
}

const firstOfEach = <Each>(all: Each[], valueIn: (each: Each) => unknown) => {
  const keys = all.map((each) => keyOf(valueIn(each)));
  return all.filter((_, at) => keys.indexOf(keys[at] ?? "") === at);
};

/** The items that have a say in an element, each with a value that no earlier one has. */
function statementsOn(name: string, items: Item[], lineage: Lineage) {
  // An advisory is never lifted by a merge, and what restricts an item from above is carried over apart.
  const warned = name === "advisory" ? items.filter((item) => hasAdvisory(item, lineage)) : [];
  const stated = (warned.length > 0 ? warned : items).flatMap((item) => {
    const value = name === "restrictions" ? item.document.restrictions : shownValue(item, name, lineage);
    return value === undefined ? [] : [{ item, value }];
  });
  return firstOfEach(stated, ({ value }) => value);
}

export function united(kept: Item, others: Item[], { lineage, names, choices, withholdsTitles }: Uniting) {
  const items = [kept, ...others];
  const values: Record<string, unknown> = { ...fieldsOf(kept.document) };
  const offered: MergeChoice[] = [];
  const rest: Required<Pick<Document<"item">, "otherTitles" | "unmapped">> = { otherTitles: [], unmapped: [] };

  function choose(name: string, element: Element, stated: ReturnType<typeof statementsOn>) {
    const mayJoin = element.type === "text" && element.long === true;
    const asked = items.find(({ id }) => id === choices[name]);
    const wanted = asked && keyOf(shownValue(asked, name, lineage));
    const picked = stated.find(({ value }) => keyOf(value) === wanted);
    if (choices[name] !== undefined && !picked)
      throw new Refusal(`${element.label}: that item has no value to choose.`);
    const chosen = picked ?? (mayJoin ? undefined : stated[0]);
    const isTitle = name === "title" && !withholdsTitles;
    for (const { item, value } of stated.filter((each) => chosen && each !== chosen)) {
      const words = wordsFor(element, value, names);
      if (isTitle) rest.otherTitles.push({ title: words });
      else rest.unmapped.push({ column: `${element.label} of the merged item "${labelOf(item)}"`, value: words });
    }
    offered.push({
      name,
      label: element.label,
      options: stated.map(({ item, value }) => ({ item: item.id, words: wordsFor(element, value, names) })),
      chosen: chosen?.item.id ?? null,
      mayJoin,
      restIn: itemElements[isTitle ? "otherTitles" : "unmapped"]?.label ?? "",
    });
    return chosen ? chosen.value : stated.map(({ value }) => value).join("\n\n");
  }

  const unite = (lists: unknown[]) => firstOfEach(lists.flat(), (entry) => entry);
  for (const [name, element] of Object.entries(itemElements)) {
    const stated = element.automatic ? [] : statementsOn(name, items, lineage);
    const [first] = stated;
    if (!first || (stated.length === 1 && first.item === kept)) continue;
    const value = element.repeats
      ? unite(stated.map((each) => each.value))
      : stated.length > 1
        ? choose(name, element, stated)
        : first.value;
    // What the item goes on inheriting is not copied into it.
    if (name === "restrictions" || keyOf(value) !== keyOf(shownValue(kept, name, lineage))) values[name] = value;
  }
  for (const [name, entries] of Object.entries(rest)) values[name] = unite([values[name] ?? [], entries]);
  return { document: validDocument("item", values), choices: offered };
}
