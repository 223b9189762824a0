import { useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { licenceAt } from "../../../src/model/lists/licences.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";
import { t, term } from "../../language/words.ts";
import { ALTERNATIVE_PREFIX, FILTER_PREFIX, useSearch } from "./search-state.ts";

type FacetValues = { value: string; label: string; count: number }[];

const VISIBLE_VALUES = 5;
/** A facet with more values than this can be searched. */
const LONG_FACET = 12;
const firstFacets = ["status", "image", "creator", "decade"];
const headings: Record<string, string> = { image: t("Has a picture"), creator: term("Photographer") };

function valueLabel(facet: string, { value, label }: FacetValues[number]): string {
  if (facet === "status" && value === "not approved") return t("Draft");
  const licence = licenceAt(label);
  if (licence) return term(licence.name);
  if (label.includes("://")) return label.replace(/^.*:\/\//, "");
  return capitalise(label === value ? term(label) : label);
}

function Facet({ name, values }: { name: string; values: FacetValues }) {
  const { query, change } = useSearch();
  const [showsAll, setShowsAll] = useState(false);
  const [text, setText] = useState("");
  const searched = useApiQuery(
    searchApi.search,
    { ...query, limit: 0, facetLimit: 30, facetSearch: { [name]: text } },
    { enabled: text !== "", keepPrevious: true },
  ).data;
  const heading = headings[name] ?? term(name);
  const required = query.filters[name] ?? [];
  const alternatives = query.anyOf[name] ?? [];
  const chosen = [...required, ...alternatives];
  const shown =
    text && searched
      ? (searched.facets[name] ?? [])
      : values.filter(({ value }, index) => showsAll || index < VISIBLE_VALUES || chosen.includes(value));
  function toggle(value: string) {
    const without = (list: string[]) => list.filter((each) => each !== value);
    change({
      [FILTER_PREFIX + name]: without(required),
      [ALTERNATIVE_PREFIX + name]: chosen.includes(value) ? without(alternatives) : [...alternatives, value],
    });
  }
  return (
    <fieldset className="facet">
      <legend className="label">{heading}</legend>
      {(values.length > LONG_FACET || text) && (
        <input
          type="search"
          className="input"
          aria-label={t("Find in {name}", { name: heading })}
          placeholder={t("Find in this list")}
          maxLength={100}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      {shown.length === 0 && <p className="muted">{t("Nothing in this list matches.")}</p>}
      {shown.map(({ value, label, count }) => (
        <label key={value} className="check">
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          <span className="truncate" title={label}>
            {valueLabel(name, { value, label, count })}
          </span>
          <span className="muted push-right">{formatNumber(count)}</span>
        </label>
      ))}
      {!text && shown.length < values.length && (
        <Button tone="link" aria-label={t("More of {name}", { name: heading })} onPress={() => setShowsAll(true)}>
          {t("More")}
        </Button>
      )}
    </fieldset>
  );
}

/** The collection facet is left out, because the tree does its job. */
export function FacetFilters({ facets }: { facets: Record<string, FacetValues> }) {
  const names = [...new Set([...firstFacets, ...Object.keys(facets).sort()])].filter((name) => name !== "collection");
  return names.map((name) => facets[name] && <Facet key={name} name={name} values={facets[name]} />);
}
