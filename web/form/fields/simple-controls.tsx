import { type ComponentProps, useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { readDate } from "../../../src/model/dates/read.ts";
import { isWebAddress } from "../../../src/model/elements/declare.ts";
import { units } from "../../../src/model/lists/physical.ts";
import { toMillimetres } from "../../../src/model/measures/size.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { formatDay } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import { describeReading } from "../date-reading.ts";
import { asObject, asText, type FormValues, parseTypedNumber } from "../values.ts";
import type { ControlProps, SimpleControlProps } from "./control.ts";

export const FieldNote = ({ isWarning, children }: { isWarning?: boolean; children: string | false }) => (
  <p className={`field-note${isWarning ? " warning" : ""}`} aria-live="polite">
    {children}
  </p>
);

/** Shows measurements that were given in inches in millimetres too. */
export function InMillimetres({ parts }: { parts: FormValues }) {
  const inches = units.match(asText(parts.unit)) === "in" ? [parts.height, parts.width, parts.depth, parts.value] : [];
  const sides = inches.flatMap((side) => parseTypedNumber(asText(side)) ?? []);
  const figures = sides.map((side) => Number(toMillimetres(side, "in").toFixed(1)));
  return <FieldNote>{sides.length > 0 && t("{figures} mm", { figures: figures.join(" × ") })}</FieldNote>;
}

/** About as many characters as a single-line input shows. */
const INPUT_WIDTH = 55;

export function TextControl({ kind, path, element, value, onChange, labelProps }: ControlProps<"text">) {
  const text = asText(value);
  const [isTyping, setTyping] = useState(false);
  // An <input> would drop the line breaks of an imported value. Both are fixed at mount, so typing keeps the focus.
  const [hadLineBreaks] = useState(text.includes("\n"));
  const [overflowsInput] = useState(text.length > INPUT_WIDTH);
  const isLong = element.long || hadLineBreaks || text.includes("\n");
  const enabled = isTyping && text !== "" && text.length < 100;
  const completions = useApiQuery(searchApi.completeValue, { kind, path, text }, { enabled, keepPrevious: true });
  if (isLong || overflowsInput) {
    return (
      <textarea
        {...labelProps}
        className={isLong ? "input" : "input line"}
        value={text}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (isLong || event.key !== "Enter") return;
          event.preventDefault();
          event.currentTarget.form?.requestSubmit();
        }}
      />
    );
  }
  return (
    <>
      <input
        {...labelProps}
        className="input"
        autoComplete="off"
        list={isTyping ? `${labelProps.id}used` : undefined}
        value={text}
        onBlur={() => setTyping(false)}
        onChange={(event) => {
          setTyping(true);
          onChange(event.target.value);
        }}
      />
      <datalist id={`${labelProps.id}used`}>
        {completions.data?.map((each) => each !== text && <option key={each} value={each} />)}
      </datalist>
    </>
  );
}

function LineInput({ onText, ...rest }: ComponentProps<"input"> & { onText(text: string): void }) {
  return <input className="input" autoComplete="off" {...rest} onChange={({ target }) => onText(target.value)} />;
}

export function NumberControl({ value, onChange, labelProps }: SimpleControlProps) {
  const text = asText(value);
  return (
    <>
      <LineInput {...labelProps} inputMode="decimal" value={text} onText={onChange} />
      <FieldNote isWarning>
        {text.trim() !== "" && parseTypedNumber(text) === undefined && t("Write a number like 12.5, 3 1/4 or 1200.")}
      </FieldNote>
    </>
  );
}

export function UrlControl({ value, onChange, labelProps }: SimpleControlProps) {
  const text = asText(value);
  return (
    <>
      <LineInput {...labelProps} inputMode="url" value={text} onText={(typed) => onChange(typed.trim())} />
      <FieldNote isWarning>{text.length > 8 && !isWebAddress(text) && t("Begin it with https://.")}</FieldNote>
    </>
  );
}

/** A text input, because <input type="date"> reports a half-typed day as "", which would leave an embargo without an end. */
export function DayControl({ value, onChange, labelProps }: SimpleControlProps) {
  const text = asText(value);
  const { earliest, latest } = readDate(text);
  const day = earliest === latest ? earliest : null;
  return (
    <>
      <LineInput
        {...labelProps}
        placeholder={t("YYYY-MM-DD")}
        value={text}
        onText={onChange}
        onBlur={() => day && day !== text && onChange(day)}
      />
      <FieldNote isWarning={!day}>
        {text !== "" && (day ? formatDay(day) : t("Write one day, like 2031-05-24."))}
      </FieldNote>
    </>
  );
}

export function DateControl({ value, onChange, labelProps }: SimpleControlProps) {
  const dateValue = asObject(value);
  const text = asText(dateValue.text);
  // Prefer the stored bounds: an import may have used its column's date order, which the text alone does not show.
  const reading = dateValue.edtf ? undefined : readDate(text);
  const { edtf, earliest, latest } = reading ?? dateValue;
  const reason = reading?.reason;
  const problem = reason && problemText(reason);
  const note = problem
    ? t("This {problem}. It is kept as text, not searchable by date.", { problem })
    : (describeReading({ edtf: asText(edtf), earliest: asText(earliest), latest: asText(latest) }) ?? t("No date"));
  return (
    <>
      <LineInput {...labelProps} value={text} onText={(typed) => onChange({ text: typed })} />
      <FieldNote isWarning={Boolean(problem)}>{text.trim() !== "" && note}</FieldNote>
    </>
  );
}
