import { type ComponentProps, useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { readDate } from "../../../src/model/dates/read.ts";
import { isWebAddress } from "../../../src/model/elements/declare.ts";
import { units } from "../../../src/model/lists/physical.ts";
import { toMillimetres } from "../../../src/model/measures/size.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { formatDay } from "../../design/format.ts";
import { asObject, asText, type FormValues, parseTypedNumber } from "../values.ts";
import type { ControlProps, SimpleControlProps } from "./control.ts";

export const FieldNote = ({ isWarning, children }: { isWarning?: boolean; children: string | false }) => (
  <p className={`remark${isWarning ? " doubt" : ""}`} aria-live="polite">
    {children}
  </p>
);

/** Under a group of measures in inches. */
export function InMillimetres({ parts }: { parts: FormValues }) {
  const inches = units.match(asText(parts.unit)) === "in" ? [parts.height, parts.width, parts.depth, parts.value] : [];
  const sides = inches.flatMap((side) => parseTypedNumber(asText(side)) ?? []);
  const figures = sides.map((side) => Number(toMillimetres(side, "in").toFixed(1)));
  return <FieldNote>{sides.length > 0 && `${figures.join(" × ")} mm`}</FieldNote>;
}

export function TextControl({ kind, path, element, value, onChange, labelling }: ControlProps<"text">) {
  const text = asText(value);
  const [typing, setTyping] = useState(false);
  // An input would drop the line breaks of an imported value.
  const [hasLines] = useState(text.includes("\n"));
  const [wraps] = useState(text.length > 55);
  const isLong = element.long || hasLines || text.includes("\n");
  const enabled = typing && text !== "" && text.length < 100;
  const used = useApiQuery(searchApi.completeValue, { kind, path, text }, { enabled, keep: true });
  if (isLong || wraps) {
    return (
      <textarea
        {...labelling}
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
        {...labelling}
        className="input"
        autoComplete="off"
        list={typing ? `${labelling.id}used` : undefined}
        value={text}
        onBlur={() => setTyping(false)}
        onChange={(event) => {
          setTyping(true);
          onChange(event.target.value);
        }}
      />
      <datalist id={`${labelling.id}used`}>
        {used.data?.map((each) => each !== text && <option key={each} value={each} />)}
      </datalist>
    </>
  );
}

function LineInput({ onText, ...rest }: ComponentProps<"input"> & { onText(text: string): void }) {
  return <input className="input" autoComplete="off" {...rest} onChange={({ target }) => onText(target.value)} />;
}

export function NumberControl({ value, onChange, labelling }: SimpleControlProps) {
  const text = asText(value);
  return (
    <>
      <LineInput {...labelling} inputMode="decimal" value={text} onText={onChange} />
      <FieldNote isWarning>
        {text.trim() !== "" && parseTypedNumber(text) === undefined && "Write a number like 12.5, 3 1/4 or 1200."}
      </FieldNote>
    </>
  );
}

export function UrlControl({ value, onChange, labelling }: SimpleControlProps) {
  const text = asText(value);
  return (
    <>
      <LineInput {...labelling} inputMode="url" value={text} onText={(typed) => onChange(typed.trim())} />
      <FieldNote isWarning>{text.length > 8 && !isWebAddress(text) && "Begin it with https://."}</FieldNote>
    </>
  );
}

/** As text: a date input gives "" for half a day, and an embargo would then silently have no end. */
export function DayControl({ value, onChange, labelling }: SimpleControlProps) {
  const text = asText(value);
  const { earliest, latest } = readDate(text);
  const day = earliest === latest ? earliest : null;
  return (
    <>
      <LineInput
        {...labelling}
        placeholder="YYYY-MM-DD"
        value={text}
        onText={onChange}
        onBlur={() => day && day !== text && onChange(day)}
      />
      <FieldNote isWarning={!day}>
        {text !== "" && (day ? formatDay(day) : "Write one day, like 2031-05-24.")}
      </FieldNote>
    </>
  );
}

function formatBounds(earliest: string, latest: string): string {
  if (earliest && latest)
    return earliest === latest ? formatDay(earliest) : `${formatDay(earliest)} to ${formatDay(latest)}`;
  if (earliest) return `${formatDay(earliest)} or later`;
  return latest ? `${formatDay(latest)} or earlier` : "No bounds";
}

export function DateControl({ value, onChange, labelling }: SimpleControlProps) {
  const dating = asObject(value);
  const text = asText(dating.text);
  // A stored reading may have come from a column's context, which the wording alone does not give.
  const { earliest, latest, problem } = dating.edtf ? dating : readDate(text);
  const words = problem
    ? `This ${problem}. It is kept as text, not searchable by date.`
    : formatBounds(asText(earliest), asText(latest));
  return (
    <>
      <LineInput {...labelling} value={text} onText={(typed) => onChange({ text: typed })} />
      <FieldNote isWarning={Boolean(problem)}>{text.trim() !== "" && words}</FieldNote>
    </>
  );
}
