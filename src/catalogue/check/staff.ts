// The findings in one institute's records, for the workbench.
import type { Standard } from "../../model/elements/declare.ts";
import { describedKinds } from "../../model/elements/kinds.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { findRecordNumbers, loadViews } from "../records/staff/search.ts";
import { checkCatalogue, type ReportedFinding } from "./check.ts";
import type { CheckScope } from "./pages.ts";
import { RuleCounts, ruleMatcher } from "./rules.ts";

interface FindingsRequest {
  within?: string;
  standard?: Standard;
  rule?: string;
  offset: number;
  limit: number;
}

/** An institute's records are checked anew for each page. The counts are those of all rules. */
export async function listFindings(staff: StaffContext, { within, standard, rule, offset, limit }: FindingsRequest) {
  const isWanted = ruleMatcher(rule);
  const found = await Promise.all(describedKinds.map((kind) => findRecordNumbers(staff, { kind, within })));
  const own = within === undefined ? [] : await requireReadable(staff, [within]);
  const numbers = [...new Set([...own.map(({ n }) => n), ...found.flat()])].sort((a, b) => a - b);
  const scope: CheckScope = { numbers, known: (records) => filterReadable(staff, records, "name") };

  const counts = new RuleCounts();
  const examples = new Map<string, Pick<ReportedFinding, "message" | "problem">>();
  const page: ReportedFinding[] = [];
  let total = 0;
  for await (const finding of checkCatalogue(staff.catalogue, { scope, profile: standard })) {
    counts.add(finding);
    if (!examples.has(finding.rule)) examples.set(finding.rule, { message: finding.message, problem: finding.problem });
    if (!isWanted(finding.rule)) continue;
    if (total >= offset && page.length < limit) page.push(finding);
    total++;
  }
  const views = await loadViews(staff, [...new Set(page.map(({ record }) => record))]);
  const rows = page.flatMap(({ record, rule, severity, message, problem, fix }) => {
    const view = views.find(({ id }) => id === record);
    return view ? [{ view, rule, severity, message, problem, fix }] : [];
  });
  const rules = counts.list().map((count) => ({ ...count, example: examples.get(count.rule) }));
  return { total, rows, rules };
}
