import { useState } from "react";
import { capitalise } from "../../../src/model/format-value.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";
import { FILTER_PREFIX, useSearch } from "./search-state.ts";

type FacetValues = { value: string; label: string; count: number }[];

const VISIBLE_VALUES = 5;
const firstFacets = ["status", "image", "creator", "decade"];
const headings: Record<string, string> = { image: "Has a picture" };

function Facet({ name, values }: { name: string; values: FacetValues }) {
  const { query, change } = useSearch();
  const [showsAll, setShowsAll] = useState(false);
  const chosen = query.filters[name] ?? [];
  const shown = values.filter(({ value }, index) => showsAll || index < VISIBLE_VALUES || chosen.includes(value));
  const toggle = (value: string) =>
    change({
      [FILTER_PREFIX + name]: chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value],
    });
  return (
    <fieldset className="facet">
      <legend className="label">{headings[name] ?? name}</legend>
      {shown.map(({ value, label, count }) => (
        <label key={value} className="check">
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          <span className="truncate" title={label}>
            {label.includes("://") ? label.replace(/^.*:\/\//, "") : capitalise(label)}
          </span>
          <span className="muted push-right">{formatNumber(count)}</span>
        </label>
      ))}
      {shown.length < values.length && (
        <Button tone="link" aria-label={`More of ${name}`} onPress={() => setShowsAll(true)}>
          More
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
