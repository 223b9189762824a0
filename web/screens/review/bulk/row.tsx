import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { Held } from "../../../../src/model/api/bulk.ts";
import { Button } from "../../../design/button.tsx";
import { Icon } from "../../../design/icon.tsx";
import { figure } from "../../../design/words.ts";
import { Field } from "../../../form/fields/field.tsx";
import { alike, isBlank } from "../../../form/values.ts";
import type { Intent, Row } from "./intents.ts";

interface Props extends Row {
  held: Held | undefined;
  total: number;
  intent: Intent;
  onChange(intent: Intent): void;
}

const FIRST_ENTRIES = 6;

function SingleRow({ path, element, held, total, intent, onChange }: Props) {
  const isMixed = held !== undefined && (held.different > 1 || held.filled < total);
  const common = isMixed ? undefined : held?.commonest[0]?.value;
  const untouched = { of: intent.of, path };
  // Typing in a mixed field and taking it back must not empty every record.
  const set = (value: unknown) =>
    onChange(alike(value, common) ? { ...untouched, value } : { ...untouched, value, replaces: true });
  const summary = held && [
    ...(held.different > held.commonest.length
      ? [`${figure(held.different)} different values`]
      : held.commonest.map(({ words, count }) => `${words} (${figure(count)})`)),
    ...(held.filled < total ? [`empty in ${figure(total - held.filled)}`] : []),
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
          <span className="badge good">{isBlank(intent.value) ? "Will be emptied in all" : "Will be set in all"}</span>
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

function ListRow({ path, element, held, total, intent, onChange }: Props) {
  const { removed = [], replaces = false } = intent;
  const others = (value: unknown) => removed.filter((each) => !alike(each, value));
  const [showsAll, setShowsAll] = useState(false);
  const shown = held?.commonest.slice(0, showsAll ? undefined : FIRST_ENTRIES) ?? [];
  const unlisted = held ? held.different - held.commonest.length : 0;
  return (
    <Field
      kind={intent.of}
      path={path}
      element={element}
      value={intent.value}
      onChange={(value) => onChange({ ...intent, value })}
    >
      {held && (
        <>
          <div className="bulk-held">
            {shown.map(({ value, words, count }, at) => (
              <ToggleButton
                key={at}
                className={`chip${count < total ? " some" : ""}`}
                isDisabled={replaces}
                isSelected={replaces || others(value).length < removed.length}
                onChange={(goes) => onChange({ ...intent, removed: goes ? [...removed, value] : others(value) })}
              >
                <span className="unseen">Take off</span>
                <span className="clipped">{words}</span>
                <span className="aside">{count < total ? `${figure(count)} of ${figure(total)}` : "all"}</span>
                <Icon name="close" />
              </ToggleButton>
            ))}
            {shown.length < held.commonest.length && (
              <Button tone="link" icon="down" onPress={() => setShowsAll(true)}>
                {figure(held.different - shown.length)} more
              </Button>
            )}
            {showsAll && unlisted > 0 && <span className="aside">and {figure(unlisted)} rarer ones</span>}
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
