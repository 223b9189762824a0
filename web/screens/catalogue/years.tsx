import { useSearch } from "./search-state.ts";

/** A year counts once it is entered or left, so that the list does not empty at "18". */
function Year({ name, label }: { name: "from" | "to"; label: string }) {
  const { query, change } = useSearch();
  const held = String(query[name] ?? "");
  const take = (input: HTMLInputElement) =>
    input.reportValidity() && input.value.trim() !== held && change({ [name]: input.value.trim() });
  return (
    <input
      // The address can change by other ways: the back button, or clearing the filters.
      ref={(input) => {
        if (input && input !== document.activeElement) input.value = held;
      }}
      className="input"
      inputMode="numeric"
      pattern="\s*\d{1,4}\s*"
      title="A year, such as 1880"
      aria-label={`${label} year`}
      placeholder={label}
      onBlur={({ target }) => {
        if (target.validity.valid) take(target);
        else target.value = held;
      }}
      onKeyDown={({ key, currentTarget }) => key === "Enter" && take(currentTarget)}
    />
  );
}

export const Years = () => (
  <fieldset className="facet">
    <legend className="label">Years</legend>
    <div className="years">
      <Year name="from" label="From" />
      <span aria-hidden="true">–</span>
      <Year name="to" label="To" />
    </div>
  </fieldset>
);
