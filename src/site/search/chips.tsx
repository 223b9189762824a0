import type { Facets } from "../../catalogue/records/read/facets.ts";
import { isId } from "../../model/records/id.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import { truncate } from "../parts/text.tsx";
import { facetName, fieldName, valueName } from "./facets.tsx";
import { orIn } from "./or-word.ts";
import { type Filter, type SearchState, searchParameters } from "./state.ts";

interface Chip {
  name: string;
  value: string;
  /** The change to the search that removes this filter. */
  removal: Partial<SearchState>;
}

async function recordName(context: PageContext, id: string): Promise<string> {
  const view = await context.reader.view(id);
  return view ? headingOf(view, context) : context.words.unknown;
}

async function filterName(context: PageContext, { facet, value }: Filter, facets: Facets): Promise<string> {
  if (facet === "decade" && /^-?\d+$/.test(value)) return `${value}–${Number(value) + 9}`;
  if (!isId(value)) return valueName(facet, value, context);
  const counted = Object.values(facets).flatMap((values) => values.filter((each) => each.value === value));
  if (counted[0]) return counted[0].label;
  return recordName(context, value);
}

export async function chipsOf(context: PageContext, state: SearchState, facets: Facets): Promise<Chip[]> {
  const { words } = context;
  const { filters, within, from, to } = state;
  const chips: Chip[] = [];
  if (within)
    chips.push({ name: words.partOf, value: await recordName(context, within), removal: { within: undefined } });
  for (const { field, text } of state.fields) {
    const removal = { fields: state.fields.filter((other) => other.field !== field) };
    chips.push({ name: fieldName(field, context), value: text, removal });
  }
  const groupedByFacet = new Set(filters.flatMap(({ facet }) => filters.filter((each) => each.facet === facet)));
  for (const filter of groupedByFacet) {
    const removal = { filters: filters.filter((other) => other !== filter) };
    const firstAlternative = filters.find(({ facet, alternative }) => alternative && facet === filter.facet);
    const isFurtherAlternative = filter.alternative && filter !== firstAlternative;
    const name = isFurtherAlternative ? orIn(context.language) : facetName(filter.facet, context);
    chips.push({ name, value: await filterName(context, filter, facets), removal });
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

export function FilterChips({ chips, state }: { chips: Chip[]; state: SearchState }) {
  const { words, links } = usePageContext();
  if (chips.length === 0) return null;
  const cleared = { fields: [], filters: [], within: undefined, from: undefined, to: undefined };
  return (
    <ul className="chips" aria-label={words.filters}>
      {chips.map(({ name, value, removal }) => {
        const href = links.search(searchParameters(state, removal));
        return (
          <li key={href}>
            <a className="chip" href={href} rel="nofollow">
              <span className="unseen">{words.removeFilter}: </span>
              <span className="aside">{truncate(name, 40)}</span> {truncate(value, 60)}
            </a>
          </li>
        );
      })}
      {chips.length > 1 && (
        <li>
          <a href={links.search(searchParameters(state, cleared))}>{words.clearFilters}</a>
        </li>
      )}
    </ul>
  );
}
