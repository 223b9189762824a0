// For small forms that are not records.
import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelling {
  label: string;
  help?: string;
}

function Labelled({ label, help, control }: Labelling & { control(props: object): ReactNode }) {
  const id = useId();
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      {control({ id, className: "input", "aria-describedby": help && `${id}help` })}
      {help && (
        <p id={`${id}help`} className="aside">
          {help}
        </p>
      )}
    </div>
  );
}

export const TextInput = ({ label, help, ...rest }: Labelling & ComponentProps<"input">) => (
  <Labelled label={label} help={help} control={(props) => <input {...props} {...rest} />} />
);

export const Select = ({ label, help, ...rest }: Labelling & ComponentProps<"select">) => (
  <Labelled label={label} help={help} control={(props) => <select {...props} {...rest} />} />
);

/** `onSubmit` gets a function that gives each input's text by its name. */
export const Form = ({
  onSubmit,
  children,
}: {
  onSubmit(text: (name: string) => string, form: HTMLFormElement): void;
  children: ReactNode;
}) => (
  <form
    className="stack"
    onSubmit={(event) => {
      event.preventDefault();
      const values = new FormData(event.currentTarget);
      onSubmit((name) => String(values.get(name) ?? ""), event.currentTarget);
    }}
  >
    {children}
  </form>
);

/** A list typed one entry to a line. It keeps its own text, so that a blank line can be typed. */
export const LinesInput = ({
  lines,
  onChange,
  ...labelling
}: Labelling & { lines: string[]; onChange(lines: string[]): void }) => (
  <Labelled
    {...labelling}
    control={(props) => (
      <textarea
        {...props}
        defaultValue={lines.join("\n")}
        onChange={({ target }) => onChange([...new Set(target.value.split("\n").flatMap((line) => line.trim() || []))])}
      />
    )}
  />
);

interface CheckboxProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export const Checkbox = ({ label, onChange, ...rest }: CheckboxProps) => (
  <label className="check">
    <input type="checkbox" {...rest} onChange={({ target }) => onChange(target.checked)} />
    {label}
  </label>
);
