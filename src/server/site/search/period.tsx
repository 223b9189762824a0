import type { FacetValue } from "../../../catalogue/search/facets.ts";
import { Kept } from "../parts/kept.tsx";
import { variables } from "../parts/variables.ts";
import { useVisit } from "../visit.ts";
import { parametersFor, type SearchState, undated } from "./state.ts";

/** More bars would be too narrow to tap, so over a long span each takes several decades. */
const MOST_BARS = 10;
/** Fewer would be slabs, so a short span gets empty decades before it. */
const FEWEST_BARS = 6;

function barsOf(decades: FacetValue[]) {
  const years = decades.map(({ value }) => Number(value));
  const [earliest, end] = [Math.min(...years), Math.max(...years) + 10];
  const span = Math.max(end - earliest, FEWEST_BARS * 10);
  const first = end - span;
  const step = Math.ceil(span / 10 / MOST_BARS) * 10;
  return Array.from({ length: Math.ceil(span / step) }, (_, at) => {
    const [from, to] = [first + at * step, first + (at + 1) * step - 1];
    const within = decades.filter(({ value }) => Number(value) >= from && Number(value) <= to);
    return { from, to, count: within.reduce((sum, { count }) => sum + count, 0) };
  });
}

function Histogram({ decades, state }: { decades: FacetValue[]; state: SearchState }) {
  const { links, words, count: counted } = useVisit();
  const bars = barsOf(decades);
  const most = Math.max(...bars.map(({ count }) => count));
  const always = undated(state);
  const decade = state.filters.find(({ facet }) => facet === "decade")?.value;
  const [low, high] = decade ? [Number(decade), Number(decade)] : [state.from ?? -Infinity, state.to ?? Infinity];
  return (
    <>
      <ol className="histogram">
        {bars.map(({ from, to, count }) => {
          const label = `${from}–${to}: ${counted(count, words.itemCount)}`;
          // The decade facet finds just what the bar counts; a range also finds dates that reach into it.
          const filters = [...always.filters, { facet: "decade", value: String(from) }];
          const href = links.search(parametersFor(always, to - from < 10 ? { filters } : { from, to }));
          return (
            <li key={from} data-from={from} data-to={to} className={to < low || from > high ? "outside" : undefined}>
              {count > 0 && (
                <a href={href} title={label} style={variables({ "--share": (count / most).toFixed(3) })}>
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
    </>
  );
}

/** `decades` are counted without the search's own dates, so that the chosen range shows within the whole. */
export function Period({ decades, state }: { decades: FacetValue[]; state: SearchState }) {
  const { words, links } = useVisit();
  if (decades.length === 0) return null;
  return (
    <section className="facet">
      <h2 className="label">{words.period}</h2>
      <Histogram decades={decades} state={state} />
      <form className="range" action={links.searchForm}>
        <Kept parameters={parametersFor(undated(state))} />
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
