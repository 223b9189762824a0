import { type ReactNode, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../design/button.tsx";
import { formatValue, today } from "../../design/format.ts";
import { inSentence, t, term } from "../../language/words.ts";
import { cachedLabel } from "../label-cache.ts";
import { asList, asObject, isEmptyValue } from "../values.ts";
import { ChoiceControl, FlagControl } from "./choice.tsx";
import type { ControlProps, FieldElement, FieldProps } from "./control.ts";
import { LicenceControl } from "./licence.tsx";
import { LinkControl } from "./link.tsx";
import { ProfileControl } from "./profile.tsx";
import { DateControl, DayControl, InMillimetres, NumberControl, TextControl, UrlControl } from "./simple-controls.tsx";

type AnyControlProps = ControlProps<FieldProps["element"]["type"]>;

export const focusIn = (container: Element | null | undefined) =>
  container?.querySelector<HTMLElement>("input, select, textarea")?.focus();

function Control({ element, ...props }: AnyControlProps) {
  if (props.kind === "collection" && props.path === "profile") return <ProfileControl {...props} />;
  if (props.path === "copyright.licence") return <LicenceControl {...props} />;
  switch (element.type) {
    case "group":
      return <GroupControl {...props} element={element} />;
    case "text":
      return <TextControl {...props} element={element} />;
    case "choice":
      return <ChoiceControl {...props} element={element} />;
    case "link":
      return <LinkControl {...props} element={element} />;
    case "number":
      return <NumberControl {...props} />;
    case "flag":
      return <FlagControl {...props} />;
    case "day":
      return <DayControl {...props} />;
    case "url":
      return <UrlControl {...props} />;
    case "date":
      return <DateControl {...props} />;
  }
}

/** A large group shows its first parts and those with a value, and the rest on request. */
const INITIAL_PART_COUNT = 6;

/** A repeating group, such as a plate's marks, is always shown because it takes only one line while empty. */
const isAlwaysShown = (part: FieldElement) => part.core || part.required || (part.type === "group" && part.repeats);

function GroupControl({ kind, path, element, value, onChange }: ControlProps<"group">) {
  const parts = asObject(value);
  const [showsAll, setShowsAll] = useState(false);
  const allParts = Object.entries<FieldElement>(element.of);
  const shown = allParts.filter(
    ([name, part], index) => showsAll || index < INITIAL_PART_COUNT || isAlwaysShown(part) || parts[name] !== undefined,
  );
  return (
    <div className="parts">
      {shown.map(([name, part]) => (
        <Field
          key={name}
          kind={kind}
          path={`${path}.${name}`}
          element={part}
          value={parts[name]}
          onChange={(next) => onChange({ ...parts, [name]: next })}
        />
      ))}
      {element.of.unit && <InMillimetres parts={parts} />}
      {shown.length < allParts.length && (
        <div className="field group">
          <Button tone="link" icon="down" onPress={() => setShowsAll(true)}>
            {t("More of {label}", { label: inSentence(term(element.label)) })}
          </Button>
        </div>
      )}
    </div>
  );
}

/** Notes of what was seen or done, which are usually written on the day itself. */
const datedToday = ["examinations", "treatments"];

const newEntryAt = (path: string) => (datedToday.includes(path) ? { date: today() } : undefined);

/** The entries of a repeating element. With `startsWithEntry`, an empty list shows one blank entry to type in. */
function RepeatingControl({ startsWithEntry, ...props }: AnyControlProps & { startsWithEntry: boolean }) {
  const { element, labelProps, onChange } = props;
  const stored = asList(props.value);
  const entries = stored.length === 0 && startsWithEntry ? [newEntryAt(props.path)] : stored;
  const endsWithBlank = entries.length > 0 && (stored.length === 0 || isEmptyValue(entries.at(-1)));
  const list = useRef<HTMLDivElement>(null);
  const changeAndFocus = (next: unknown[], selector: string) => {
    flushSync(() => onChange(next));
    const last = [...(list.current?.querySelectorAll<HTMLElement>(selector) ?? [])].at(-1);
    if (last instanceof HTMLButtonElement) last.focus();
    else focusIn(last);
  };
  return (
    <div className="entries" ref={list}>
      {entries.map((entry, index) => (
        <div className="entry" key={index}>
          <div className="value">
            <Control
              {...props}
              value={entry}
              labelProps={
                index === 0
                  ? labelProps
                  : { ...labelProps, id: labelProps.id + index, "aria-label": `${term(element.label)} ${index + 1}` }
              }
              onChange={(next) => onChange(entries.with(index, next))}
            />
          </div>
          {stored.length > 0 && (
            <Button
              tone="quiet"
              icon="close"
              aria-label={t("Remove entry {number} of {label}", { number: index + 1, label: term(element.label) })}
              onPress={() => changeAndFocus(entries.toSpliced(index, 1), ":scope > .entry, :scope > button")}
            />
          )}
        </div>
      ))}
      {!endsWithBlank && (
        <Button
          tone="link"
          icon="add"
          aria-label={t("Add to {label}", { label: term(element.label) })}
          onPress={() => changeAndFocus([...entries, newEntryAt(props.path)], ":scope > .entry")}
        >
          {t("Add")}
        </Button>
      )}
    </div>
  );
}

/** The field for any element, with its label and help. `children` are rendered below the input. */
export function Field({
  startsWithEntry = false,
  children,
  ...props
}: FieldProps & { startsWithEntry?: boolean; children?: ReactNode }) {
  const { element, value } = props;
  const id = useId();
  // A required group is labelled "Required" only if none of its parts has that label.
  const hasRequiredPart =
    element.type === "group" && Object.values<FieldElement>(element.of).some((part) => part.required);
  const isRequired = element.required && !hasRequiredPart;
  const labelProps = { id, "aria-label": term(element.label), "aria-describedby": `${id}mark ${id}help` };
  const isGroup = element.type === "group";
  const isList = element.repeats && element.type !== "link";
  const isWide = isList || (element.type === "text" && element.long);
  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: it is named only where it is a group
    <div
      className={`field ${element.type}${isWide ? " wide" : ""}`}
      role={isGroup ? "group" : undefined}
      aria-label={isGroup ? term(element.label) : undefined}
    >
      <div className="field-head">
        <label htmlFor={isGroup || element.automatic ? undefined : id}>{term(element.label)}</label>
        {isRequired && (
          <span className="required" id={`${id}mark`}>
            {t("Required")}
          </span>
        )}
        {element.staffOnly && <span className="staff-only">{t("Staff only")}</span>}
        <span className="help" id={`${id}help`}>
          {term(element.help)}
        </span>
      </div>
      {element.automatic ? (
        <p className="muted automatic">{formatValue(element, value, cachedLabel) || t("None")}</p>
      ) : isList ? (
        <RepeatingControl {...props} labelProps={labelProps} startsWithEntry={startsWithEntry} />
      ) : (
        <Control {...props} labelProps={labelProps} />
      )}
      {children}
    </div>
  );
}
