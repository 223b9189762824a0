// The parts of an import's report that need reading: its problems, and the texts that the scans bring with them.

import { type EmbeddedTextGroup, embeddedFields, parseSkipRules } from "../../catalogue/import/plan/embedded-texts.ts";
import { examplesOf, groupProblems, type ProblemGroup } from "../../catalogue/import/problem-groups.ts";
import { describeProblem, type ImportReport } from "../../catalogue/import/report.ts";
import { plural, toTerminalLine, truncate } from "../output.ts";

const MAX_EXAMPLES = { error: 20, warning: 5 };
const MAX_VALUES_PER_FIELD = 5;

function groupLines(group: ProblemGroup): string[] {
  const { severity, title, field, problems } = group;
  const examples = examplesOf(group, MAX_EXAMPLES[severity]);
  const lines = examples.map((example) => `${severity}: ${describeProblem(example)}`);
  const more = problems.length - examples.length;
  if (more === 0) return lines;
  const heading = [title ?? "Of one kind", field].filter(Boolean).join(", in ");
  return [
    `${heading}: ${plural(problems.length, severity)}`,
    ...lines,
    `… and ${plural(more, `more ${severity}`)} like these; --json lists them all.`,
  ];
}

/** By kind and column, the worst first. */
export const problemLines = ({ problems }: ImportReport): string[] =>
  groupProblems(problems).flatMap(groupLines).map(toTerminalLine);

const valueLines = (texts: EmbeddedTextGroup[]) =>
  embeddedFields.flatMap((field) => {
    const groups = texts.filter((group) => group.field === field);
    const listed = groups
      .slice(0, MAX_VALUES_PER_FIELD)
      .map(({ value, items }) => `  ${field}: "${truncate(toTerminalLine(value), 100)}" (${plural(items, "item")})`);
    const more = groups.length - listed.length;
    return more > 0 ? [...listed, `  ${field}: ${plural(more, "other value")}`] : listed;
  });

/** The copyright lines that were left out although no rule of `skipRules` names them. */
export function omittedRightsLines({ embedded }: ImportReport, skipRules?: readonly string[]): string[] {
  const isSkippedByUser = parseSkipRules(skipRules);
  const omitted = embedded.filter(({ field, value, skipped }) => skipped && !isSkippedByUser(field, value));
  if (omitted.length === 0) return [];
  return [
    "The copyright lines inside the scans may be the digitiser's, and are left out of the records:",
    ...valueLines(omitted),
    "To publish them, import with --take-embedded-rights; undo first if this was no dry run.",
  ];
}

export function embeddedTextLines({ embedded }: ImportReport): string[] {
  const taken = embedded.filter(({ skipped }) => !skipped);
  if (taken.length === 0) return [];
  return [
    "Text inside the scans fills empty fields, and is published with the records:",
    ...valueLines(taken),
    `To leave some out, import with --skip-embedded ${taken[0]?.field}, FIELD=VALUE or all; undo first if this was no dry run.`,
  ];
}
