import type { Facets, FacetValue } from "../../catalogue/records/read/facets.ts";
import { capitalise } from "../../model/format-value.ts";
import { usePageContext } from "../page-context.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { processName } from "../parts/process-name.ts";
import { describeLicence } from "../record/licences.ts";
import { ownEntry, type Translator } from "../words/languages.ts";
import {
  FACET_SEARCH_PREFIX,
  parseFacetSearch,
  type SearchState,
  sameFilter,
  searchParameters,
  toggleFilter,
} from "./state.ts";

/** Values beyond these are folded away. */
const VISIBLE_VALUES = 5;
/** A facet with more values than this can be searched. */
const LONG_FACET = 12;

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
  return facet === "process" ? capitalise(processName(label, { language, term })) : label;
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
        const active = state.filters.some(sameFilter({ facet, value }));
        const filters = toggleFilter(state.filters, { facet, value });
        return (
          <li key={value}>
            <a
              href={context.links.search(searchParameters(state, { filters }))}
              rel="nofollow"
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

function FacetSearch({ facet, text, state }: { facet: string; text?: string; state: SearchState }) {
  const context = usePageContext();
  const { words, links } = context;
  return (
    <form className="range facet-search" action={`${links.searchForm}#facet-${encodeURIComponent(facet)}`}>
      <HiddenParameters parameters={searchParameters(state)} />
      <input
        type="search"
        name={FACET_SEARCH_PREFIX + facet}
        defaultValue={text}
        maxLength={100}
        placeholder={words.searchList}
        aria-label={`${words.searchList}: ${facetName(facet, context)}`}
      />
      <button type="submit">{words.find}</button>
    </form>
  );
}

function Facet({ facet, values, state }: FacetProps) {
  const context = usePageContext();
  const text = ownEntry(parseFacetSearch(context.parameters), facet);
  const lastChosen = values.findLastIndex(({ value }) => state.filters.some(sameFilter({ facet, value })));
  const showsAll = text !== undefined || values.length <= VISIBLE_VALUES + 1;
  const visibleCount = showsAll ? values.length : Math.max(VISIBLE_VALUES, lastChosen + 1);
  return (
    <section className="facet" id={`facet-${encodeURIComponent(facet)}`}>
      <h2 className="label">{facetName(facet, context)}</h2>
      {(text !== undefined || values.length > LONG_FACET) && <FacetSearch facet={facet} text={text} state={state} />}
      {values.length === 0 && <p className="aside">{context.words.noValues}</p>}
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
  const { words, parameters } = usePageContext();
  const searched = parseFacetSearch(parameters);
  const names = new Set([...Object.keys(words.facets), ...Object.keys(facets)]);
  names.delete("decade");
  return [...names].map((facet) => {
    const values = facets[facet] ?? (Object.hasOwn(searched, facet) ? [] : undefined);
    return values && <Facet key={facet} facet={facet} values={values} state={state} />;
  });
}
