import type { Facets, FacetValue } from "../../catalogue/records/read/facets.ts";
import { capitalise } from "../../model/format-value.ts";
import { labelInLanguage } from "../../standards/thesauri/label.ts";
import { usePageContext } from "../page-context.ts";
import { describeLicence } from "../record/licences.ts";
import { ownEntry, type Translator } from "../words/languages.ts";
import { type SearchState, sameFilter, searchParameters } from "./state.ts";

/** Values beyond these are folded away. */
const VISIBLE_VALUES = 5;

export function facetName(facet: string, { words }: Translator): string {
  if (facet === "decade") return words.period;
  if (facet === "any") return words.linkedTo;
  return ownEntry(words.facets, facet) ?? capitalise(facet);
}

export function fieldName(field: string, translator: Translator): string {
  const [facet = "", role] = field.split(":");
  const name = facet === "title" ? translator.words.titleOrCode : facetName(facet, translator);
  return role ? `${name} (${translator.term(role)})` : name;
}

export function valueName(facet: string, label: string, { words, term, language }: Translator): string {
  if (facet === "image") return label === "yes" ? words.withImage : words.withoutImage;
  if (facet === "rights") return describeLicence(label, words).name;
  if (facet === "housing") return term(label);
  return facet === "process" ? capitalise(labelInLanguage(language, label)) : label;
}

interface FacetProps {
  facet: string;
  values: FacetValue[];
  state: SearchState;
}

function Values({ facet, values, state }: FacetProps) {
  const context = usePageContext();
  return (
    <ul className="values">
      {values.map(({ value, label, count }) => {
        const others = state.filters.filter((filter) => !sameFilter({ facet, value })(filter));
        const active = others.length < state.filters.length;
        const filters = active ? others : [...others, { facet, value }];
        return (
          <li key={value}>
            <a
              href={context.links.search(searchParameters(state, { filters }))}
              aria-current={active ? "true" : undefined}
            >
              <span>{valueName(facet, label, context)}</span> <span className="count">{context.number(count)}</span>
            </a>
          </li>
        );
      })}
    </ul>
  );
}

function Facet({ facet, values, state }: FacetProps) {
  const context = usePageContext();
  const visibleCount = values.length > VISIBLE_VALUES + 1 ? VISIBLE_VALUES : values.length;
  return (
    <section className="facet">
      <h2 className="label">{facetName(facet, context)}</h2>
      <Values facet={facet} values={values.slice(0, visibleCount)} state={state} />
      {values.length > visibleCount && (
        <details>
          <summary>{context.words.more}</summary>
          <Values facet={facet} values={values.slice(visibleCount)} state={state} />
        </details>
      )}
    </section>
  );
}

/** Facets that have a translated name come first, in the order of the translations. */
export function FacetLists({ facets, state }: { facets: Facets; state: SearchState }) {
  const { words } = usePageContext();
  const names = new Set([...Object.keys(words.facets), ...Object.keys(facets)]);
  names.delete("decade");
  return [...names].map((facet) => {
    const values = facets[facet];
    return values && <Facet key={facet} facet={facet} values={values} state={state} />;
  });
}
