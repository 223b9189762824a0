import type { Facets, FacetValue } from "../../../catalogue/search/facets.ts";
import { capitalised } from "../../../model/wording.ts";
import { labelIn } from "../../../standards/thesauri/label.ts";
import { licenceAt } from "../record/licences.ts";
import { useVisit } from "../visit.ts";
import { entryIn, type Wording } from "../words/languages.ts";
import { parametersFor, type SearchState, sameFilter } from "./state.ts";

/** Values beyond these are folded away. */
const UNFOLDED = 5;

export const facetName = (facet: string, { words }: Wording) =>
  facet === "decade"
    ? words.period
    : facet === "any"
      ? words.linkedTo
      : (entryIn(words.facets, facet) ?? capitalised(facet));

export function fieldName(field: string, wording: Wording): string {
  const [facet = "", role] = field.split(":");
  const name = facet === "title" ? wording.words.titleOrCode : facetName(facet, wording);
  return role ? `${name} (${wording.term(role)})` : name;
}

export function valueName(facet: string, label: string, { words, term, language }: Wording): string {
  if (facet === "image") return label === "yes" ? words.withImage : words.withoutImage;
  if (facet === "rights") return licenceAt(label, words).name;
  if (facet === "housing") return term(label);
  return facet === "process" ? capitalised(labelIn(language, label)) : label;
}

interface FacetProps {
  facet: string;
  values: FacetValue[];
  state: SearchState;
}

function Values({ facet, values, state }: FacetProps) {
  const visit = useVisit();
  return (
    <ul className="values">
      {values.map(({ value, label, count }) => {
        const others = state.filters.filter((filter) => !sameFilter({ facet, value })(filter));
        const active = others.length < state.filters.length;
        const filters = active ? others : [...others, { facet, value }];
        return (
          <li key={value}>
            <a href={visit.links.search(parametersFor(state, { filters }))} aria-current={active ? "true" : undefined}>
              <span>{valueName(facet, label, visit)}</span> <span className="count">{visit.number(count)}</span>
            </a>
          </li>
        );
      })}
    </ul>
  );
}

function Facet({ facet, values, state }: FacetProps) {
  const visit = useVisit();
  const unfolded = values.length > UNFOLDED + 1 ? UNFOLDED : values.length;
  return (
    <section className="facet">
      <h2 className="label">{facetName(facet, visit)}</h2>
      <Values facet={facet} values={values.slice(0, unfolded)} state={state} />
      {values.length > unfolded && (
        <details>
          <summary>{visit.words.more}</summary>
          <Values facet={facet} values={values.slice(unfolded)} state={state} />
        </details>
      )}
    </section>
  );
}

/** The facets that have words of their own come first, in that order; any other follows. */
export function FacetLists({ facets, state }: { facets: Facets; state: SearchState }) {
  const { words } = useVisit();
  const names = new Set([...Object.keys(words.facets), ...Object.keys(facets)]);
  names.delete("decade");
  return [...names].map((facet) => {
    const values = facets[facet];
    return values && <Facet key={facet} facet={facet} values={values} state={state} />;
  });
}
