import type { Facets } from "../../../catalogue/search/facets.ts";
import { isId } from "../../../model/records/id.ts";
import { headingOf } from "../parts/naming.ts";
import { shortened } from "../parts/text.tsx";
import { useVisit, type Visit } from "../visit.ts";
import { facetName, fieldName, valueName } from "./facets.tsx";
import { type Filter, parametersFor, type SearchState } from "./state.ts";

interface Chip {
  name: string;
  value: string;
  /** The change that takes it off. */
  removal: Partial<SearchState>;
}

async function recordName(visit: Visit, id: string): Promise<string> {
  const view = await visit.reader.view(id);
  return view ? headingOf(view, visit) : visit.words.unknown;
}

async function filterName(visit: Visit, { facet, value }: Filter, facets: Facets): Promise<string> {
  if (facet === "decade" && /^-?\d+$/.test(value)) return `${value}–${Number(value) + 9}`;
  if (!isId(value)) return valueName(facet, value, visit);
  const counted = Object.values(facets).flatMap((values) => values.filter((each) => each.value === value));
  if (counted[0]) return counted[0].label;
  return recordName(visit, value);
}

export async function chipsOf(visit: Visit, state: SearchState, facets: Facets): Promise<Chip[]> {
  const { words } = visit;
  const { filters, within, from, to } = state;
  const chips: Chip[] = [];
  if (within)
    chips.push({ name: words.partOf, value: await recordName(visit, within), removal: { within: undefined } });
  for (const { field, text } of state.fields) {
    const removal = { fields: state.fields.filter((other) => other.field !== field) };
    chips.push({ name: fieldName(field, visit), value: text, removal });
  }
  for (const filter of filters) {
    const removal = { filters: filters.filter((other) => other !== filter) };
    chips.push({ name: facetName(filter.facet, visit), value: await filterName(visit, filter, facets), removal });
  }
  if (from !== undefined || to !== undefined) {
    chips.push({
      name: words.period,
      value: `${from ?? "…"}–${to ?? "…"}`,
      removal: { from: undefined, to: undefined },
    });
  }
  return chips;
}

export function Chips({ chips, state }: { chips: Chip[]; state: SearchState }) {
  const { words, links } = useVisit();
  if (chips.length === 0) return null;
  const cleared = { fields: [], filters: [], within: undefined, from: undefined, to: undefined };
  return (
    <ul className="chips" aria-label={words.filters}>
      {chips.map(({ name, value, removal }) => {
        const href = links.search(parametersFor(state, removal));
        return (
          <li key={href}>
            <a className="chip" href={href}>
              <span className="unseen">{words.removeFilter}: </span>
              <span className="aside">{shortened(name, 40)}</span> {shortened(value, 60)}
            </a>
          </li>
        );
      })}
      {chips.length > 1 && (
        <li>
          <a href={links.search(parametersFor(state, cleared))}>{words.clearFilters}</a>
        </li>
      )}
    </ul>
  );
}
