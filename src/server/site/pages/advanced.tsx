import { QUERY_LIMIT } from "../../../model/search/query.ts";
import { Kept } from "../parts/kept.tsx";
import { Layout } from "../parts/layout.tsx";
import { fieldName } from "../search/facets.tsx";
import { FIELD_PREFIX, parametersFor, readState, type SearchState } from "../search/state.ts";
import { useVisit, type Visit } from "../visit.ts";

const fields = ["title", "creator", "subject", "work", "place", "name"];

function Field({ name, state }: { name: string; state: SearchState }) {
  const visit = useVisit();
  const asked = state.fields.find(({ field }) => field.split(":")[0] === name);
  const label = fieldName(name, visit);
  return (
    <div>
      <label htmlFor={name}>{label}</label>
      <input id={name} name={FIELD_PREFIX + name} defaultValue={asked?.text} maxLength={QUERY_LIMIT.characters} />
      {(name === "place" || name === "name") && (
        <select
          name={`role.${name}`}
          aria-label={`${label}: ${visit.term("Role")}`}
          defaultValue={asked?.field.split(":")[1]}
        >
          <option value="">{visit.words.anyRole}</option>
          <option value="depicted">{visit.term("depicted")}</option>
          <option value="related">{visit.term("related")}</option>
        </select>
      )}
    </div>
  );
}

export function advancedPage({ words, links, parameters }: Visit) {
  const state = readState(parameters);
  return (
    <Layout title={words.advanced} state={parametersFor(state)} noindex searches>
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
        <Kept parameters={parametersFor(state, { text: "", fields: [], from: undefined, to: undefined })} />
        <button type="submit" className="button">
          {words.search}
        </button>
      </form>
    </Layout>
  );
}
