import { t } from "../language/words.ts";

/** The <option>s for a map of values to labels, preceded by an option with an empty value. */
export const selectOptions = (labels: Record<string, string>, emptyLabel = t("As the file suggests")) =>
  [["", emptyLabel], ...Object.entries(labels)].map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
