import { type WorklistQuery, worklistSorts } from "../../../src/api/care.ts";
import { conditionCategories } from "../../../src/model/lists/physical.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import { useListParameters } from "../names/search-box.tsx";

const worstFirst = conditionCategories.values.toReversed();

/** The list's own wordings are too long to stand in one row. */
const shortLabels: Record<(typeof worstFirst)[number], string> = {
  "3 treatment needed now": t("3: treat now"),
  "2 treatment needed": "2: treat",
  "1 minor signs of deterioration": t("1: minor signs"),
  "0 good condition": t("0: good condition"),
};

/** `value` is the filter's `?category=` in the URL. */
const categoryFilters = [
  { value: "", label: t("All"), categories: undefined },
  { value: "treat", label: t("To treat"), categories: worstFirst.slice(0, 2) },
  ...worstFirst.map((each) => ({ value: each.charAt(0), label: shortLabels[each], categories: [each] })),
];

const yearOptions = [1, 2, 5, 10];
const sortLabels: Record<WorklistQuery["sort"], string> = {
  condition: t("The worst first"),
  location: t("By location"),
  examined: t("The longest unchecked first"),
};

function yearsAgo(years: number): string {
  const day = new Date();
  day.setFullYear(day.getFullYear() - years);
  return day.toLocaleDateString("sv");
}

/** The worklist's filters, read from the URL. */
export function useWorklistQuery() {
  const { parameters, text } = useListParameters();
  const group = categoryFilters.find(({ value }) => value === parameters.get("category"));
  const years = yearOptions.find((each) => String(each) === parameters.get("years"));
  const filters: WorklistQuery = {
    categories: group?.categories,
    location: text.slice(0, 200) || undefined,
    examinedBefore: years ? yearsAgo(years) : undefined,
    sort: worklistSorts.find((each) => each === parameters.get("sort")) ?? "condition",
  };
  return { filters, group: group?.value ?? "", years };
}

export function WorklistFilters({ counts }: { counts: Record<string, number> | undefined }) {
  const { change, text } = useListParameters();
  const { filters, group, years } = useWorklistQuery();
  const options = categoryFilters.map(({ value, label, categories }) => {
    const count = counts && categories?.reduce((sum, each) => sum + (counts[each] ?? 0), 0);
    return { value, label: categories ? `${label} (${count ?? "…"})` : label };
  });
  return (
    <>
      <SegmentedControl
        label={t("Condition category")}
        options={options}
        value={group}
        onChange={(category) => change({ category })}
      />
      <div className="work-filters">
        <TextInput
          type="search"
          label={t("Kept in")}
          placeholder={t("Anywhere")}
          value={text}
          onChange={({ target }) => change({ q: target.value })}
        />
        <Select
          label={t("Last examined")}
          value={years ?? ""}
          onChange={({ target }) => change({ years: target.value })}
        >
          {selectOptions(
            Object.fromEntries(
              yearOptions.map((each) => [each, t("Over {each, plural, one {# year} other {# years}} ago", { each })]),
            ),
            t("At any time"),
          )}
        </Select>
        <Select label={t("Order")} value={filters.sort} onChange={({ target }) => change({ sort: target.value })}>
          {worklistSorts.map((each) => (
            <option key={each} value={each}>
              {sortLabels[each]}
            </option>
          ))}
        </Select>
      </div>
    </>
  );
}
