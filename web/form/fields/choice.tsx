import { useState } from "react";
import { isPlainObject } from "../../../src/model/elements/walk.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { asText } from "../values.ts";
import type { ControlProps, SimpleControlProps } from "./control.ts";

/** No list has this value. */
const OTHER = "…";

export const FlagControl = ({ value, onChange, labelling }: SimpleControlProps) => (
  <select
    {...labelling}
    className="input"
    value={typeof value === "boolean" ? String(value) : ""}
    onChange={({ target }) => onChange(target.value === "" ? undefined : target.value === "true")}
  >
    <option value="">unknown</option>
    <option value="true">yes</option>
    <option value="false">no</option>
  </select>
);

export function ChoiceControl({ element, value, onChange, labelling }: ControlProps<"choice">) {
  const { list, open, extraValues = [] } = element;
  // A profile's further values are stored as "other, namely…". One that is being typed must not close its input.
  const [isTyping, setTyping] = useState(false);
  const extras = extraValues.filter((each) => !list.values.includes(each));
  const isOther = isPlainObject(value) && (isTyping || !extras.includes(asText(value.other)));
  const words = asText(isPlainObject(value) ? value.other : value);
  function choose(chosen: string) {
    setTyping(chosen === OTHER);
    onChange(chosen === OTHER ? { other: "" } : extras.includes(chosen) ? { other: chosen } : chosen);
  }
  const headings = [...new Set(list.values.flatMap((each) => list.entries[each]?.under ?? []))];
  const optionsUnder = (heading: string | undefined) =>
    list.values
      .filter((each) => list.entries[each]?.under === heading)
      .map((each) => (
        <option key={each} value={each}>
          {each}
        </option>
      ));
  return (
    <>
      <select
        {...labelling}
        className="input"
        value={isOther ? OTHER : words}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="" aria-label="Not given" />
        {optionsUnder(undefined)}
        {headings.map((heading) => (
          <optgroup key={heading} label={capitalise(heading)}>
            {optionsUnder(heading)}
          </optgroup>
        ))}
        {extras.map((each) => (
          <option key={each}>{each}</option>
        ))}
        {!isPlainObject(value) && words && !list.values.includes(words) && <option>{words}</option>}
        {open && <option value={OTHER}>other, namely…</option>}
      </select>
      {isOther && (
        <input
          className="input"
          aria-label={`${labelling["aria-label"]}, namely`}
          placeholder="namely…"
          value={words}
          onChange={({ target }) => onChange({ other: target.value })}
        />
      )}
    </>
  );
}
