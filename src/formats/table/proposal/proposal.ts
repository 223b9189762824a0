import type { Problem } from "../../../problems/problem.ts";
import type { Mapping, MappingRule } from "../mapping/mapping.ts";

const columnOutcomes = ["sure", "likely", "unknown"] as const;

/** What a column is taken for, and why. */
export interface ColumnProposal {
  header: string;
  /** `sure`: mapped to `suggested`. `likely`: kept staff-only until `suggested` is accepted. `unknown`: kept staff-only. */
  outcome: (typeof columnOutcomes)[number];
  /** Null for an unknown column. A sure "keep" is a column that is understood and is not for the public. */
  suggested: MappingRule | null;
  reason: Problem;
}

export interface TableProposal {
  /** The system whose export the table is, such as "CONTENTdm". */
  system: string | null;
  columns: ColumnProposal[];
}

/** Columns that are not sure are kept staff-only, unless the likely ones are accepted. */
export function mappingOf({ columns }: TableProposal, { acceptLikely = false } = {}): Mapping {
  const entries = columns.map(({ header, outcome, suggested }) => {
    if (!suggested || (outcome === "likely" && !acceptLikely)) return [header, "keep"];
    const hasOptions = Object.keys(suggested).length > 1;
    return [header, hasOptions ? suggested : suggested.to];
  });
  return { columns: Object.fromEntries(entries) };
}
