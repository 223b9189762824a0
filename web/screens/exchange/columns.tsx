import { type ReactNode, useMemo } from "react";
import {
  type ColumnRule,
  type ColumnTarget,
  importChoicesSchema,
  importsApi,
  type UploadPreview,
} from "../../../src/api/imports.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { pluralise } from "../../design/format.ts";
import { Select } from "../../design/inputs.tsx";
import { QueryStatus } from "../../design/notices.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";

const visibilityBadges = {
  public: <span className="badge good">Public</span>,
  staff: <span className="badge">Staff only</span>,
  nowhere: <span className="badge left-out">Left out</span>,
  unknown: <span className="badge caution">May be public</span>,
};

const LIST_TARGETS = [
  "subject",
  "classification",
  "place",
  "creator",
  "depicted",
  "name",
  "language",
  "other code",
  "file",
];
const MEASUREMENT_TARGETS = ["dimensions", "height", "width", "depth"];
const separatorLabels = { ",": "Split at commas", "/": "Split at slashes", whole: "Do not split" };
const units = { mm: "Millimetres", cm: "Centimetres", in: "Inches" };

interface RowProps {
  column: UploadPreview["columns"][number];
  rule: ColumnRule;
  target: ColumnTarget | undefined;
  /** An earlier column with the same target, where that takes only one. */
  earlierColumn: string | undefined;
  options: ReactNode;
  onRule(rule: ColumnRule): void;
}

function ColumnRow({ column: { header, samples }, rule, target, earlierColumn, options, onRule }: RowProps) {
  return (
    <tr>
      <th scope="row">{header}</th>
      <td className="samples">
        {samples.map((text, index) => (
          <p key={index} className="truncate" title={text}>
            {text}
          </p>
        ))}
        {samples.length === 0 && <em>Empty</em>}
      </td>
      <td>
        <select
          className="input"
          aria-label={`${header} becomes`}
          value={rule.to}
          onChange={({ target }) => onRule({ to: target.value })}
        >
          {!target && <option>{rule.to}</option>}
          {options}
        </select>
        {LIST_TARGETS.includes(rule.to) && (
          <select
            className="input minor"
            aria-label={`Several values in ${header}`}
            value={rule.separator === "" ? "whole" : (rule.separator ?? "")}
            onChange={({ target: { value } }) =>
              onRule({ ...rule, separator: value === "whole" ? "" : value || undefined })
            }
          >
            {selectOptions(separatorLabels, "Split at ; or |")}
          </select>
        )}
        {MEASUREMENT_TARGETS.includes(rule.to) && (
          <select
            className="input minor"
            aria-label={`Unit of ${header}`}
            value={rule.unit ?? ""}
            onChange={({ target }) =>
              onRule({ ...rule, unit: (["mm", "cm", "in"] as const).find((unit) => unit === target.value) })
            }
          >
            {selectOptions(units, "The cells name their unit")}
          </select>
        )}
        {earlierColumn && <p className="muted">Where {earlierColumn} is filled too, this is kept for staff only.</p>}
      </td>
      <td>{visibilityBadges[target?.shown ?? "unknown"]}</td>
    </tr>
  );
}

const DateOptions = ({ choices, change }: ImportChoicesProps) => (
  <div className="wizard-fields">
    <Select
      label="Order of dates"
      value={choices.dateOrder ?? ""}
      onChange={({ target }) => change({ dateOrder: importChoicesSchema.shape.dateOrder.safeParse(target.value).data })}
    >
      {selectOptions({ dmy: "Day first: 3/4 is 3 April", mdy: "Month first: 3/4 is 4 March" })}
    </Select>
    <Select
      label="Two-digit years"
      value={choices.century ?? ""}
      onChange={({ target }) => change({ century: Number(target.value) || undefined })}
    >
      {selectOptions({ 1800: "1800 to 1899", 1900: "1900 to 1999", 2000: "2000 to 2099" })}
    </Select>
  </div>
);

export function ColumnMapping({
  id,
  columns,
  choices,
  change,
}: ImportChoicesProps & { id: string; columns: UploadPreview["columns"] }) {
  const { collection, profile } = choices;
  const query = useApiQuery(importsApi.targets, { id, collection, profile }, { keepPrevious: true });
  const targets = query.data;
  const options = useMemo(
    () =>
      [...new Set(targets?.map(({ group }) => group))].map((group) => (
        <optgroup key={group} label={group}>
          {targets?.map(
            ({ name, label, group: own }) =>
              own === group && (
                <option key={name} value={name}>
                  {label}
                </option>
              ),
          )}
        </optgroup>
      )),
    [targets],
  );
  if (!targets) return <QueryStatus for={query} />;
  const corrected = new Map(Object.entries(choices.columns ?? {}));
  const rows = columns.map((column) => {
    const rule = corrected.get(column.header) ?? column.proposed;
    return { column, rule, target: targets.find(({ name }) => name === rule.to) };
  });
  function earlierColumnWith(target: ColumnTarget | undefined, index: number) {
    if (!target || target.many) return undefined;
    return rows.slice(0, index).find((row) => row.target === target)?.column.header;
  }
  const publicCount = rows.filter(({ target }) => (target?.shown ?? "public") === "public").length;
  const hasShortDates = rows.some(({ column, target }) => target?.dates && column.shortDates);
  return (
    <section className="wizard-part">
      <header>
        <h2>Columns</h2>
        <p className="muted" role="status">
          {publicCount} of {pluralise(columns.length, "column")} will be public once the records are approved. A column
          that was not recognised is kept for staff only.
        </p>
      </header>
      <table className="listing mapping">
        <thead>
          <tr className="label">
            <th scope="col">In the file</th>
            <th scope="col">For example</th>
            <th scope="col">Becomes</th>
            <th scope="col">Seen by</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <ColumnRow
              key={row.column.header}
              {...row}
              options={options}
              earlierColumn={earlierColumnWith(row.target, index)}
              onRule={(rule) => change({ columns: { ...choices.columns, [row.column.header]: rule } })}
            />
          ))}
        </tbody>
      </table>
      {hasShortDates && <DateOptions choices={choices} change={change} />}
    </section>
  );
}
