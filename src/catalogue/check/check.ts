import { addTo } from "../../model/multimap.ts";
import { codeLookup } from "../../model/records/lookup.ts";
import { codeOf } from "../../model/records/naming.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { warningsAbout } from "../../model/records/warnings.ts";
import type { Severity } from "../../standards/finding.ts";
import { missingFrom } from "../../standards/obligations.ts";
import { recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { contextOf } from "../read/context.ts";
import { Authorities } from "./authorities.ts";
import { type CheckOptions, isBinned, type Page, pagesOf, type Unit } from "./pages.ts";
import { prepare, styleFindings } from "./style.ts";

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
  path?: string;
  index?: number;
  /** The corrected text, where `fixCatalogue` would apply it. */
  fix: string | null;
}

type Found = Omit<ReportedFinding, "id" | "code" | "record">;

/** A draft may be incomplete; an approved record may not. */
const obligations = ({ profile, ...candidate }: Unit): Found[] =>
  missingFrom(profile, candidate).map(({ field, message }) => ({
    rule: profile.name === "queensland" ? "3.1" : "obligation",
    severity: candidate.record.approved ? "error" : "warning",
    message: `${field} ${message}`,
    fix: null,
  }));

const unreadValues = ({ kind, document }: CatalogueRecord): Found[] =>
  warningsAbout(kind, document).map(({ field, message }) => ({
    rule: "value",
    severity: "warning",
    message: `${field}: ${message}`,
    fix: null,
  }));

const codeKey = (record: CatalogueRecord) => `${record.kind} ${codeLookup(codeOf(record) ?? "")}`;

/** Gives the finding for a record of the page whose code another of its kind has too. */
async function repeatedCodes(db: Db, { units }: Page): Promise<(record: CatalogueRecord) => Found[]> {
  const codes = units.flatMap(({ record, images }) => [record, ...images]).flatMap((record) => codeOf(record) ?? []);
  const coded = await recordsBy(db, "lookup", codes.map(codeLookup));
  const context = await contextOf(db, coded);
  const holders = new Map<string, CatalogueRecord[]>();
  for (const record of coded.filter((each) => !isBinned(each, context))) addTo(holders, codeKey(record), record);
  return (record) => {
    const other = holders.get(codeKey(record))?.find(({ id }) => id !== record.id);
    const message = `The reference code "${codeOf(record)}" is also that of ${other?.id}`;
    return other ? [{ rule: "code", severity: "error", message, path: `${record.kind}.code`, fix: null }] : [];
  };
}

/** Every finding, in the order in which the records were entered. Records in the bin are passed over. */
export async function* checkCatalogue(
  { store: { db } }: Catalogue,
  options: CheckOptions = {},
): AsyncGenerator<ReportedFinding> {
  const authorities = new Authorities(db, options.profile);
  for await (const page of pagesOf(db, "Checking", options)) {
    const repeatedCode = await repeatedCodes(db, page);
    for (const unit of page.units) {
      const records = [unit.record, ...unit.images];
      const code = records.map(codeOf).find(Boolean) ?? null;
      for (const record of records) {
        const found = [
          ...(record === unit.record ? obligations(unit) : []),
          ...unreadValues(record),
          ...repeatedCode(record),
        ];
        for (const { fix, ...finding } of styleFindings(record, unit, page))
          found.push({
            ...finding,
            fix: fix && (await prepare(fix, record, unit, page, authorities)) ? fix.text : null,
          });
        for (const each of found) yield { id: unit.record.id, code, record: record.id, ...each };
      }
    }
  }
}
