import type { ImportOutcome } from "../../../src/api/imports.ts";
import { formatNumber } from "../../design/format.ts";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { EmbeddedTexts } from "./embedded-texts.tsx";
import { HeldRows, isNote, Note } from "./notes.tsx";
import { groupsOf, ProblemGroups } from "./problem-groups.tsx";
import type { Remedies } from "./remedies.tsx";
import { ScansToCome } from "./scans-to-come.tsx";

interface Props {
  outcome: ImportOutcome;
  isDryRun: boolean;
  /** Whether it is an import of records from files, as against a harvest or a thesaurus. */
  isUpload?: boolean;
  /** Given while the choices can still be changed. */
  remedies?: Remedies;
}

export function OutcomeView({ outcome, isDryRun, isUpload, remedies }: Props) {
  const { created, updated, unchanged, skipped, withdrawn = 0, scans, embedded = [] } = outcome;
  const figures = {
    [t("New")]: created,
    [t("Updated")]: updated,
    [t("Unchanged")]: unchanged,
    [t("Skipped")]: skipped,
    [t("Scans attached")]: scans.attached,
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
          {t(
            "The import {isDryRun, select, true {will withdraw} other {withdrew}} {withdrawn, plural, one {# record} other {# records}} that the file now holds back.",
            { isDryRun, withdrawn },
          )}
        </Notice>
      )}
      <HeldRows outcome={outcome} />
      {isUpload && <ScansToCome outcome={outcome} remedies={remedies} />}
      {outcome.groups?.filter(isNote).map((group) => (
        <Note key={group.code} group={group} />
      ))}
      {embedded.length > 0 && <EmbeddedTexts fields={embedded} remedies={remedies} />}
      {groupsOf(outcome).length > 0 ? (
        <ProblemGroups outcome={outcome} remedies={remedies} />
      ) : (
        <Notice tone="good">{t("No problems were found.")}</Notice>
      )}
    </>
  );
}
