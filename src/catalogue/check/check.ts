import { addToMultimap } from "../../model/multimap.ts";
import { codeLookupKey } from "../../model/records/lookup-keys.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { codeOf } from "../../model/records/summary.ts";
import { warningsAbout } from "../../model/records/warnings.ts";
import { compareNaturally } from "../../model/search/fold.ts";
import { problem } from "../../problems/problem.ts";
import { approvalProblems } from "../../standards/approval-requirements.ts";
import { type Finding, findingFields, type Severity } from "../../standards/finding.ts";
import { recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadProfileContext } from "../records/read/profile-context.ts";
import { FixAuthorityResolver } from "./fix-authorities.ts";
import { type CheckOptions, type CheckPage, type CheckUnit, isBinned, readCheckPages } from "./pages.ts";
import { QUEENSLAND_OBLIGATIONS, ruleMatcher } from "./rules.ts";
import { prepareFix, styleFindings } from "./style.ts";

export interface ReportedFinding {
  /** The record as people know it: for a physical image, its item. */
  id: string;
  code: string | null;
  /** The record that holds the value. */
  record: string;
  /** A section of the standard, or "obligation", "value" or "code". */
  rule: string;
  severity: Severity;
  message: string;
  problem: Finding["problem"];
  path?: string;
  index?: number;
  /** The corrected text, where `fixCatalogue` would apply it. */
  fix: string | null;
}

type RecordFinding = Omit<ReportedFinding, "id" | "code" | "record">;

/** A draft may be incomplete; an approved record may not. */
const obligationFindings = ({ profile, ...candidate }: CheckUnit): RecordFinding[] =>
  approvalProblems(profile, candidate).map((unmet) => ({
    rule: profile.name === "queensland" ? QUEENSLAND_OBLIGATIONS : "obligation",
    severity: candidate.record.approved ? "error" : "warning",
    ...findingFields(unmet),
    fix: null,
  }));

const valueFindings = ({ kind, document }: CatalogueRecord): RecordFinding[] =>
  warningsAbout(kind, document).map(({ field, message, code, params = {} }) => ({
    rule: "value",
    severity: "warning",
    ...findingFields(problem("doubtful-value", { field, warning: code ? { code, params, message } : message })),
    fix: null,
  }));

const codeKey = (record: CatalogueRecord) => `${record.kind} ${codeLookupKey(codeOf(record) ?? "")}`;

/** Gives the finding for a record of the page whose code another of its kind has too. */
async function loadDuplicateCodeCheck(
  db: Db,
  { units }: CheckPage,
  { scope }: CheckOptions,
): Promise<(record: CatalogueRecord) => RecordFinding[]> {
  const codes = units.flatMap(({ record, images }) => [record, ...images]).flatMap((record) => codeOf(record) ?? []);
  const all = await recordsBy(db, "lookup", codes.map(codeLookupKey));
  const coded = (await scope?.known(all)) ?? all;
  const context = await loadProfileContext(db, coded);
  const recordsByCode = new Map<string, CatalogueRecord[]>();
  for (const record of coded.filter((each) => !isBinned(each, context)))
    addToMultimap(recordsByCode, codeKey(record), record);
  return (record) => {
    const other = recordsByCode.get(codeKey(record))?.find(({ id }) => id !== record.id);
    if (!other) return [];
    const shared = problem("shared-reference-code", { code: codeOf(record) ?? "", other: other.id });
    return [{ rule: "code", severity: "error", ...findingFields(shared), path: `${record.kind}.code`, fix: null }];
  };
}

async function* findingsByRecord({ store: { db } }: Catalogue, options: CheckOptions): AsyncGenerator<ReportedFinding> {
  const isWanted = ruleMatcher(options.rule);
  const authorities = new FixAuthorityResolver(db, options.profile);
  for await (const page of readCheckPages(db, "Checking", options)) {
    const duplicateCodeFindings = await loadDuplicateCodeCheck(db, page, options);
    for (const unit of page.units) {
      const records = [unit.record, ...unit.images];
      const code = records.map(codeOf).find(Boolean) ?? null;
      for (const record of records) {
        const found = [
          ...(record === unit.record ? obligationFindings(unit) : []),
          ...valueFindings(record),
          ...duplicateCodeFindings(record),
        ].filter(({ rule }) => isWanted(rule));
        for (const { fix, ...finding } of styleFindings(record, unit, page).filter(({ rule }) => isWanted(rule)))
          found.push({
            ...finding,
            fix: fix && (await prepareFix(fix, record, unit, page, authorities)) ? fix.text : null,
          });
        for (const each of found) yield { id: unit.record.id, code, record: record.id, ...each };
      }
    }
  }
}

/** Every finding, in the order in which the records were entered. Records in the bin are passed over. */
export async function* checkCatalogue(
  catalogue: Catalogue,
  options: CheckOptions = {},
): AsyncGenerator<ReportedFinding> {
  const findings = findingsByRecord(catalogue, options);
  if (!options.group) return yield* findings;
  const byRule = new Map<string, ReportedFinding[]>();
  for await (const finding of findings) addToMultimap(byRule, finding.rule, finding);
  for (const rule of [...byRule.keys()].sort(compareNaturally)) yield* byRule.get(rule) ?? [];
}
