import { t } from "../../language/words.ts";
import { useSearch } from "./search-state.ts";

/** The year is applied on Enter or blur, so that a half-typed "18" does not empty the list. */
function Year({ name, label }: { name: "from" | "to"; label: string }) {
  const { query, change } = useSearch();
  const current = String(query[name] ?? "");
  function commit(input: HTMLInputElement) {
    const year = input.value.trim();
    if (input.reportValidity() && year !== current) change({ [name]: year });
  }
  return (
    <input
      // Follow the URL when something else changes it, such as the back button or "Clear search and filters".
      ref={(input) => {
        if (input && input !== document.activeElement) input.value = current;
      }}
      className="input"
      inputMode="numeric"
      pattern="\s*\d{1,4}\s*"
      title={t("A year, such as 1880")}
      aria-label={t("{label} year", { label })}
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
    <legend className="label">{t("Years")}</legend>
    <div className="years">
      <Year name="from" label={t("From [year]")} />
      <span aria-hidden="true">–</span>
      <Year name="to" label={t("To")} />
    </div>
  </fieldset>
);
