import { useState } from "react";
import { capitalised } from "../../../src/model/wording.ts";
import { Button } from "../../design/button.tsx";
import { figure } from "../../design/words.ts";
import { FILTER, useSearch } from "./search-state.ts";

type Values = { value: string; label: string; count: number }[];

const FIRST = 5;
const leading = ["status", "image", "creator", "decade"];
const headings: Record<string, string> = { image: "Has a picture" };

function Facet({ name, values }: { name: string; values: Values }) {
  const { query, change } = useSearch();
  const [showsAll, setShowsAll] = useState(false);
  const chosen = query.filters[name] ?? [];
  const shown = values.filter(({ value }, at) => showsAll || at < FIRST || chosen.includes(value));
  const toggle = (value: string) =>
    change({ [FILTER + name]: chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value] });
  return (
    <fieldset className="facet">
      <legend className="label">{headings[name] ?? name}</legend>
      {shown.map(({ value, label, count }) => (
        <label key={value} className="check">
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          <span className="clipped" title={label}>
            {label.includes("://") ? label.replace(/^.*:\/\//, "") : capitalised(label)}
          </span>
          <span className="aside push">{figure(count)}</span>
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

/** The tree stands in for the facet of collections. */
export function Facets({ facets }: { facets: Record<string, Values> }) {
  const names = [...new Set([...leading, ...Object.keys(facets).sort()])].filter((name) => name !== "collection");
  return names.map((name) => facets[name] && <Facet key={name} name={name} values={facets[name]} />);
}
