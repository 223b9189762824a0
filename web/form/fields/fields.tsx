import { formatValue } from "../../design/format.ts";
import "../form.css";
import { useState } from "react";
import type { StyleHint } from "../../../src/api/forms.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import type { Reference } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { rich, t, term } from "../../language/words.ts";
import { MoreElements } from "../form-switches.tsx";
import { Hints } from "../hints.tsx";
import { cachedLabel } from "../label-cache.ts";
import type { FormField } from "../layout.ts";
import type { ProfileAdvice } from "../use-advice.ts";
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
  advice?: ProfileAdvice;
}

/** Repeating core elements that nearly every picture has, so their fields start with a blank entry. */
const commonCoreElements: readonly unknown[] = ["date", "creator", "dimensions", "geographical location"];

const keyOf = ({ section, name, slice }: FormField) => [section, name, slice?.key].join("/");

/** A record's fields. Primary fields and those with a value are shown; the rest are under "More fields". */
export function Fields({ kind, layout, values, onChange, inheritance, advice }: Props) {
  const [showsMore, setShowsMore] = useState(false);
  const [filledKeys] = useState(() => new Set<string>());
  const valueOfField = ({ name, slice }: FormField) => (slice ? slice.read(values[name]) : values[name]);
  // Keys are never removed, nor added while "More fields" is open, so that a field does not move as the user types.
  if (!showsMore) {
    for (const formField of layout) {
      const text = formatValue(formField.element, valueOfField(formField), cachedLabel);
      if (text) filledKeys.add(keyOf(formField));
    }
  }
  const primaryFields = layout.filter((formField) => formField.isPrimary);
  const filledExtras = layout.filter((formField) => !formField.isPrimary && filledKeys.has(keyOf(formField)));
  const emptyExtras = layout.filter((formField) => !formField.isPrimary && !filledExtras.includes(formField));
  const sections = [...new Set(primaryFields.map(({ section }) => section))];

  const fieldForHint = ({ path }: StyleHint) =>
    [...primaryFields, ...filledExtras].find(({ name }) => name === path.split(".")[1]);
  const renderHints = (formField: FormField | undefined) =>
    advice && <Hints hints={advice.hints.filter((hint) => fieldForHint(hint) === formField)} onFix={advice.fix} />;

  const renderField = (formField: FormField) => {
    const { name, element, slice } = formField;
    const inheritedFrom = isEmptyValue(values[name]) ? inheritance?.inheritedFrom[name] : undefined;
    const inherited = inheritedFrom && formatValue(element, inheritance?.inherited[name], cachedLabel);
    const isCommon = commonCoreElements.includes(element.core);
    const isExpected = isCommon || element.required || (formField.isPrimary && !element.core);
    const startsWithEntry = isExpected && !inherited && (formField.section !== undefined || isCommon);
    // A group can be spread over several sections. Only its first field shows the group's label.
    const isContinued = !slice && formField.isPrimary && primaryFields.find((each) => each.name === name) !== formField;
    return (
      <div key={keyOf(formField)} data-element={name} className={isContinued ? "continued" : undefined}>
        <Field
          kind={kind}
          path={slice?.key ? "local.value" : name}
          element={element}
          value={valueOfField(formField)}
          startsWithEntry={startsWithEntry}
          onChange={(value) => onChange(name, slice ? slice.write(values[name], value) : value)}
        >
          {inheritedFrom && inherited && (
            <p className="inherited">
              {inherited}{" "}
              <span className="muted">
                {rich("inherited from <link>{label}</link>", {
                  link: <Link to={`/records/${inheritedFrom.id}`} />,
                  label: inheritedFrom.label,
                })}
              </span>
            </p>
          )}
          {renderHints(formField)}
        </Field>
      </div>
    );
  };
  const renderHeading = (title: string | undefined) =>
    title &&
    sections.length > 1 && (
      <h2 key={title} className="form-section">
        {title && term(title)}
      </h2>
    );
  return (
    <div className="fields">
      {sections.flatMap((title) => [
        renderHeading(title),
        ...primaryFields.filter(({ section }) => section === title).map(renderField),
      ])}
      {filledExtras.length > 0 && renderHeading(t("Further fields"))}
      {filledExtras.map(renderField)}
      {renderHints(undefined)}
      {emptyExtras.length > 0 && <MoreElements count={emptyExtras.length} shown={showsMore} onShow={setShowsMore} />}
      {showsMore && emptyExtras.map(renderField)}
    </div>
  );
}
