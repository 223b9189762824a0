import { usePageContext } from "../page-context.ts";

/** The styles of the visitors' forms, which only their pages load. */
export const FORM_STYLESHEET = "suggest.css";

export const FormStyles = () => <link rel="stylesheet" href={usePageContext().links.asset(FORM_STYLESHEET)} />;

/** What a rejected form is shown again with. */
export interface FormState<Field extends string = string> {
  typed?: Readonly<Record<string, unknown>>;
  invalidFields?: Field[];
  problem?: "tooMany" | "unreadable";
}

interface EntryProps extends FormState {
  form: string;
  name: string;
  label: string;
  help?: string;
  maxLength: number;
  required?: boolean;
  /** With this it is a text area. */
  rows?: number;
  type?: "email";
  autoComplete?: string;
}

/** One labelled text field of a visitor's form. */
export function FormEntry({ form, label, help, typed, invalidFields, problem: _, ...control }: EntryProps) {
  const { words } = usePageContext();
  const id = `${form}-${control.name}`;
  const given = typed?.[control.name];
  const attributes = {
    ...control,
    id,
    defaultValue: typeof given === "string" ? given : undefined,
    "aria-describedby": help && `${id}-help`,
    "aria-invalid": invalidFields?.includes(control.name),
  };
  return (
    <div className="entry">
      <label htmlFor={id}>
        {label} {!control.required && <span className="aside">({words.suggest.optional})</span>}
      </label>
      {control.rows ? <textarea {...attributes} /> : <input {...attributes} />}
      {help && (
        <p id={`${id}-help`} className="aside">
          {help}
        </p>
      )}
    </div>
  );
}
