// Some formats say themselves what a column holds: that Omeka's item is private, or which files Tropy's item has.

import { problem } from "../../problems/problem.ts";
import { targetsOfEveryElement } from "./every-element/columns.ts";
import { ruleOfLanguageColumn } from "./language-columns.ts";
import type { SampledColumn } from "./mapping/sampled-column.ts";
import type { ColumnProposal, TableProposal } from "./proposal/proposal.ts";
import type { Table } from "./read/table.ts";

/** `propose` is asked only about the other columns, so that no private one can take an element from a public one. */
export function proposeWithDeclared(
  table: Table,
  columns: SampledColumn[],
  propose: (columns: SampledColumn[]) => TableProposal,
): TableProposal {
  const ofOwnExport = targetsOfEveryElement(table.headers);
  const declaredTargets = ofOwnExport ?? table.declaredTargets;
  const system = ofOwnExport ? "Fototeca" : table.system;
  const proposed = propose(columns.filter(({ header }) => !declaredTargets?.has(header)));
  const byHeader = new Map(proposed.columns.map((column): [string, ColumnProposal] => [column.header, column]));
  for (const [header, to] of declaredTargets ?? []) {
    const reason = problem(to === "harmless" ? "column-marked-private" : "column-declared-by-format");
    byHeader.set(header, { header, outcome: "sure", suggested: { to, ...ruleOfLanguageColumn(header) }, reason });
  }
  const inOrder = columns.flatMap(({ header }) => byHeader.get(header) ?? []);
  return { ...proposed, system: system ?? proposed.system, columns: inOrder };
}
