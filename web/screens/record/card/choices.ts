// What a text field of the card offers without asking the server: the values of its list, or the licences.

import { yesOrNo } from "../../../../src/model/lists/description.ts";
import { licences } from "../../../../src/model/lists/licences.ts";
import type { ValueList } from "../../../../src/model/lists/value-list.ts";
import type { CardField } from "../../../../src/standards/card/card.ts";
import { prefixTest } from "../../../form/fields/starters.ts";
import type { Suggestion } from "../../../form/fields/suggesting-input.tsx";
import { term } from "../../../language/words.ts";

type ChoiceField = CardField & { extraValues?: string[] };

function listOf({ element }: CardField) {
  if (element.type === "flag") return yesOrNo;
  return element.type === "choice" ? element.list : undefined;
}

export const hasChoices = (field: CardField) => field.name === "rights" || listOf(field) !== undefined;

const beginsWith = (value: string, typed: string) =>
  [value, term(value)].some((each) => each.toLowerCase().startsWith(typed.toLowerCase()));

/** The list knows the usual wordings of its values, but not the workbench's translations. */
const valueNamed = (list: ValueList, typed: string) =>
  list.match(typed) ?? list.values.find((value) => term(value).toLowerCase() === typed.toLowerCase());

/** In a field of several values, only the last is being typed. */
function splitAtLastValue({ element }: CardField, text: string) {
  const start = element.repeats ? text.lastIndexOf(";") + 1 : 0;
  return { earlier: start > 0 ? `${text.slice(0, start)} ` : "", typed: text.slice(start).trim() };
}

/** The value that the text names in any language comes first, then those that begin with the text. */
export function choicesFor(field: ChoiceField, text: string): Suggestion[] {
  const { earlier, typed } = splitAtLastValue(field, text);
  const matchesTyped = prefixTest(typed);
  if (field.name === "rights") {
    const matching = licences.filter(({ name }) => beginsWith(name, typed));
    return matching.map(({ name, gist }) => ({ value: name, label: term(name), detail: term(gist) }));
  }
  const list = listOf(field);
  const matching = [...(list?.values ?? []), ...(field.extraValues ?? [])].filter(
    (value) => matchesTyped(value) || matchesTyped(term(value)),
  );
  const beginning = matching.filter((value) => beginsWith(value, typed));
  const named = list && valueNamed(list, typed);
  return [...new Set([...(named ? [named] : []), ...beginning, ...matching])].map((label) => ({
    value: earlier + label,
    label: term(label),
    detail: term(list?.entries[label]?.under ?? "") || undefined,
  }));
}

/** The first letters of a listed value are enough where only one value begins with them. */
export function completeChoice(field: ChoiceField, text: string): string {
  const { earlier, typed } = splitAtLastValue(field, text);
  const list = listOf(field);
  if (!list || typed === "" || list.match(typed)) return text;
  const named = valueNamed(list, typed);
  if (named) return earlier + named;
  const [only, second] = choicesFor(field, text).filter(({ label }) =>
    label.toLowerCase().startsWith(typed.toLowerCase()),
  );
  return only && !second ? only.value : text;
}
