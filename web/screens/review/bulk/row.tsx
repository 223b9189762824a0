import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { ElementValueSummary } from "../../../../src/api/bulk.ts";
import { Button } from "../../../design/button.tsx";
import { formatNumber } from "../../../design/format.ts";
import { Icon } from "../../../design/icon.tsx";
import { Field } from "../../../form/fields/field.tsx";
import { isEmptyValue, isSameFormValue } from "../../../form/values.ts";
import { inSentence, t, term } from "../../../language/words.ts";
import type { BulkField, FieldEdit } from "./field-edits.ts";

interface Props extends BulkField {
  valueSummary: ElementValueSummary | undefined;
  total: number;
  fieldEdit: FieldEdit;
  onChange(fieldEdit: FieldEdit): void;
}

const INITIAL_ENTRY_COUNT = 6;

/** For example, "Anna (3) · Bert (1) · empty in 2". */
export function describeMixedValues({ different, commonest, filled }: ElementValueSummary, total: number): string {
  const areAllListed = different <= commonest.length;
  const parts = areAllListed
    ? commonest.map(({ words, count }) => `${words} (${formatNumber(count)})`)
    : [t("{different, number} different values", { different })];
  if (filled < total) parts.push(t("empty in {number, number}", { number: total - filled }));
  return parts.join(" · ");
}

function SingleRow({ path, element, valueSummary, total, fieldEdit, onChange }: Props) {
  const isMixed = valueSummary !== undefined && (valueSummary.different > 1 || valueSummary.filled < total);
  const common = isMixed ? undefined : valueSummary?.commonest[0]?.value;
  const untouched = { of: fieldEdit.of, path };
  // Typing in a mixed field and taking it back must not empty every record.
  const set = (value: unknown) =>
    onChange(isSameFormValue(value, common) ? { ...untouched, value } : { ...untouched, value, replaces: true });

  return (
    <Field
      kind={fieldEdit.of}
      path={path}
      element={element}
      value={"value" in fieldEdit ? fieldEdit.value : common}
      onChange={set}
    >
      {fieldEdit.replaces ? (
        <p className="bulk-state">
          <span className="badge good">
            {isEmptyValue(fieldEdit.value) ? t("Will be emptied in all") : t("Will be set in all")}
          </span>
          <Button
            tone="link"
            aria-label={t("Leave {label} as it is", { label: term(element.label) })}
            onPress={() => onChange(untouched)}
          >
            {t("Leave as it is")}
          </Button>
        </p>
      ) : (
        isMixed && (
          <p className="bulk-state">
            <span className="badge caution">{t("Mixed")}</span>
            <span className="muted truncate">{describeMixedValues(valueSummary, total)}</span>
            <Button
              tone="link"
              aria-label={t("Empty all: {label}", { label: term(element.label) })}
              onPress={() => onChange({ ...untouched, replaces: true })}
            >
              {t("Empty all")}
            </Button>
          </p>
        )
      )}
    </Field>
  );
}

function ListRow({ path, element, valueSummary, total, fieldEdit, onChange }: Props) {
  const { removed = [], replaces = false } = fieldEdit;
  const removedExcept = (value: unknown) => removed.filter((each) => !isSameFormValue(each, value));
  const [showsAll, setShowsAll] = useState(false);
  const shown = valueSummary?.commonest.slice(0, showsAll ? undefined : INITIAL_ENTRY_COUNT) ?? [];
  const unlisted = valueSummary ? valueSummary.different - valueSummary.commonest.length : 0;
  return (
    <Field
      kind={fieldEdit.of}
      path={path}
      element={element}
      value={fieldEdit.value}
      onChange={(value) => onChange({ ...fieldEdit, value })}
    >
      {valueSummary && (
        <>
          <div className="bulk-current-values">
            {shown.map(({ value, words, count }, index) => (
              <ToggleButton
                key={index}
                className={`chip${count < total ? " partial" : ""}`}
                isDisabled={replaces}
                isSelected={replaces || removedExcept(value).length < removed.length}
                onChange={(isRemoved) =>
                  onChange({ ...fieldEdit, removed: isRemoved ? [...removed, value] : removedExcept(value) })
                }
              >
                <span className="unseen">{t("Take off")}</span>
                <span className="truncate">{words}</span>
                <span className="muted">
                  {count < total ? t("{count, number} of {total, number}", { count, total }) : t("all")}
                </span>
                <Icon name="close" />
              </ToggleButton>
            ))}
            {shown.length < valueSummary.commonest.length && (
              <Button tone="link" icon="down" onPress={() => setShowsAll(true)}>
                {t("{number, number} more", { number: valueSummary.different - shown.length })}
              </Button>
            )}
            {showsAll && unlisted > 0 && (
              <span className="muted">{t("and {unlisted, number} rarer ones", { unlisted })}</span>
            )}
          </div>
          <label className="check muted">
            <input
              type="checkbox"
              checked={replaces}
              onChange={() => onChange({ ...fieldEdit, replaces: !replaces })}
            />
            {t("Take off all present {label}", { label: inSentence(term(element.label)) })}
          </label>
        </>
      )}
    </Field>
  );
}

/** The element's usual field, with a summary of the values that the selected records have. */
export const BulkRow = (props: Props) => (
  <div data-element={props.path}>{props.element.repeats ? <ListRow {...props} /> : <SingleRow {...props} />}</div>
);
