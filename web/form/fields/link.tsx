import { useRef } from "react";
import { conceptTypes } from "../../../src/model/lists/description.ts";
import { Icon } from "../../design/icon.tsx";
import { cachedLabel } from "../label-cache.ts";
import { asList, asText } from "../values.ts";
import type { ControlProps } from "./control.ts";
import { RecordPicker } from "./picker.tsx";

/** The linked records as chips, and a picker. The picker is always mounted, so that it keeps the focus. */
export function LinkControl({ element, value, onChange, labelProps }: ControlProps<"link">) {
  const ids = (element.repeats ? asList(value) : [value]).map(asText).filter(Boolean);
  // Places are looked up by their type, because they may belong to any thesaurus.
  const isPlace = element.scheme === "places";
  const typeOfScheme = isPlace ? "place" : "term";
  const conceptType = element.scheme ? typeOfScheme : conceptTypes.values.find((type) => type === element.facet);
  const container = useRef<HTMLDivElement>(null);
  const setIds = (next: string[]) => onChange(element.repeats ? [...new Set(next)] : next.at(-1));
  const remove = (id: string) => {
    setIds(ids.filter((each) => each !== id));
    container.current?.querySelector("input")?.focus();
  };
  return (
    <div className={`input links${ids.length > 0 ? " filled" : ""}`} ref={container}>
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          className="chip"
          aria-label={`Take off ${cachedLabel(id)}`}
          onClick={() => remove(id)}
        >
          <span className="truncate">{cachedLabel(id)}</span>
          <Icon name="close" />
        </button>
      ))}
      <RecordPicker
        kinds={element.to}
        type={conceptType}
        scheme={isPlace ? undefined : element.scheme}
        labelProps={labelProps}
        onPick={({ id }) => setIds([...ids, id])}
      />
    </div>
  );
}
