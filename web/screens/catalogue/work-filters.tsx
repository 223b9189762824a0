import { overviewApi } from "../../../src/api/overview.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { cardFieldNames } from "../../../src/model/profiles/card-layout.ts";
import { cardField } from "../../../src/standards/card/fields.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { formatNumber } from "../../design/format.ts";
import { selectOptions } from "../../design/select-options.tsx";
import { t, term } from "../../language/words.ts";
import { FILTER_PREFIX, useSearch } from "./search-state.ts";

const periods = {
  1: t("Changed since yesterday"),
  7: t("Changed in the last 7 days"),
  30: t("Changed in the last 30 days"),
};

const describeState = (state: string) =>
  state.startsWith("no ") ? t("no {field}", { field: term(state.replace(/^no /, "")) }) : term(state);

/** Filters by the state of the work: not public, an empty field, changed lately. */
export function WorkFilters() {
  const { query, change } = useSearch();
  const isItems = query.kind === "item";
  const counts = useApiQuery(overviewApi.progress, query, { enabled: isItems, keepPrevious: true }).data?.counts ?? {};
  const chosen = query.filters.progress ?? [];
  const toggle = (state: string) =>
    change({
      [`${FILTER_PREFIX}progress`]: chosen.includes(state)
        ? chosen.filter((each) => each !== state)
        : [...chosen, state],
    });
  const emptyFields = cardFieldNames
    .filter((name) => !chosen.includes(`no ${name}`))
    .map((name) => [`no ${name}`, `${term(cardField(name).label)} (${formatNumber(counts[`no ${name}`] ?? 0)})`]);
  return (
    <fieldset className="facet progress-filters">
      <legend className="label">{t("Work to do")}</legend>
      {isItems &&
        [...new Set(["not described", "not public", ...chosen])].map((state) => (
          <label key={state} className="check">
            <input type="checkbox" checked={chosen.includes(state)} onChange={() => toggle(state)} />
            {capitalise(describeState(state))}
            <span className="muted push-right">{formatNumber(counts[state] ?? 0)}</span>
          </label>
        ))}
      {isItems && (
        <select
          className="input"
          aria-label={t("Empty field")}
          value=""
          onChange={({ target }) => toggle(target.value)}
        >
          {selectOptions(Object.fromEntries(emptyFields), t("This field is empty…"))}
        </select>
      )}
      <select
        className="input"
        aria-label={t("Changed lately")}
        value={query.filters.changed?.[0] ?? ""}
        onChange={({ target }) => change({ [`${FILTER_PREFIX}changed`]: target.value })}
      >
        {selectOptions(periods, t("Changed at any time"))}
      </select>
    </fieldset>
  );
}
