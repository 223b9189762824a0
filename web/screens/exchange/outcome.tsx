import { useState } from "react";
import type { ImportOutcome } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber, pluralise } from "../../design/format.ts";
import { Notice } from "../../design/notices.tsx";

const INITIAL_ROWS = 20;

function useShowMore<Entry>(entries: Entry[], total: number) {
  const [all, setAll] = useState(false);
  const shown = all ? entries : entries.slice(0, INITIAL_ROWS);
  const more =
    shown.length < entries.length ? (
      <p>
        <Button tone="link" onPress={() => setAll(true)}>
          Show {formatNumber(entries.length - shown.length)} more
        </Button>
      </p>
    ) : (
      shown.length < total && <p className="muted">And {formatNumber(total - shown.length)} more.</p>
    );
  return { shown, more };
}

function Problems({ outcome: { problems, errors, warnings } }: { outcome: ImportOutcome }) {
  const { shown, more } = useShowMore(problems, errors + warnings);
  const hasSources = new Set(problems.map(({ source }) => source)).size > 1;
  const counts = [errors > 0 && pluralise(errors, "error"), warnings > 0 && pluralise(warnings, "warning")];
  return (
    <section className="wizard-part">
      <header>
        <h3>{counts.filter(Boolean).join(" and ")}</h3>
        <p className="muted">An error keeps something out. With a warning it goes in, but is worth a look.</p>
      </header>
      <table className="listing problems">
        <thead>
          <tr className="label">
            <th scope="col">Kind</th>
            <th scope="col">Where</th>
            <th scope="col">What</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ severity, source, row, field, ...problem }, index) => (
            <tr key={index}>
              <td>
                <span className={`badge caution ${severity}`}>{capitalise(severity)}</span>
              </td>
              <td>
                {[(hasSources || !(row || field)) && source, row && `Row ${row}`, field].filter(Boolean).join(" · ")}
              </td>
              <td>{problemText(problem)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </section>
  );
}

function Unmatched({ outcome: { unmatchedFiles, scans } }: { outcome: ImportOutcome }) {
  const { shown, more } = useShowMore(unmatchedFiles, scans.unmatched);
  return (
    <section className="wizard-part">
      <header>
        <h3>{pluralise(scans.unmatched, "scan")} without a row</h3>
        <p className="muted">
          These are left out. A scan finds its row if its name begins with the reference code, or if a column names it.
        </p>
      </header>
      <ul className="unmatched">
        {shown.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      {more}
    </section>
  );
}

export function OutcomeView({ outcome, isDryRun }: { outcome: ImportOutcome; isDryRun: boolean }) {
  const { created, updated, unchanged, skipped, withdrawn = 0, scans } = outcome;
  const figures = {
    New: created,
    Updated: updated,
    Unchanged: unchanged,
    Skipped: skipped,
    "Scans attached": scans.attached,
  };
  return (
    <>
      <dl className="figures">
        {Object.entries(figures).map(([label, count]) => (
          <div key={label} data-none={count === 0 || undefined}>
            <dt className="label">{label}</dt>
            <dd>{formatNumber(count)}</dd>
          </div>
        ))}
      </dl>
      {withdrawn > 0 && (
        <Notice tone="caution">
          The import {isDryRun ? "will withdraw" : "withdrew"} {pluralise(withdrawn, "record")} that the file now holds
          back.
        </Notice>
      )}
      {scans.described > 0 && (
        <Notice tone="caution">
          Captions, names or keywords inside the scans {isDryRun ? "will fill" : "filled"} empty fields of{" "}
          {pluralise(scans.described, "item")}. They are published with the rest, so read them.
        </Notice>
      )}
      {outcome.problems.length > 0 && <Problems outcome={outcome} />}
      {scans.unmatched > 0 && <Unmatched outcome={outcome} />}
      {outcome.problems.length + scans.unmatched === 0 && <Notice tone="good">No problems were found.</Notice>}
    </>
  );
}
