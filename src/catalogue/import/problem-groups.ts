// An import's problems by kind and column, so that five hundred of one kind do not bury the one of another.

import type { ImportProblem } from "../../formats/import-source.ts";
import { addToMultimap } from "../../model/multimap.ts";
import type { Problem, ProblemCode } from "../../problems/problem.ts";

export interface ProblemGroup {
  severity: ImportProblem["severity"];
  code: string;
  /** The code of the problem that each of them names as its cause. */
  cause: string | null;
  field: string | null;
  /** What they have in common, where the kind has a name. */
  title: string | null;
  problems: ImportProblem[];
}

/** Warnings by which pictures or whole records are missing from the public site. They come first, in this order. */
const SERIOUS_TITLES: Partial<Record<string, string>> = {
  "scan-not-in-folder": "Scans that are missing",
  "scan-name-ambiguous": "Scans whose name fits several files",
  "scan-outside-folder": "Scans outside the folder",
  "scan-matches-no-row": "Scans without a row",
  "no-header-known": "No column is known",
  "rows-with-nothing-public": "Rows with nothing to show",
  "column-may-restrict-access": "A column holds rows back",
  "field-may-restrict-access": "A field holds records back",
  "import-stays-draft": "Rows that stay drafts",
  "damaged-row-stays-draft": "Damaged rows",
  "row-has-no-mapped-value": "Rows with nothing in any mapped column",
  "restriction-cell-hides-images": "Restrictions that hide the pictures",
  "restriction-cell-blocks-approval": "Restrictions that hold rows back",
  "rows-without-code": "Rows without a reference code",
  "row-code-repeated": "Codes that several rows have",
} satisfies Partial<Record<ProblemCode, string>>;

const OTHER_TITLES: Partial<Record<string, string>> = {
  "row-not-imported": "Rows that are not imported",
  "picture-not-fetched": "Pictures that were not downloaded",
  "scan-not-attached": "Scans that cannot be read",
  "scan-not-imported": "Scans that cannot be read",
  "scan-repeated-in-import": "Duplicate scans",
  "scan-repeated-in-row": "Duplicate scans",
  "scan-stored-already": "Scans that the catalogue has already",
  "scans-matched-to-records": "Scans that found their records",
  "column-without-unit": "Measures without a unit",
  "measure-not-read": "Measures that are not understood",
  "length-not-read": "Measures that are not understood",
  "cell-not-in-list": "Values that the list does not know",
  "cell-of-wrong-type": "Values that do not fit",
  "cell-not-a-code": "Values that do not fit",
  "cell-not-a-date": "Dates that are not understood",
  "date-kept-as-text": "Dates that are not understood",
  "print-date-kept-as-text": "Dates that are not understood",
  "date-searched-by-range": "Dates that are in doubt",
  "date-may-be-of-print": "Dates that may be those of a later print",
  "dates-in-unknown-order": "Day or month first?",
  "dates-in-mixed-order": "Day or month first?",
  "dates-in-unknown-century": "Which century?",
  "values-kept-unmapped": "Fields that only staff will see",
  "code-page-guessed": "Are the accents right?",
  "catalogue-edit-kept": "Edits in the catalogue that are kept",
  "cell-changed-since-export": "Edits in the catalogue that are kept",
} satisfies Partial<Record<ProblemCode, string>>;

const SERIOUS_CODES = Object.keys(SERIOUS_TITLES);

function causeOf({ params: { cause } }: Problem): string | null {
  return typeof cause === "object" && "code" in cause ? cause.code : null;
}

function rankOf({ severity, code }: ProblemGroup): number {
  if (severity === "error") return -1;
  return SERIOUS_CODES.includes(code) ? SERIOUS_CODES.indexOf(code) : SERIOUS_CODES.length;
}

/** The worst first: errors, then what keeps pictures or records from the public, then the largest groups. */
export function groupProblems(all: readonly ImportProblem[]): ProblemGroup[] {
  const byKind = new Map<string, ImportProblem[]>();
  for (const found of all)
    addToMultimap(byKind, JSON.stringify([found.severity, found.code, causeOf(found), found.field]), found);
  const groups = [...byKind.values()].flatMap((problems): ProblemGroup[] => {
    const [first] = problems;
    if (!first) return [];
    const { severity, code, field } = first;
    const title = SERIOUS_TITLES[code] ?? OTHER_TITLES[code] ?? null;
    return [{ severity, code, cause: causeOf(first), field, title, problems }];
  });
  return groups.sort((a, b) => rankOf(a) - rankOf(b) || b.problems.length - a.problems.length);
}

/** The cell values that a group's problems quote, the commonest first. */
export function quotedValues({ problems }: ProblemGroup): { text: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const { row, params } of problems) {
    if (row !== null && typeof params.text === "string") counts.set(params.text, (counts.get(params.text) ?? 0) + 1);
  }
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count);
}

/** The first problem of each different wording, since ten rows with the same value show no more than one. */
export function examplesOf({ problems }: ProblemGroup, limit: number): ImportProblem[] {
  if (problems.length <= limit) return problems;
  const byMessage = new Map<string, ImportProblem>();
  for (const found of problems) {
    const key = found.row === null ? found.source + found.message : found.message;
    if (!byMessage.has(key)) byMessage.set(key, found);
    if (byMessage.size === limit) break;
  }
  return [...byMessage.values()];
}
