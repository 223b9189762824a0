import { isFields } from "../../../src/model/elements/walk.ts";
import { capitalised } from "../../design/words.ts";
import { textOf } from "../values.ts";
import type { ControlProps, PlainProps } from "./control.ts";

/** No list has this value. */
const OTHER = "…";

export const FlagControl = ({ value, onChange, labelling }: PlainProps) => (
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

export function ChoiceControl({ element: { list, open }, value, onChange, labelling }: ControlProps<"choice">) {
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
        value={isFields(value) ? OTHER : textOf(value)}
        onChange={({ target }) => onChange(target.value === OTHER ? { other: "" } : target.value)}
      >
        <option value="" aria-label="Not given" />
        {optionsUnder(undefined)}
        {headings.map((heading) => (
          <optgroup key={heading} label={capitalised(heading)}>
            {optionsUnder(heading)}
          </optgroup>
        ))}
        {open && <option value={OTHER}>other, namely…</option>}
      </select>
      {isFields(value) && (
        <input
          className="input"
          aria-label={`${labelling["aria-label"]}, namely`}
          placeholder="namely…"
          value={textOf(value.other)}
          onChange={({ target }) => onChange({ other: target.value })}
        />
      )}
    </>
  );
}
