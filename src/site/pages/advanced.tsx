import { QUERY_LIMIT } from "../../model/search/query.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { Layout } from "../parts/layout.tsx";
import { fieldName } from "../search/facets.tsx";
import { FIELD_PREFIX, parseSearchState, type SearchState, searchParameters } from "../search/state.ts";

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

export function advancedPage({ words, links, parameters }: PageContext) {
  const state = parseSearchState(parameters);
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
            <label htmlFor={end}>{words[end]}</label>
            <input id={end} name={end} defaultValue={state[end]} inputMode="numeric" pattern="-?[0-9]{1,4}" />
          </div>
        ))}
        <HiddenParameters
          parameters={searchParameters(state, { text: "", fields: [], from: undefined, to: undefined })}
        />
        <button type="submit" className="button">
          {words.search}
        </button>
      </form>
    </Layout>
  );
}
