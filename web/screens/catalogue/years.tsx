import { useSearch } from "./search-state.ts";

/** A year counts once it is entered or left, so that the list does not empty at "18". */
function Year({ name, label }: { name: "from" | "to"; label: string }) {
  const { query, change } = useSearch();
  const current = String(query[name] ?? "");
  const commit = (input: HTMLInputElement) =>
    input.reportValidity() && input.value.trim() !== current && change({ [name]: input.value.trim() });
  return (
    <input
      // The address can change by other ways: the back button, or clearing the filters.
      ref={(input) => {
        if (input && input !== document.activeElement) input.value = current;
      }}
      className="input"
      inputMode="numeric"
      pattern="\s*\d{1,4}\s*"
      title="A year, such as 1880"
      aria-label={`${label} year`}
      placeholder={label}
      onBlur={({ target }) => {
        if (target.validity.valid) commit(target);
        else target.value = current;
      }}
      onKeyDown={({ key, currentTarget }) => key === "Enter" && commit(currentTarget)}
    />
  );
}

export const YearRangeFilter = () => (
  <fieldset className="facet">
    <legend className="label">Years</legend>
    <div className="years">
      <Year name="from" label="From" />
      <span aria-hidden="true">–</span>
      <Year name="to" label="To" />
    </div>
  </fieldset>
);
