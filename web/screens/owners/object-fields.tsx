import type { FieldTexts } from "../../../src/api/owners.ts";
import type { Element } from "../../../src/model/elements/declare.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { ProfiledField } from "../../../src/standards/card/layout.ts";
import { ownerSections } from "../../../src/standards/daguerreobase/owner-form.ts";
import { Select, TextArea, TextInput } from "../../design/inputs.tsx";
import { t, term } from "../../language/words.ts";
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

function helpOf(field: ProfiledField): string {
  if (field.name === LICENCE) return t("What others may do with your photographs of it.");
  const help = term(field.help);
  return field.type === "links" && field.repeats ? `${help} ${t("Put a semicolon between several.")}` : help;
}

function Field({ field, text, onChange }: { field: ProfiledField; text: string; onChange(text: string): void }) {
  const { element } = field;
  const label = isRequired(field) ? t("{label} (required)", { label: term(field.label) }) : term(field.label);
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
            {licenceLabels[value] ?? capitalise(term(value))}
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
            text={texts[field.name] ?? ""}
            onChange={(text) => onChange({ [field.name]: text })}
          />
        ))}
      </div>
    </details>
  ));
}
