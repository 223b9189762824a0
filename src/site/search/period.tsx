import type { FacetValue } from "../../catalogue/records/read/facets.ts";
import { usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { type SearchState, searchParameters, withoutDates } from "./state.ts";

/** More bars would be too narrow to tap, so over a long span each takes several decades. */
const MAX_BARS = 10;

function histogramBars(decades: FacetValue[]) {
  const years = decades.map(({ value }) => Number(value));
  const first = Math.min(...years);
  const span = Math.max(...years) + 10 - first;
  const step = Math.ceil(span / 10 / MAX_BARS) * 10;
  return Array.from({ length: Math.ceil(span / step) }, (_, index) => {
    const from = first + index * step;
    const to = from + step - 1;
    const within = decades.filter(({ value }) => Number(value) >= from && Number(value) <= to);
    return { from, to, count: within.reduce((sum, { count }) => sum + count, 0) };
  });
}

function Histogram({ decades, state }: { decades: FacetValue[]; state: SearchState }) {
  const { links, words, count: formatCount } = usePageContext();
  const bars = histogramBars(decades);
  const most = Math.max(...bars.map(({ count }) => count));
  const anyDate = withoutDates(state);
  const decade = state.filters.find(({ facet }) => facet === "decade")?.value;
  const [low, high] = decade ? [Number(decade), Number(decade)] : [state.from ?? -Infinity, state.to ?? Infinity];
  return (
    <div className="decades" style={cssVariables({ "--bars": bars.length })}>
      <ol className="histogram">
        {bars.map(({ from, to, count }) => {
          const label = `${from}–${to}: ${formatCount(count, words.itemCount)}`;
          // The decade facet finds just what the bar counts; a range also finds dates that reach into it.
          const filters = [...anyDate.filters, { facet: "decade", value: String(from) }];
          const href = links.search(searchParameters(anyDate, to - from < 10 ? { filters } : { from, to }));
          return (
            <li key={from} data-from={from} data-to={to} className={to < low || from > high ? "outside" : undefined}>
              {count > 0 && (
                <a
                  href={href}
                  rel="nofollow"
                  title={label}
                  style={cssVariables({ "--share": (count / most).toFixed(3) })}
                >
                  <span className="unseen">{label}</span>
                </a>
              )}
            </li>
          );
        })}
      </ol>
      <p className="axis" aria-hidden="true">
        <span>{bars[0]?.from}</span>
        <span>{bars.at(-1)?.to}</span>
      </p>
    </div>
  );
}

/** `decades` are counted without the search's own dates, so that the chosen range shows within the whole. */
export function PeriodFilter({ decades, state }: { decades: FacetValue[]; state: SearchState }) {
  const { words, links } = usePageContext();
  if (decades.length === 0) return null;
  return (
    <section className="facet">
      <h2 className="label">{words.period}</h2>
      <Histogram decades={decades} state={state} />
      <form className="range" action={links.searchForm}>
        <HiddenParameters parameters={searchParameters(withoutDates(state))} />
        {(["from", "to"] as const).map((end) => (
          <label key={end}>
            {words[end]}
            <input name={end} defaultValue={state[end]} inputMode="numeric" pattern="-?[0-9]{1,4}" size={4} />
          </label>
        ))}
        <button type="submit">{words.apply}</button>
      </form>
    </section>
  );
}
