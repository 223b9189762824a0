import { useRef } from "react";
import { conceptTypes } from "../../../src/model/lists/description.ts";
import { Icon } from "../../design/icon.tsx";
import { cachedLabel } from "../label-cache.ts";
import { asList, asText } from "../values.ts";
import type { ControlProps } from "./control.ts";
import { RecordPicker } from "./picker.tsx";

/** All the values of a link, repeating or not. The input stays, so that the focus is never lost. */
export function LinkControl({ element, value, onChange, labelling }: ControlProps<"link">) {
  const ids = (element.repeats ? asList(value) : [value]).map(asText).filter(Boolean);
  // A place is a place in whatever thesaurus it stands.
  const isPlace = element.scheme === "places";
  const box = useRef<HTMLDivElement>(null);
  const set = (next: string[]) => onChange(element.repeats ? [...new Set(next)] : next.at(-1));
  const remove = (id: string) => {
    set(ids.filter((each) => each !== id));
    box.current?.querySelector("input")?.focus();
  };
  return (
    <div className={`input links${ids.length > 0 ? " filled" : ""}`} ref={box}>
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          className="chip"
          aria-label={`Take off ${cachedLabel(id)}`}
          onClick={() => remove(id)}
        >
          <span className="clipped">{cachedLabel(id)}</span>
          <Icon name="close" />
        </button>
      ))}
      <RecordPicker
        kinds={element.to}
        type={isPlace ? "place" : element.scheme ? "term" : conceptTypes.values.find((type) => type === element.facet)}
        scheme={isPlace ? undefined : element.scheme}
        labelling={labelling}
        onPick={({ id }) => set([...ids, id])}
      />
    </div>
  );
}
