/** A select's options, after one for leaving it open. */
export const selectOptions = (labels: Record<string, string>, emptyLabel = "As the file suggests") =>
  [["", emptyLabel], ...Object.entries(labels)].map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
