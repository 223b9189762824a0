import { recordDateFilters, uncountedFacets } from "../../model/search/fields.ts";
import { QUERY_LIMIT } from "../../model/search/query.ts";
import { FILTER_PREFIX } from "../links.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { Layout } from "../parts/layout.tsx";
import { facetName, fieldName } from "../search/facets.tsx";
import { FIELD_PREFIX, type Filter, parseSearchState, type SearchState, searchParameters } from "../search/state.ts";

const fields = ["title", "creator", "subject", "work", "place", "name"];

function Field({ name, state }: { name: string; state: SearchState }) {
  const context = usePageContext();
  const current = state.fields.find(({ field }) => field.split(":")[0] === name);
  const label = fieldName(name, context);
  return (
    <div>
      <label htmlFor={name}>{label}</label>
      <input id={name} name={FIELD_PREFIX + name} defaultValue={current?.text} maxLength={QUERY_LIMIT.characters} />
      {(name === "place" || name === "name") && (
        <select
          name={`role.${name}`}
          aria-label={`${label}: ${context.term("Role")}`}
          defaultValue={current?.field.split(":")[1]}
        >
          <option value="">{context.words.anyRole}</option>
          <option value="depicted">{context.term("depicted")}</option>
          <option value="related">{context.term("related")}</option>
        </select>
      )}
    </div>
  );
}

const examples: Record<string, string> = {
  type: "image",
  format: "image/jpeg",
  created: "2024-05-01",
  modified: "2024-05/2024-08",
};

/** `typed` has the filter that each input shows. */
function RecordFilters({ facets, typed }: { facets: readonly string[]; typed: Filter[] }) {
  const context = usePageContext();
  return (
    <details open={typed.length > 0}>
      <summary>{context.words.aboutRecord}</summary>
      <div className="advanced">
        {facets.map((facet) => (
          <div key={facet}>
            <label htmlFor={facet}>{facetName(facet, context)}</label>
            <input
              id={facet}
              name={FILTER_PREFIX + facet}
              defaultValue={typed.find((filter) => filter.facet === facet)?.value}
              placeholder={examples[facet]}
            />
          </div>
        ))}
        <p className="aside">{context.words.typeHelp}</p>
      </div>
    </details>
  );
}

export function advancedPage({ words, links, parameters, staticSite }: PageContext) {
  const state = parseSearchState(parameters);
  // A static site's index does not know when a record was saved.
  const facets = staticSite ? uncountedFacets : [...uncountedFacets, ...recordDateFilters];
  const typed = facets.flatMap(
    (facet) => state.filters.find((each) => each.facet === facet && !each.alternative) ?? [],
  );
  const filters = state.filters.filter((filter) => !typed.includes(filter));
  return (
    <Layout title={words.advanced} state={searchParameters(state)} noindex hasSearchForm>
      <form className="advanced" action={links.searchForm}>
        <h1 className="page-title">{words.advanced}</h1>
        <div>
          <label htmlFor="q">{words.anywhere}</label>
          <input id="q" name="q" defaultValue={state.text} maxLength={QUERY_LIMIT.characters} />
        </div>
        {fields.map((name) => (
          <Field key={name} name={name} state={state} />
        ))}
        <p className="aside">{words.rolesText}</p>
        {(["from", "to"] as const).map((end) => (
          <div key={end} className="year">
            <label htmlFor={end}>{words.years[end]}</label>
            <input id={end} name={end} defaultValue={state[end]} inputMode="numeric" pattern="-?[0-9]{1,4}" />
          </div>
        ))}
        <RecordFilters facets={facets} typed={typed} />
        <HiddenParameters
          parameters={searchParameters(state, { text: "", fields: [], filters, from: undefined, to: undefined })}
        />
        <button type="submit" className="button">
          {words.search}
        </button>
      </form>
    </Layout>
  );
}
