// A name that has no record yet stays in a form as typed. Its record is made only when the form is saved.

import { createContext } from "react";
import { formsApi } from "../../src/api/forms.ts";
import { recordsApi } from "../../src/api/records.ts";
import { searchApi } from "../../src/api/search.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import type { Element, Elements } from "../../src/model/elements/declare.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import { linksOf, rewriteDocument } from "../../src/model/elements/walk.ts";
import { normaliseForMatching } from "../../src/model/records/lookup-keys.ts";
import { conceptFilterOf, typedNameOf } from "../../src/standards/card/card.ts";
import { callApi } from "../api/client.ts";
import { t, term } from "../language/words.ts";
import type { FormValues } from "./values.ts";

/** True within a form whose save can take typed names. Elsewhere a link's picker makes the record at once. */
export const KeepsTypedNames = createContext(false);

export interface ConceptFilter {
  type?: string;
  scheme?: string;
}

/** Creates an actor, concept or work. Only these shared kinds need nothing but a name. */
export async function createFromName(kind: Kind, label: string, filter: ConceptFilter) {
  const { type, scheme } = filter;
  if (kind === "concept" && (type === "term" || type === "place"))
    return callApi(formsApi.term, { label, type, scheme });
  const elements: Elements = elementsOf[kind];
  const nameElement = Object.keys(elements).find((name) => elements[name]?.searched === "name") ?? "name";
  const { view } = await callApi(recordsApi.create, {
    kind,
    document: { [nameElement]: label, ...(kind === "concept" && filter) },
  });
  return { id: view.id, label };
}

/** The records that have exactly this name. */
export async function findByName(kinds: readonly Kind[], name: string, filter: ConceptFilter) {
  const candidates = await callApi(searchApi.completeLink, { kinds: [...kinds], ...filter, text: name.slice(0, 200) });
  return candidates.filter(({ label }) => normaliseForMatching(label) === normaliseForMatching(name));
}

/** The id for a link. If the link is a typed name that has no record, the record is made. */
export async function savedLink(element: Element & { type: "link" }, link: string): Promise<string> {
  const [name, [target]] = [typedNameOf(link), element.to];
  if (name === undefined || !target) return link;
  const filter = conceptFilterOf(element);
  const [match, namesake] = await findByName(element.to, name, filter);
  if (namesake)
    throw new Error(
      t("{label}: several records are called “{name}”. Choose one from the list.", {
        label: term(element.label),
        name,
      }),
    );
  const { id } = match ?? (await createFromName(target, name, filter));
  return id;
}

/** The values with each typed name replaced by the id of its record. */
export async function withTypedNamesSaved(kind: Kind, values: FormValues): Promise<FormValues> {
  const ids = new Map<unknown, Map<unknown, string>>();
  for (const { element, value } of linksOf(kind, values)) {
    const id = await savedLink(element, value);
    ids.set(element, (ids.get(element) ?? new Map()).set(value, id));
  }
  return rewriteDocument(kind, values, (value, element) => ids.get(element)?.get(value) ?? value);
}
