import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { ElementValueSummary } from "../../../../src/api/bulk.ts";
import { Button } from "../../../design/button.tsx";
import { formatNumber } from "../../../design/format.ts";
import { Icon } from "../../../design/icon.tsx";
import { Field } from "../../../form/fields/field.tsx";
import { isEmptyValue, isSameFormValue } from "../../../form/values.ts";
import type { BulkField, FieldEdit } from "./field-edits.ts";

interface Props extends BulkField {
  summaryOfValues: ElementValueSummary | undefined;
  total: number;
  intent: FieldEdit;
  onChange(intent: FieldEdit): void;
}

const FIRST_ENTRIES = 6;

function SingleRow({ path, element, summaryOfValues, total, intent, onChange }: Props) {
  const isMixed = summaryOfValues !== undefined && (summaryOfValues.different > 1 || summaryOfValues.filled < total);
  const common = isMixed ? undefined : summaryOfValues?.commonest[0]?.value;
  const untouched = { of: intent.of, path };
  // Typing in a mixed field and taking it back must not empty every record.
  const set = (value: unknown) =>
    onChange(isSameFormValue(value, common) ? { ...untouched, value } : { ...untouched, value, replaces: true });
  const summary = summaryOfValues && [
    ...(summaryOfValues.different > summaryOfValues.commonest.length
      ? [`${formatNumber(summaryOfValues.different)} different values`]
      : summaryOfValues.commonest.map(({ words, count }) => `${words} (${formatNumber(count)})`)),
    ...(summaryOfValues.filled < total ? [`empty in ${formatNumber(total - summaryOfValues.filled)}`] : []),
  ];
  return (
    <Field
      kind={intent.of}
      path={path}
      element={element}
      value={"value" in intent ? intent.value : common}
      onChange={set}
    >
      {intent.replaces ? (
        <p className="bulk-state">
          <span className="badge good">
            {isEmptyValue(intent.value) ? "Will be emptied in all" : "Will be set in all"}
          </span>
          <Button tone="link" aria-label={`Leave ${element.label} as it is`} onPress={() => onChange(untouched)}>
            Leave as it is
          </Button>
        </p>
      ) : (
        isMixed && (
          <p className="bulk-state">
            <span className="badge caution">Mixed</span>
            <span className="aside clipped">{summary?.join(" · ")}</span>
            <Button
              tone="link"
              aria-label={`Empty all: ${element.label}`}
              onPress={() => onChange({ ...untouched, replaces: true })}
            >
              Empty all
            </Button>
          </p>
        )
      )}
    </Field>
  );
}

function ListRow({ path, element, summaryOfValues, total, intent, onChange }: Props) {
  const { removed = [], replaces = false } = intent;
  const others = (value: unknown) => removed.filter((each) => !isSameFormValue(each, value));
  const [showsAll, setShowsAll] = useState(false);
  const shown = summaryOfValues?.commonest.slice(0, showsAll ? undefined : FIRST_ENTRIES) ?? [];
  const unlisted = summaryOfValues ? summaryOfValues.different - summaryOfValues.commonest.length : 0;
  return (
    <Field
      kind={intent.of}
      path={path}
      element={element}
      value={intent.value}
      onChange={(value) => onChange({ ...intent, value })}
    >
      {summaryOfValues && (
        <>
          <div className="bulk-held">
            {shown.map(({ value, words, count }, index) => (
              <ToggleButton
                key={index}
                className={`chip${count < total ? " some" : ""}`}
                isDisabled={replaces}
                isSelected={replaces || others(value).length < removed.length}
                onChange={(isRemoved) =>
                  onChange({ ...intent, removed: isRemoved ? [...removed, value] : others(value) })
                }
              >
                <span className="unseen">Take off</span>
                <span className="clipped">{words}</span>
                <span className="aside">
                  {count < total ? `${formatNumber(count)} of ${formatNumber(total)}` : "all"}
                </span>
                <Icon name="close" />
              </ToggleButton>
            ))}
            {shown.length < summaryOfValues.commonest.length && (
              <Button tone="link" icon="down" onPress={() => setShowsAll(true)}>
                {formatNumber(summaryOfValues.different - shown.length)} more
              </Button>
            )}
            {showsAll && unlisted > 0 && <span className="aside">and {formatNumber(unlisted)} rarer ones</span>}
          </div>
          <label className="check aside">
            <input type="checkbox" checked={replaces} onChange={() => onChange({ ...intent, replaces: !replaces })} />
            Take off all present {element.label.toLowerCase()}
          </label>
        </>
      )}
    </Field>
  );
}

/** The element's own field, with what the selected records hold in it. */
export const BulkRow = (props: Props) => (
  <div data-element={props.path}>{props.element.repeats ? <ListRow {...props} /> : <SingleRow {...props} />}</div>
);
