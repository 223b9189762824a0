import type { ColumnRule, ColumnTarget, UploadPreview } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import { toUnit, unitLabels } from "./reading-choices.tsx";
import { TargetPicker } from "./target-picker.tsx";

const visibilityBadges = {
  public: <span className="badge good">{t("Public")}</span>,
  staff: <span className="badge">{t("Staff only")}</span>,
  nowhere: <span className="badge left-out">{t("Left out")}</span>,
  unknown: <span className="badge caution">{t("May be public")}</span>,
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
const separatorLabels = { ",": t("Split at commas"), "/": t("Split at slashes"), whole: t("Do not split") };

export interface MappedColumn {
  column: UploadPreview["columns"][number];
  rule: ColumnRule;
  target: ColumnTarget | undefined;
  /** An earlier column with the same target, where that takes only one. */
  earlierColumn: string | undefined;
}

interface Props extends MappedColumn {
  targets: readonly ColumnTarget[];
  /** The unit that was given for the whole file. */
  fileUnit: ColumnRule["unit"];
  onRule(rule: ColumnRule): void;
}

/** What a likely column is taken for, until someone has decided. */
export const openSuggestionOf = ({ column: { outcome, suggested }, rule }: MappedColumn) =>
  outcome === "likely" && rule.to === "keep" && suggested?.to !== "keep" ? suggested : null;

function Suggestion(props: Props) {
  const { column, targets, onRule } = props;
  const suggested = openSuggestionOf(props);
  if (!suggested) return null;
  const label = targets.find(({ name }) => name === suggested.to)?.label ?? suggested.to;
  return (
    <div className="suggestion">
      <Button
        icon="add"
        aria-label={t("Use as {label}: {header}", { label, header: column.header })}
        onPress={() => onRule(suggested)}
      >
        {t("Use as {label}", { label })}
      </Button>
      <p className="muted">{capitalise(problemText(column.reason))}.</p>
    </div>
  );
}

function RuleOptions({ column: { header }, rule, fileUnit, onRule }: Props) {
  const { values, ...ruleWithoutValues } = rule;
  const { separator } = rule;
  const ownSeparator = separator ? { [separator]: t("Split at {separator}", { separator }) } : {};
  return (
    <>
      {LIST_TARGETS.includes(rule.to) && (
        <select
          className="input minor"
          aria-label={t("Several values in {header}", { header })}
          value={separator === "" ? "whole" : (separator ?? "")}
          onChange={({ target: { value } }) =>
            onRule({ ...rule, separator: value === "whole" ? "" : value || undefined })
          }
        >
          {selectOptions({ ...ownSeparator, ...separatorLabels }, t("Split at ; or |"))}
        </select>
      )}
      {MEASUREMENT_TARGETS.includes(rule.to) && (
        <select
          className="input minor"
          aria-label={t("Unit of {header}", { header })}
          value={rule.unit ?? ""}
          onChange={({ target }) => onRule({ ...rule, unit: toUnit(target.value) })}
        >
          {selectOptions(
            unitLabels,
            fileUnit
              ? t("{unitLabels}, if a cell names no unit", { unitLabels: unitLabels[fileUnit] })
              : t("No unit, unless a cell names one"),
          )}
        </select>
      )}
      {values && Object.keys(values).length > 0 && (
        <p className="muted">
          {Object.entries(values)
            .map(([from, to]) => `${from} → ${to || t("left out")}`)
            .join("; ")}{" "}
          <Button tone="link" onPress={() => onRule(ruleWithoutValues)}>
            {t("Clear")}
          </Button>
        </p>
      )}
    </>
  );
}

export function ColumnRow(props: Props) {
  const { column, rule, target, earlierColumn, targets, onRule } = props;
  const { header, samples } = column;
  return (
    <tr>
      <th scope="row">
        <p>{header}</p>
        {samples.slice(0, 2).map((text) => (
          <p key={text} className="sample truncate" title={text}>
            {text}
          </p>
        ))}
      </th>
      <td>
        <TargetPicker
          label={t("{header} becomes", { header })}
          targets={targets}
          value={rule.to}
          onChange={(to) => onRule({ to, language: rule.language })}
        />
        <Suggestion {...props} />
        <RuleOptions {...props} />
        {earlierColumn && (
          <p className="muted">
            {t("Where {earlierColumn} is filled too, this is kept for staff only.", { earlierColumn })}
          </p>
        )}
      </td>
      <td>{visibilityBadges[target?.shown ?? "unknown"]}</td>
    </tr>
  );
}
