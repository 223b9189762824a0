import type { FieldTexts } from "../../../src/api/owners.ts";
import type { Element } from "../../../src/model/elements/declare.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { ProfiledField } from "../../../src/standards/card/layout.ts";
import { ownerFields, ownerSections } from "../../../src/standards/daguerreobase/owner-form.ts";
import { Select, TextArea, TextInput } from "../../design/inputs.tsx";
import { t, term, terms } from "../../language/words.ts";
import { SizeInput } from "./size-input.tsx";

const LICENCE = "item.authorisation";

const licenceLabels: Record<string, string> = {
  BY: t("CC BY: any use, with credit"),
  "BY-SA": t("CC BY-SA: with credit, shared alike"),
  "BY-ND": t("CC BY-ND: with credit, unchanged"),
  "BY-NC": t("CC BY-NC: with credit, not commercial"),
  "BY-NC-SA": t("CC BY-NC-SA: not commercial, shared alike"),
  "BY-NC-ND": t("CC BY-NC-ND: not commercial, unchanged"),
};

const isRequired = (field: ProfiledField) => field.required || field.name === LICENCE;

function choicesOf(element: Element): readonly string[] | undefined {
  if (element.type === "flag") return ["yes", "no"];
  return element.type === "choice" ? element.list.values : undefined;
}

const choiceLabel = (value: string) => licenceLabels[value] ?? capitalise(term(value));

/** A field's text as the form shows it, where a value from a list is translated. */
export function shownText(label: string, text: string): string {
  const field = ownerFields.find((each) => each.label === label);
  return field && choicesOf(field.element) ? choiceLabel(text) : text;
}

function helpOf(field: ProfiledField): string {
  if (field.name === LICENCE) return t("What others may do with your photographs of it.");
  if (field.name === "code") return t("Your own number for it. If you have none, keep this one.");
  const help = term(field.help);
  if (field.element.type === "group") return `${help} ${t("In millimetres: type 94 for 9.4 cm.")}`;
  return field.type === "links" && field.repeats ? `${help} ${t("Put a semicolon between several.")}` : help;
}

interface FieldProps {
  field: ProfiledField;
  /** The title of its section, which the label need not repeat. */
  section: string;
  text: string;
  onChange(text: string): void;
}

function Field({ field, section, text, onChange }: FieldProps) {
  const { element } = field;
  const name = terms(field.label.replace(`${section}: `, ""));
  const label = isRequired(field) ? t("{label} (required)", { label: name }) : name;
  const wording = { label, help: helpOf(field) };
  if (element.type === "group")
    return (
      <SizeInput {...wording} hasDepth={field.name === "photograph.housing.size"} text={text} onChange={onChange} />
    );
  const control = {
    ...wording,
    value: text,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  const choices = choicesOf(element);
  if (choices) {
    return (
      <Select {...control}>
        {[...new Set(["", ...choices, text])].map((value) => (
          <option key={value} value={value}>
            {choiceLabel(value)}
          </option>
        ))}
      </Select>
    );
  }
  if (element.type === "text" && element.long) return <TextArea {...control} rows={4} maxLength={5000} />;
  return <TextInput {...control} maxLength={5000} inputMode={element.type === "number" ? "numeric" : undefined} />;
}

/** A section in which nothing is required is folded away. */
export function ObjectFields({ texts, onChange }: { texts: FieldTexts; onChange(changed: FieldTexts): void }) {
  return ownerSections.map(({ title, fields }) => (
    <details key={title} className="owner-section" open={fields.some(isRequired)}>
      <summary>{term(title)}</summary>
      <div className="stack">
        {fields.map((field) => (
          <Field
            key={field.name}
            field={field}
            section={title}
            text={texts[field.name] ?? ""}
            onChange={(text) => onChange({ [field.name]: text })}
          />
        ))}
      </div>
    </details>
  ));
}
