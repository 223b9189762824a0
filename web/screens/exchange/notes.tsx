import { z } from "zod";
import type { ImportOutcome, OutcomeProblemGroup } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { problemText } from "../../api/problems.ts";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

/** Warnings that only say what happened, and leave nothing to mend. */
export const isNote = ({ code }: OutcomeProblemGroup) =>
  code === "values-kept-unmapped" || code === "scans-matched-to-records";

const keptColumnsSchema = z.array(z.object({ params: z.object({ column: z.string() }) })).catch([]);

/** "resourceDateTaken: local" becomes "Resource date taken". */
const inWords = (element: string) =>
  capitalise(
    element
      .replace(/: .*/, "")
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase()),
  );

function keptFieldsOf({ examples }: OutcomeProblemGroup): string[] {
  const columns = examples.flatMap(({ params }) => keptColumnsSchema.parse(params?.columns));
  return [...new Set(columns.map(({ params }) => inWords(params.column)))];
}

export function Note({ group }: { group: OutcomeProblemGroup }) {
  const texts = new Set(group.examples.map(problemText));
  const fields = keptFieldsOf(group);
  return (
    <div className="notice">
      <p>{[...texts].join(" ")}</p>
      {fields.length > 0 && (
        <details>
          <summary>{t("Show the {count, plural, one {# field} other {# fields}}", { count: fields.length })}</summary>
          <p className="muted">{fields.join(" · ")}</p>
        </details>
      )}
    </div>
  );
}

export function HeldRows({ outcome: { heldByFile = [] } }: { outcome: ImportOutcome }) {
  if (heldByFile.length === 0) return null;
  const lines = heldByFile.map(({ column, rows, firstRow, example }) => {
    const cell = example ? `“${example}”` : t("an empty cell");
    return t("“{column}” holds back {rows, plural, one {# row} other {# rows}} ({cell} in row {firstRow}).", {
      column,
      rows,
      cell,
      firstRow,
    });
  });
  return (
    <Notice tone="caution">
      {t("{lines} Such rows stay drafts when the others are approved.", { lines: lines.join(" ") })}
    </Notice>
  );
}
