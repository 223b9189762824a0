// Choosing findings by their rule, and counting them by it.
import { compareNaturally } from "../../model/search/fold.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Severity } from "../../standards/finding.ts";

/** Picture Queensland's section on obligations. */
export const QUEENSLAND_OBLIGATIONS = "3.1";

const RULE = /^(obligation|value|code|(\d+|[a-c])(\.\d+)*)$/;

/** A section takes in its subsections. Without any rule, all match. */
export function ruleMatcher(chosen: string | readonly string[] = []): (rule: string) => boolean {
  const wanted = [chosen].flat().flatMap((list) => list.split(",").map((rule) => rule.trim().toLowerCase()));
  const unknown = wanted.find((rule) => !RULE.test(rule));
  if (unknown !== undefined) throw new Refusal(problem("no-such-rule", { rule: unknown }));
  if (wanted.length === 0) return () => true;
  if (wanted.includes("obligation")) wanted.push(QUEENSLAND_OBLIGATIONS);
  return (rule) => wanted.some((each) => `${rule.toLowerCase()}.`.startsWith(`${each}.`));
}

export interface RuleCount {
  rule: string;
  errors: number;
  warnings: number;
  fixable: number;
}

export class RuleCounts {
  private readonly byRule = new Map<string, RuleCount>();

  add({ rule, severity, fix }: { rule: string; severity: Severity; fix: string | null }): void {
    const count = this.byRule.get(rule) ?? { rule, errors: 0, warnings: 0, fixable: 0 };
    this.byRule.set(rule, count);
    count[severity === "error" ? "errors" : "warnings"]++;
    if (fix !== null) count.fixable++;
  }

  /** In the order of the sections. */
  list(): RuleCount[] {
    return [...this.byRule.values()].sort((a, b) => compareNaturally(a.rule, b.rule));
  }

  total(of: "errors" | "warnings" | "fixable"): number {
    return this.list().reduce((sum, count) => sum + count[of], 0);
  }
}
