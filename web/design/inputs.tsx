// Inputs for small forms, such as sign-in. Records are edited with web/form.
import { type ComponentProps, type ReactNode, useId } from "react";

interface LabelProps {
  label: string;
  help?: string;
}

function Labelled({ label, help, control }: LabelProps & { control(props: object): ReactNode }) {
  const id = useId();
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      {control({ id, className: "input", "aria-describedby": help && `${id}help` })}
      {help && (
        <p id={`${id}help`} className="muted">
          {help}
        </p>
      )}
    </div>
  );
}

export const TextInput = ({ label, help, ...rest }: LabelProps & ComponentProps<"input">) => (
  <Labelled label={label} help={help} control={(props) => <input {...props} {...rest} />} />
);

export const TextArea = ({ label, help, ...rest }: LabelProps & ComponentProps<"textarea">) => (
  <Labelled label={label} help={help} control={(props) => <textarea {...props} {...rest} />} />
);

export const Select = ({ label, help, ...rest }: LabelProps & ComponentProps<"select">) => (
  <Labelled label={label} help={help} control={(props) => <select {...props} {...rest} />} />
);

/** `onSubmit` receives a function that returns an input's text by the input's name. */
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

function distinctLines(text: string): string[] {
  const lines = text.split("\n").map((line) => line.trim());
  return [...new Set(lines.filter((line) => line !== ""))];
}

/** A textarea with one entry on each line. It is uncontrolled, so that a blank line survives while typing. */
export const LinesInput = ({
  lines,
  onChange,
  ...labelProps
}: LabelProps & { lines: string[]; onChange(lines: string[]): void }) => (
  <Labelled
    {...labelProps}
    control={(props) => (
      <textarea
        {...props}
        defaultValue={lines.join("\n")}
        onChange={({ target }) => onChange(distinctLines(target.value))}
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
