// The proposal for a table may change from one release to the next. Its rows must still find their records, and a
// second import must not publish what the first kept from the public.
import { problem } from "../../../problems/problem.ts";
import { type Mapping, toMappingRule } from "../mapping/mapping.ts";
import { isStaffTarget } from "./by-values.ts";
import type { ColumnProposal, TableProposal } from "./proposal.ts";

/** These decide which record a row is, and where it stands. */
const PLACING_TARGETS = ["reference code", "key", "hierarchy", "parent", "level", "collection", "grouping"];

interface EarlierOptions {
  earlierMapping?: Mapping;
  acceptLikely?: boolean;
  columnChoices?: Record<string, unknown>;
}

function asBefore(column: ColumnProposal, earlier: Mapping, mayPublish: boolean): ColumnProposal {
  const entry = earlier.columns[column.header];
  if (entry === undefined) return column;
  const rule = toMappingRule(entry);
  const to = column.outcome === "sure" ? (column.suggested?.to ?? "keep") : "keep";
  if (to === rule.to && !(column.outcome === "likely" && mayPublish)) return column;
  const earlierTargets = Object.values(earlier.columns).map((each) => toMappingRule(each).to);
  const hasCode = earlierTargets.includes("reference code") || earlierTargets.includes("hierarchy");
  // Where there is no code, a row is known by its file.
  const places = (target: string) => PLACING_TARGETS.includes(target) || (target === "file" && !hasCode);
  if (places(column.suggested?.to ?? to) || places(rule.to))
    return { ...column, outcome: "sure", suggested: rule, reason: problem("column-as-before") };
  const wasHidden = rule.to === "keep" || rule.to === "harmless" || rule.to === "ignore";
  return wasHidden && !isStaffTarget(to) && !mayPublish
    ? { ...column, outcome: "likely", reason: problem("column-kept-before") }
    : column;
}

/** `asBefore` lists the headers that an earlier import has decided. */
export function withEarlierChoices(
  fresh: TableProposal,
  { earlierMapping, acceptLikely, columnChoices }: EarlierOptions,
) {
  if (!earlierMapping) return { proposal: fresh, asBefore: [] };
  // In the wizard the user has seen what each column becomes.
  const mayPublish = acceptLikely === true || columnChoices !== undefined;
  const columns = fresh.columns.map((column) => asBefore(column, earlierMapping, mayPublish));
  const changed = columns.filter((column, at) => column !== fresh.columns[at]);
  return { proposal: { ...fresh, columns }, asBefore: changed.map(({ header }) => header) };
}
