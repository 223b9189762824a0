import { type ComponentProps, useState } from "react";
import { findingApi } from "../../../src/model/api/finding.ts";
import { readDate } from "../../../src/model/dates/read.ts";
import { isWebAddress } from "../../../src/model/elements/declare.ts";
import { units } from "../../../src/model/lists/physical.ts";
import { toMillimetres } from "../../../src/model/measures/size.ts";
import { useApi } from "../../api/hooks.ts";
import { dayInWords } from "../../design/words.ts";
import { numberIn, partsOf, textOf, type Values } from "../values.ts";
import type { ControlProps, PlainProps } from "./control.ts";

export const Remark = ({ doubt, children }: { doubt?: boolean; children: string | false }) => (
  <p className={`remark${doubt ? " doubt" : ""}`} aria-live="polite">
    {children}
  </p>
);

/** Under a group of measures in inches. */
export function InMillimetres({ parts }: { parts: Values }) {
  const inches = units.match(textOf(parts.unit)) === "in" ? [parts.height, parts.width, parts.depth, parts.value] : [];
  const sides = inches.flatMap((side) => numberIn(textOf(side)) ?? []);
  const figures = sides.map((side) => Number(toMillimetres(side, "in").toFixed(1)));
  return <Remark>{sides.length > 0 && `${figures.join(" × ")} mm`}</Remark>;
}

export function TextControl({ kind, path, element, value, onChange, labelling }: ControlProps<"text">) {
  const text = textOf(value);
  const [typing, setTyping] = useState(false);
  // An input would drop the line breaks of an imported value.
  const [hasLines] = useState(text.includes("\n"));
  const [wraps] = useState(text.length > 55);
  const isLong = element.long || hasLines || text.includes("\n");
  const enabled = typing && text !== "" && text.length < 100;
  const used = useApi(findingApi.completeValue, { kind, path, text }, { enabled, keep: true });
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

function Line({ onText, ...rest }: ComponentProps<"input"> & { onText(text: string): void }) {
  return <input className="input" autoComplete="off" {...rest} onChange={({ target }) => onText(target.value)} />;
}

export function NumberControl({ value, onChange, labelling }: PlainProps) {
  const text = textOf(value);
  return (
    <>
      <Line {...labelling} inputMode="decimal" value={text} onText={onChange} />
      <Remark doubt>
        {text.trim() !== "" && numberIn(text) === undefined && "Write a number like 12.5, 3 1/4 or 1200."}
      </Remark>
    </>
  );
}

export function UrlControl({ value, onChange, labelling }: PlainProps) {
  const text = textOf(value);
  return (
    <>
      <Line {...labelling} inputMode="url" value={text} onText={(typed) => onChange(typed.trim())} />
      <Remark doubt>{text.length > 8 && !isWebAddress(text) && "Begin it with https://."}</Remark>
    </>
  );
}

/** As text: a date input gives "" for half a day, and an embargo would then silently have no end. */
export function DayControl({ value, onChange, labelling }: PlainProps) {
  const text = textOf(value);
  const { earliest, latest } = readDate(text);
  const day = earliest === latest ? earliest : null;
  return (
    <>
      <Line
        {...labelling}
        placeholder="YYYY-MM-DD"
        value={text}
        onText={onChange}
        onBlur={() => day && day !== text && onChange(day)}
      />
      <Remark doubt={!day}>{text !== "" && (day ? dayInWords(day) : "Write one day, like 2031-05-24.")}</Remark>
    </>
  );
}

function boundsInWords(earliest: string, latest: string): string {
  if (earliest && latest)
    return earliest === latest ? dayInWords(earliest) : `${dayInWords(earliest)} to ${dayInWords(latest)}`;
  if (earliest) return `${dayInWords(earliest)} or later`;
  return latest ? `${dayInWords(latest)} or earlier` : "No bounds";
}

export function DateControl({ value, onChange, labelling }: PlainProps) {
  const dating = partsOf(value);
  const text = textOf(dating.text);
  // A stored reading may have come from a column's context, which the wording alone does not give.
  const { earliest, latest, problem } = dating.edtf ? dating : readDate(text);
  const words = problem
    ? `This ${problem}. It is kept as text, not searchable by date.`
    : boundsInWords(textOf(earliest), textOf(latest));
  return (
    <>
      <Line {...labelling} value={text} onText={(typed) => onChange({ text: typed })} />
      <Remark doubt={Boolean(problem)}>{text.trim() !== "" && words}</Remark>
    </>
  );
}
