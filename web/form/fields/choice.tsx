import { useState } from "react";
import { isPlainObject } from "../../../src/model/elements/walk.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { t, term } from "../../language/words.ts";
import { asText } from "../values.ts";
import type { ControlProps, SimpleControlProps } from "./control.ts";

/** The value of the "other, namely…" option. It cannot collide with a value of any list. */
const OTHER = "…";

export const FlagControl = ({ value, onChange, labelProps }: SimpleControlProps) => (
  <select
    {...labelProps}
    className="input"
    value={typeof value === "boolean" ? String(value) : ""}
    onChange={({ target }) => onChange(target.value === "" ? undefined : target.value === "true")}
  >
    <option value="">{t("unknown")}</option>
    <option value="true">{t("yes")}</option>
    <option value="false">{t("no")}</option>
  </select>
);

export function ChoiceControl({ element, value, onChange, labelProps }: ControlProps<"choice">) {
  const { list, open, extraValues = [] } = element;
  // A profile's extra values are stored as `{ other }` too. The text input must stay open if what is typed matches one.
  const [isTyping, setTyping] = useState(false);
  const extras = extraValues.filter((each) => !list.values.includes(each));
  const isOther = isPlainObject(value) && (isTyping || !extras.includes(asText(value.other)));
  const text = asText(isPlainObject(value) ? value.other : value);
  const isUnlisted = !isPlainObject(value) && text !== "" && !list.values.includes(text);

  function choose(chosen: string) {
    setTyping(chosen === OTHER);
    if (chosen === OTHER) onChange({ other: "" });
    else if (extras.includes(chosen)) onChange({ other: chosen });
    else onChange(chosen);
  }
  const headings = [...new Set(list.values.flatMap((each) => list.entries[each]?.under ?? []))];
  const optionsUnder = (heading: string | undefined) =>
    list.values
      .filter((each) => list.entries[each]?.under === heading)
      .map((each) => (
        <option key={each} value={each}>
          {term(each)}
        </option>
      ));
  return (
    <>
      <select
        {...labelProps}
        className="input"
        value={isOther ? OTHER : text}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="" aria-label={t("Not given")} />
        {optionsUnder(undefined)}
        {headings.map((heading) => (
          <optgroup key={heading} label={capitalise(term(heading))}>
            {optionsUnder(heading)}
          </optgroup>
        ))}
        {extras.map((each) => (
          <option key={each}>{each}</option>
        ))}
        {isUnlisted && <option>{text}</option>}
        {open && <option value={OTHER}>{t("other, namely…")}</option>}
      </select>
      {isOther && (
        <input
          className="input"
          aria-label={t("{label}, namely", { label: labelProps["aria-label"] })}
          placeholder={t("namely…")}
          value={text}
          onChange={({ target }) => onChange({ other: target.value })}
        />
      )}
    </>
  );
}
