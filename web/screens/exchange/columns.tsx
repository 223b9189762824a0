import { type ReactNode, useMemo } from "react";
import {
  type ColumnRule,
  type ColumnTarget,
  importChoices,
  importsApi,
  type Survey,
} from "../../../src/model/api/imports.ts";
import { useApi } from "../../api/hooks.ts";
import { Select } from "../../design/inputs.tsx";
import { Waiting } from "../../design/notices.tsx";
import { counted } from "../../design/words.ts";
import type { Choosable } from "./choosing.tsx";
import { optionsOf } from "./options.tsx";

const standings = {
  public: <span className="badge good">Public</span>,
  staff: <span className="badge">Staff only</span>,
  nowhere: <span className="badge left-out">Left out</span>,
  unknown: <span className="badge caution">May be public</span>,
};

const LISTS = ["subject", "classification", "place", "creator", "depicted", "name", "language", "other code", "file"];
const MEASURES = ["dimensions", "height", "width", "depth"];
const partings = { ",": "Split at commas", "/": "Split at slashes", whole: "Do not split" };
const units = { mm: "Millimetres", cm: "Centimetres", in: "Inches" };

interface RowProps {
  column: Survey["columns"][number];
  rule: ColumnRule;
  target: ColumnTarget | undefined;
  /** An earlier column with the same target, where that takes only one. */
  rival: string | undefined;
  options: ReactNode;
  onRule(rule: ColumnRule): void;
}

function ColumnRow({ column: { header, samples }, rule, target, rival, options, onRule }: RowProps) {
  return (
    <tr>
      <th scope="row">{header}</th>
      <td className="samples">
        {samples.map((text, at) => (
          <p key={at} className="clipped" title={text}>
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
        {LISTS.includes(rule.to) && (
          <select
            className="input minor"
            aria-label={`Several values in ${header}`}
            value={rule.separator === "" ? "whole" : (rule.separator ?? "")}
            onChange={({ target: { value } }) =>
              onRule({ ...rule, separator: value === "whole" ? "" : value || undefined })
            }
          >
            {optionsOf(partings, "Split at ; or |")}
          </select>
        )}
        {MEASURES.includes(rule.to) && (
          <select
            className="input minor"
            aria-label={`Unit of ${header}`}
            value={rule.unit ?? ""}
            onChange={({ target }) =>
              onRule({ ...rule, unit: (["mm", "cm", "in"] as const).find((unit) => unit === target.value) })
            }
          >
            {optionsOf(units, "The cells name their unit")}
          </select>
        )}
        {rival && <p className="aside">Where {rival} is filled too, this is kept for staff only.</p>}
      </td>
      <td>{standings[target?.shown ?? "unknown"]}</td>
    </tr>
  );
}

const Dates = ({ choices, change }: Choosable) => (
  <div className="wizard-fields">
    <Select
      label="Order of dates"
      value={choices.dateOrder ?? ""}
      onChange={({ target }) => change({ dateOrder: importChoices.shape.dateOrder.safeParse(target.value).data })}
    >
      {optionsOf({ dmy: "Day first: 3/4 is 3 April", mdy: "Month first: 3/4 is 4 March" })}
    </Select>
    <Select
      label="Two-digit years"
      value={choices.century ?? ""}
      onChange={({ target }) => change({ century: Number(target.value) || undefined })}
    >
      {optionsOf({ 1800: "1800 to 1899", 1900: "1900 to 1999", 2000: "2000 to 2099" })}
    </Select>
  </div>
);

export function Columns({ id, columns, choices, change }: Choosable & { id: string; columns: Survey["columns"] }) {
  const { collection, profile } = choices;
  const query = useApi(importsApi.targets, { id, collection, profile }, { keep: true });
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
  if (!targets) return <Waiting for={query} />;
  const corrected = new Map(Object.entries(choices.columns ?? {}));
  const rows = columns.map((column) => {
    const rule = corrected.get(column.header) ?? column.proposed;
    return { column, rule, target: targets.find(({ name }) => name === rule.to) };
  });
  const shown = rows.filter(({ target }) => (target?.shown ?? "public") === "public").length;
  const hasShortDates = rows.some(({ column, target }) => target?.dates && column.shortDates);
  return (
    <section className="wizard-part">
      <header>
        <h2>Columns</h2>
        <p className="aside" role="status">
          {shown} of {counted(columns.length, "column")} will be public once the records are approved. A column that was
          not recognised is kept for staff only.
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
          {rows.map((row, at) => (
            <ColumnRow
              key={row.column.header}
              {...row}
              options={options}
              rival={
                rows.slice(0, at).find(({ target }) => target === row.target && target?.many === false)?.column.header
              }
              onRule={(rule) => change({ columns: { ...choices.columns, [row.column.header]: rule } })}
            />
          ))}
        </tbody>
      </table>
      {hasShortDates && <Dates choices={choices} change={change} />}
    </section>
  );
}
