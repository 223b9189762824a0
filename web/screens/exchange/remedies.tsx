// The control that mends a group of problems, shown beside them.
import type { ComponentType } from "react";
import type { ColumnRule, OutcomeProblemGroup } from "../../../src/api/imports.ts";
import type { ProblemCode } from "../../../src/problems/problem.ts";
import { useSession } from "../../app/session.ts";
import { Checkbox, Select, TextInput } from "../../design/inputs.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import { type DroppedFile, DropZone } from "../../uploads/drop-zone.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";
import { CenturyChoice, DateOrderChoice, UnitChoice } from "./reading-choices.tsx";
import { ShowMore } from "./show-more.tsx";

export interface Remedies extends ImportChoicesProps {
  onFiles(files: DroppedFile[]): void;
}

interface Props extends Remedies {
  group: OutcomeProblemGroup;
  /** A table's rules as they were checked. Empty for other files. */
  columns: Record<string, ColumnRule>;
}

const rulesOf = ({ columns, choices }: Props) => ({ ...columns, ...choices.columns });

const setRules = ({ choices, change }: Props, rules: Record<string, ColumnRule>) =>
  change({ columns: { ...choices.columns, ...rules } });

/** Gives a target to one column, and takes it from any other. */
function ColumnChoice({ label, to, ...props }: Props & { label: string; to: string }) {
  const headers = Object.keys(props.columns);
  const rules = rulesOf(props);
  const current = headers.filter((header) => rules[header]?.to === to);
  function choose(chosen: string) {
    const released = current.map((header) => {
      const before = props.columns[header];
      return [header, before && before.to !== to ? before : { to: "keep" }];
    });
    setRules(props, { ...Object.fromEntries(released), ...(chosen && { [chosen]: { to } }) });
  }
  if (headers.length === 0) return null;
  return (
    <Select label={label} value={current[0] ?? ""} onChange={({ target }) => choose(target.value)}>
      {selectOptions(Object.fromEntries(headers.map((header) => [header, header])), t("No column"))}
    </Select>
  );
}

const CodeColumn = (props: Props) => (
  <ColumnChoice {...props} label={t("The reference code is in")} to={"reference code"} />
);
const FileColumn = (props: Props) => <ColumnChoice {...props} label={t("The scan’s file name is in")} to="file" />;

const MissingScans = (props: Props) => (
  <>
    <DropZone onFiles={props.onFiles}>
      <p className="muted">{t("Drop the missing scans here, or import the rows now and add the scans later.")}</p>
    </DropZone>
    <FileColumn {...props} />
  </>
);

const UnmatchedScans = (props: Props) => (
  <>
    <p className="muted">
      {t("A scan finds its row if its name begins with the reference code, or if a column names it.")}
    </p>
    <CodeColumn {...props} />
    <FileColumn {...props} />
  </>
);

function Harmless(props: Props) {
  const { field } = props.group;
  if (field === null) return null;
  return (
    <Checkbox
      label={t("“{field}” is harmless: it says nothing about access", { field })}
      checked={rulesOf(props)[field]?.to === "harmless"}
      onChange={(isHarmless) => setRules(props, { [field]: { to: isHarmless ? "harmless" : "keep" } })}
    />
  );
}

function Overwrite({ choices, change }: Props) {
  if (!useSession().can("editor")) return null;
  return (
    <Checkbox
      label={t("Let the file win")}
      checked={choices.overwrite ?? false}
      onChange={(overwrite) => change({ overwrite })}
    />
  );
}

/** The values of the closed list that the group's cells are not in. */
function listOf({ examples }: OutcomeProblemGroup): Record<string, string> | undefined {
  const values = examples[0]?.params?.values;
  return Array.isArray(values) ? Object.fromEntries(values.map((value) => [value, value])) : undefined;
}

/** Says once what a value means, for all the rows that have it. */
function ValueReplacements(props: Props) {
  const { group } = props;
  const field = group.field ?? "";
  const rule = rulesOf(props)[field];
  const list = listOf(group);
  if (!rule) return null;
  const replace = (text: string, replacement: string) => {
    const { [text]: _replaced, ...others } = rule.values ?? {};
    setRules(props, { [field]: { ...rule, values: replacement ? { ...others, [text]: replacement } : others } });
  };
  return (
    <ShowMore initial={3}>
      {group.values.map(({ text, count }) => {
        const control = {
          label: t("Read “{text}” ({count, plural, one {# row} other {# rows}}) as", { text, count }),
          value: rule.values?.[text] ?? "",
        };
        return (
          <li key={text}>
            {list ? (
              <Select {...control} onChange={({ target }) => replace(text, target.value)}>
                {selectOptions(list, t("Keep as text, for staff only"))}
              </Select>
            ) : (
              <TextInput
                {...control}
                placeholder={t("Leave it as it is")}
                maxLength={1000}
                onChange={({ target }) => replace(text, target.value)}
              />
            )}
          </li>
        );
      })}
    </ShowMore>
  );
}

/** By a problem's code, or that of its cause. */
const remediesByCode: Partial<Record<string, ComponentType<Props>>> = {
  "column-without-unit": UnitChoice,
  "dates-in-unknown-order": DateOrderChoice,
  "dates-in-mixed-order": DateOrderChoice,
  "date-ambiguous-order": DateOrderChoice,
  "dates-in-unknown-century": CenturyChoice,
  "date-two-digit-year": CenturyChoice,
  "rows-without-code": CodeColumn,
  "row-code-repeated": CodeColumn,
  "scan-not-in-folder": MissingScans,
  "scan-matches-no-row": UnmatchedScans,
  "column-may-restrict-access": Harmless,
  "field-may-restrict-access": Harmless,
  "catalogue-edit-kept": Overwrite,
  "cell-changed-since-export": Overwrite,
  "cell-differs-without-check": Overwrite,
} satisfies Partial<Record<ProblemCode, ComponentType<Props>>>;

export function Remedy(props: Props) {
  const { code, cause, values } = props.group;
  const Control =
    remediesByCode[code] ?? remediesByCode[cause ?? ""] ?? (values.length > 0 ? ValueReplacements : undefined);
  return <div className="remedy">{Control && <Control {...props} />}</div>;
}
