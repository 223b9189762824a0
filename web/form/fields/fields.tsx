import "../form.css";
import { useState } from "react";
import type { StyleHint } from "../../../src/api/forms.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import { formatElementValue } from "../../../src/model/format-value.ts";
import type { Reference } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { Hints } from "../hints.tsx";
import { cachedLabel } from "../label-cache.ts";
import type { FormField } from "../layout.ts";
import { MoreElements } from "../more-elements.tsx";
import type { Advice } from "../use-advice.ts";
import { type FormValues, isEmptyValue } from "../values.ts";
import { Field } from "./field.tsx";

export interface Inheritance {
  inherited: FormValues;
  inheritedFrom: Partial<Record<string, Reference>>;
}

interface Props {
  kind: Kind;
  layout: FormField[];
  values: FormValues;
  onChange(name: string, value: unknown): void;
  inheritance?: Inheritance;
  advice?: Advice;
}

/** Lists that nearly every picture has an entry in. */
const commonCoreElements: readonly unknown[] = ["date", "creator", "dimensions", "geographical location"];

const keyOf = ({ section, name, slice }: FormField) => [section, name, slice?.key].join("/");

/** The fields of a record: those that come first or have a value, and the rest on request. */
export function Fields({ kind, layout, values, onChange, inheritance, advice }: Props) {
  const [showsRest, setShowsRest] = useState(false);
  const [filled] = useState(() => new Set<string>());
  const valueOfField = ({ name, slice }: FormField) => (slice ? slice.read(values[name]) : values[name]);
  // A field stays where it is while it is being emptied or filled.
  if (!showsRest)
    for (const each of layout)
      if (formatElementValue(each.element, valueOfField(each), cachedLabel)) filled.add(keyOf(each));
  const first = layout.filter((formField) => formField.isPrimary);
  const filledExtras = layout.filter((formField) => !formField.isPrimary && filled.has(keyOf(formField)));
  const rest = layout.filter((formField) => !formField.isPrimary && !filledExtras.includes(formField));
  const sections = [...new Set(first.map(({ section }) => section))];

  const fieldForHint = ({ path }: StyleHint) =>
    [...first, ...filledExtras].find(({ name }) => name === path.split(".")[1]);
  const hintsAt = (formField: FormField | undefined) =>
    advice && <Hints hints={advice.hints.filter((hint) => fieldForHint(hint) === formField)} onFix={advice.fix} />;

  const field = (formField: FormField) => {
    const { name, element, slice } = formField;
    const from = isEmptyValue(values[name]) ? inheritance?.inheritedFrom[name] : undefined;
    const inherited = from && formatElementValue(element, inheritance?.inherited[name], cachedLabel);
    const isExpected =
      commonCoreElements.includes(element.core) || element.required || (formField.isPrimary && !element.core);
    const isContinued = !slice && formField.isPrimary && first.find((each) => each.name === name) !== formField;
    return (
      <div key={keyOf(formField)} data-element={name} className={isContinued ? "continued" : undefined}>
        <Field
          kind={kind}
          path={slice?.key ? "local.value" : name}
          element={element}
          value={valueOfField(formField)}
          ready={
            isExpected && !inherited && (formField.section !== undefined || commonCoreElements.includes(element.core))
          }
          onChange={(value) => onChange(name, slice ? slice.write(values[name], value) : value)}
        >
          {from && inherited && (
            <p className="inherited">
              {inherited}{" "}
              <span className="aside">
                inherited from <Link to={`/records/${from.id}`}>{from.label}</Link>
              </span>
            </p>
          )}
          {hintsAt(formField)}
        </Field>
      </div>
    );
  };
  const heading = (title: string | undefined) =>
    title &&
    sections.length > 1 && (
      <h2 key={title} className="form-section">
        {title}
      </h2>
    );
  return (
    <div className="fields">
      {sections.flatMap((title) => [heading(title), ...first.filter(({ section }) => section === title).map(field)])}
      {filledExtras.length > 0 && heading("Further elements")}
      {filledExtras.map(field)}
      {hintsAt(undefined)}
      {rest.length > 0 && <MoreElements count={rest.length} shown={showsRest} onShow={setShowsRest} />}
      {showsRest && rest.map(field)}
    </div>
  );
}
