import "./segmented-control.css";

interface Props<Value> {
  label: string;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange(value: Value): void;
}

/** A row of toggle buttons, of which one is pressed. */
export const SegmentedControl = <Value,>({ label, options, value, onChange }: Props<Value>) => (
  <fieldset className="switch" aria-label={label}>
    {options.map((each) => (
      <button key={each.label} type="button" aria-pressed={each.value === value} onClick={() => onChange(each.value)}>
        {each.label}
      </button>
    ))}
  </fieldset>
);
