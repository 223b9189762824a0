// What the search page says about how it read the query.
import { parseExpression } from "../../model/search/query.ts";
import { datesAmong } from "../../model/search/query-dates.ts";
import type { Adjustment } from "../../search/adjust-query.ts";
import { yearOfDay } from "../../search/sort-keys.ts";
import { usePageContext } from "../page-context.ts";
import { withOrOperators } from "./or-word.ts";
import { type SearchState, searchParameters } from "./state.ts";

export function AdjustmentNotice({ typed, adjusted }: { typed: string; adjusted: Adjustment }) {
  const { words } = usePageContext();
  return (
    <div className="adjusted" role="status">
      <p>
        {words.nothingFor} <q dir="auto">{typed}</q>. {words.showingFor}{" "}
        <strong>
          <q dir="auto">{adjusted.text}</q>
        </strong>
        .
      </p>
      {adjusted.corrected.length > 0 && (
        <p className="aside">
          {words.corrected} {adjusted.corrected.map(({ from, to }) => `${from} → ${to}`).join(", ")}
        </p>
      )}
      {adjusted.dropped.length > 0 && (
        <p className="aside">
          {words.leftOut} {adjusted.dropped.join(", ")}
        </p>
      )}
    </div>
  );
}

/** Words in the visitor's language find little where the pictures are described in another. */
export function LanguageHint({ describedIn }: { describedIn: readonly string[] }) {
  const { words, language } = usePageContext();
  if (describedIn.length === 0 || describedIn.includes(language)) return null;
  const names = new Intl.DisplayNames(language, { type: "language" });
  const list = new Intl.ListFormat(language, { type: "disjunction" });
  const languages = list.format(describedIn.map((code) => names.of(code) ?? code));
  return <p className="adjusted">{words.describedIn.replace("{languages}", languages)}</p>;
}

/** A small "or" is an ordinary word, as titles have it. This offers the search for either side of it. */
export function EitherOffer({ state }: { state: SearchState }) {
  const { words, links, language } = usePageContext();
  const text = withOrOperators(state.text, language);
  if (text === state.text.trim()) return null;
  return (
    <p className="search-offer">
      <a href={links.search(searchParameters(state, { text }))}>
        {words.search}: <q dir="auto">{text}</q>
      </a>
    </p>
  );
}

/** A date in the query also finds records that only mention it. This offers it as a filter instead. */
export function DateOffer({ state }: { state: SearchState }) {
  const { words, links } = usePageContext();
  const parsed = parseExpression(state.text);
  const operands = parsed?.type === "and" ? parsed.parts : [parsed];
  const [date, another] = datesAmong(operands.filter((part) => part?.type === "clause"));
  const [first, last] = [date?.clauses[0], date?.clauses.at(-1)];
  if (!date || !first || !last || another || state.from !== undefined || state.to !== undefined) return null;
  const [from, to] = [yearOfDay(date.firstDay), yearOfDay(date.lastDay)];
  // The filter goes by years, so a month or a day stays in the query.
  const text = date.isWholeYears
    ? `${state.text.slice(0, first.start).trim()} ${state.text.slice(last.start + last.text.length).trim()}`.trim()
    : state.text;
  return (
    <p className="search-offer">
      <a href={links.search(searchParameters(state, { text, from, to }))}>
        {words.onlyDated} {from === to ? from : `${from}–${to}`}
      </a>
    </p>
  );
}
