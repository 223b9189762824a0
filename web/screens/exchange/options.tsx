/** A select's options, after one for leaving it open. */
export const optionsOf = (labels: Record<string, string>, open = "As the file suggests") =>
  [["", open], ...Object.entries(labels)].map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
