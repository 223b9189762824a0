import type { ImportOutcome, OutcomeProblemGroup } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { problemText } from "../../api/problems.ts";
import { formatNumber } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import { isNote } from "./notes.tsx";
import { type Remedies, Remedy } from "./remedies.tsx";
import { ShowMore } from "./show-more.tsx";

/** The problems, without the notes. An outcome that an earlier release stored has no groups, so it goes by severity. */
export function groupsOf({ groups, problems }: ImportOutcome): OutcomeProblemGroup[] {
  if (groups) return groups.filter((group) => !isNote(group));
  return (["error", "warning"] as const).flatMap((severity) => {
    const examples = problems.filter((found) => found.severity === severity);
    const group = { severity, code: "", cause: null, field: null, title: null, values: [] };
    return examples.length > 0 ? [{ ...group, count: examples.length, examples }] : [];
  });
}

type Example = OutcomeProblemGroup["examples"][number];

/** One entry for all the rows of which the same is said. */
function mergeAlike(examples: Example[]): (Example & { rows: number[] })[] {
  const merged = new Map<string, Example & { rows: number[] }>();
  for (const example of examples) {
    const key = JSON.stringify([example.source, example.field, example.message]);
    const entry = merged.get(key) ?? { ...example, rows: [] };
    if (example.row) entry.rows.push(example.row);
    merged.set(key, entry);
  }
  return [...merged.values()];
}

function Examples({ group, hasSources }: { group: OutcomeProblemGroup; hasSources: boolean }) {
  const entries = mergeAlike(group.examples);
  const unsentCount = group.count - group.examples.length;
  return (
    <ShowMore total={entries.length + unsentCount} initial={3}>
      {entries.map(({ source, row, rows, field, severity: _severity, ...found }, index) => {
        const showsSource = hasSources || !(row || field);
        const rowNumbers = `${rows.length > 1 ? t("Rows") : t("Row")} ${rows.join(", ")}`;
        const where = [showsSource && source, row ? rowNumbers : field].filter(Boolean).join(" · ");
        return (
          <li key={index}>
            <span className="where">{where}</span> {problemText(found)}
          </li>
        );
      })}
    </ShowMore>
  );
}

function headingOf({ title, field, severity }: OutcomeProblemGroup): string {
  if (title) return field ? `${title} · ${field}` : title;
  return field ?? (severity === "error" ? t("Not imported") : t("Worth a look"));
}

export function ProblemGroups({ outcome, remedies }: { outcome: ImportOutcome; remedies?: Remedies }) {
  const groups = groupsOf(outcome);
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const sources = new Set(outcome.problems.flatMap(({ source, row }) => (row === null ? [] : [source])));
  return (
    <section className="wizard-part problems">
      <header>
        <h3>
          {t("{total, plural, one {# problem} other {# problems of {kinds, plural, one {# kind} other {# kinds}}}}", {
            total,
            kinds: groups.length,
          })}
        </h3>
        <p className="muted">
          {t("The worst come first. An error keeps something out. With a warning the rest goes in.")}
        </p>
      </header>
      {groups.map((group) => (
        <div key={[group.severity, group.code, group.cause, group.field].join()} className="problem-group">
          <p className={`problem-count ${group.severity}`}>
            {formatNumber(group.count)}{" "}
            <span className="label">
              {capitalise(group.severity)}
              {group.count > 1 && "s"}
            </span>
          </p>
          <div>
            <h4>{headingOf(group)}</h4>
            <Examples group={group} hasSources={sources.size > 1} />
          </div>
          {remedies && <Remedy group={group} columns={outcome.columns ?? {}} {...remedies} />}
        </div>
      ))}
    </section>
  );
}
