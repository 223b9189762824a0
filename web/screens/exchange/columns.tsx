import { useState } from "react";
import {
  type ColumnRule,
  type ColumnTarget,
  type ImportChoices,
  importsApi,
  type UploadPreview,
} from "../../../src/api/imports.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import type { ImportChoicesProps } from "./choices-props.ts";
import { ColumnRow, type MappedColumn, openSuggestionOf } from "./column-row.tsx";
import { CenturyChoice, DateOrderChoice } from "./reading-choices.tsx";

function mapColumns(
  columns: UploadPreview["columns"],
  choices: ImportChoices,
  targets: ColumnTarget[],
): MappedColumn[] {
  const corrected = new Map(Object.entries(choices.columns ?? {}));
  const firstColumns = new Map<ColumnTarget, string>();
  return columns.map((column) => {
    const rule = corrected.get(column.header) ?? column.proposed;
    const target = targets.find(({ name }) => name === rule.to);
    const earlierColumn = target && firstColumns.get(target);
    if (target && !target.many && !earlierColumn) firstColumns.set(target, column.header);
    return { column, rule, target, earlierColumn };
  });
}

function CorrectedMappingOffer({ corrected, choices, change }: ImportChoicesProps & Pick<UploadPreview, "corrected">) {
  const [isUsed, setUsed] = useState(false);
  if (isUsed)
    return <Notice tone="good">{t("The earlier mapping is in use. You can still change any column.")}</Notice>;
  if (!corrected || choices.columns) return null;
  return (
    <Notice tone="good">
      <div className="row">
        <p>{t("A file with these headers was imported before, with a corrected mapping.")}</p>
        <Button
          onPress={() => {
            change(corrected);
            setUsed(true);
          }}
        >
          {t("Use that mapping")}
        </Button>
      </div>
    </Notice>
  );
}

interface Props extends ImportChoicesProps {
  id: string;
  survey: UploadPreview;
}

export function ColumnMapping({ id, survey: { columns, system, corrected }, choices, change }: Props) {
  const { collection, profile } = choices;
  const query = useApiQuery(importsApi.targets, { id, collection, profile }, { keepPrevious: true });
  const targets = query.data;
  if (!targets) return <QueryStatus for={query} />;

  const rows = mapColumns(columns, choices, targets);
  // A column is listed by what was proposed, so that it does not jump away when someone decides on it.
  const filled = rows.filter(({ column }) => column.samples.length > 0);
  const withOutcome = (outcome: string) => filled.filter(({ column }) => column.outcome === outcome);
  const doubtful = [...withOutcome("likely"), ...withOutcome("unknown")];
  const recognised = withOutcome("sure");
  const empty = rows.filter(({ column }) => column.samples.length === 0);
  const suggestions = filled.flatMap((row) => {
    const suggested = openSuggestionOf(row);
    return suggested ? [[row.column.header, suggested] as const] : [];
  });
  const publicCount = filled.filter(({ target }) => (target?.shown ?? "public") === "public").length;
  const hasTitle = filled.some(({ rule }) => /(^|[ .])title/i.test(rule.to));
  const hasShortDates = rows.some(({ column, target }) => target?.dates && column.shortDates);

  const setRules = (rules: Record<string, ColumnRule>) => change({ columns: { ...choices.columns, ...rules } });
  const table = (listed: MappedColumn[]) => (
    <table className="listing mapping">
      <thead>
        <tr className="label">
          <th scope="col">{t("In the file")}</th>
          <th scope="col">{t("Becomes")}</th>
          <th scope="col">{t("Seen by")}</th>
        </tr>
      </thead>
      <tbody>
        {listed.map((row) => (
          <ColumnRow
            key={row.column.header}
            {...row}
            targets={targets}
            fileUnit={choices.unit}
            onRule={(rule) => setRules({ [row.column.header]: rule })}
          />
        ))}
      </tbody>
    </table>
  );
  return (
    <section className="wizard-part wizard-columns">
      <header>
        <h2>{t("Columns")}</h2>
        <p className="muted" role="status">
          {system && <strong>{t("This is an export from {system}.", { system })} </strong>}
          {t(
            "{publicCount} of {count, plural, one {# filled column} other {# filled columns}} will be public once the records are approved.",
            { publicCount, count: filled.length },
          )}
        </p>
      </header>
      <CorrectedMappingOffer corrected={corrected} choices={choices} change={change} />
      {!hasTitle && (
        <Notice tone="caution">
          {t("No column becomes the title. If one names the pictures, type “title” beside it.")}
        </Notice>
      )}
      {doubtful.length > 0 && (
        <div className="column-group doubtful">
          <header>
            <div>
              <h3>{t("{count, plural, one {# column} other {# columns}} to look at", { count: doubtful.length })}</h3>
              <p className="muted">{t("Only staff see these until you say what they hold. Nothing is lost.")}</p>
            </div>
            {suggestions.length > 1 && (
              <Button onPress={() => setRules(Object.fromEntries(suggestions))}>
                {t("Use all {count} suggestions", { count: suggestions.length })}
              </Button>
            )}
          </header>
          {table(doubtful)}
        </div>
      )}
      {recognised.length > 0 && (
        <div className="column-group">
          <h3>{t("{count, plural, one {# column} other {# columns}} recognised", { count: recognised.length })}</h3>
          {table(recognised)}
        </div>
      )}
      {empty.length > 0 && (
        <details className="column-group">
          <summary>
            {t("{count, plural, one {# empty column} other {# empty columns}}", { count: empty.length })}
          </summary>
          {table(empty)}
        </details>
      )}
      {hasShortDates && (
        <div className="wizard-fields">
          <DateOrderChoice choices={choices} change={change} />
          <CenturyChoice choices={choices} change={change} />
        </div>
      )}
    </section>
  );
}
