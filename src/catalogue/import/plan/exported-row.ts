// What a row of the catalogue's own export changes: its edited cells, and nothing else.
import {
  decodeAuthorityRef,
  type ExportedRowEdits,
  type FieldProblem,
  type RecordLevel,
  type ReimportedRow,
} from "../../../formats/import-source.ts";
import { type Document, elementsOf } from "../../../model/elements/by-kind.ts";
import { linksOf, rewriteDocument } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import { publicReader, staffReader } from "../../records/read/reader.ts";
import type { RecordMatch } from "../match/match-candidates.ts";
import { approveUnlessWithdrawn, newImportedRecord } from "../origin.ts";
import { DocumentPatcher } from "./document-patcher.ts";
import type { PlanContext, RowPlan } from "./row-plan.ts";
import { isSameValue } from "./three-way-merge.ts";

export type RowEdits = ExportedRowEdits & { view: View };
type Fields = Record<string, unknown>;

const EDIT_NOT_APPLIED = "holds more than the table showed, and the edit could not be fitted in; not changed";

/** Nothing for a row that was not edited. */
export async function diffExportedRow(
  catalogue: Catalogue,
  exported: ReimportedRow,
  overwrite = false,
): Promise<RowEdits | undefined> {
  if (!exported.edited) return undefined;
  const [view, shown] = [
    await staffReader(catalogue).view(exported.id),
    await publicReader(catalogue).view(exported.id),
  ];
  if (!view) throw new Refusal("its record is in the bin");
  return {
    ...exported.editsAgainst(view as View<RecordLevel>, shown as View<RecordLevel> | undefined, overwrite),
    view,
  };
}

/** The table shows an item's own code or creators in the columns of its photograph's. */
function itemLevelElements(item: Change, photograph: Change | undefined): string[] {
  const holds = (record: Change | undefined, name: string) => record !== undefined && name in record.document;
  return [
    ...(holds(item, "code") || !photograph ? ["code"] : []),
    ...(!holds(photograph, "creators") && (holds(item, "creators") || !photograph) ? ["creators"] : []),
  ];
}

function splitItemAndPhotograph(
  { document, photograph = {} }: ExportedRowEdits["before"],
  own: string[],
): [item: Fields, photograph: Fields] {
  const parts = Object.entries(photograph);
  const itemLevel = parts.filter(([name]) => own.includes(name));
  return [
    { ...document, ...Object.fromEntries(itemLevel) },
    Object.fromEntries(parts.filter((part) => !itemLevel.includes(part))),
  ];
}

async function applyRowEdits(
  record: Change,
  before: Fields,
  after: Fields,
  edits: RowEdits,
  { authorities, deferredLinks }: PlanContext,
) {
  const patch = new DocumentPatcher((link) => {
    const named = decodeAuthorityRef(link);
    return named ? labelOf(named) : (edits.view.linked[link]?.label ?? "");
  });
  const draft: Document = patch.patchFields(elementsOf[record.kind], record.document, before, after);
  edits.remarks.push(
    ...patch.unapplied.map(({ label }): FieldProblem => ({ field: label, message: EDIT_NOT_APPLIED })),
  );
  if (isSameValue(draft, record.document)) return record;
  await authorities.preload(linksOf(record.kind, draft).map((link) => link.value));
  const { document: found = draft, faults = [] } = (await deferredLinks?.targets.resolve(record, draft)) ?? {};
  if (faults[0]) throw new Refusal(`${faults[0].field}: ${faults[0].message}`);
  const linked = rewriteDocument(record.kind, found, (value, element) =>
    element.type === "link" && typeof value === "string" ? authorities.idFor(value, true) : value,
  );
  const document = validateDocument(record.kind, linked);
  return isSameValue(document, record.document) ? record : ({ ...record, document } as Change);
}

export async function planExportedRow(
  { record, children }: RecordMatch,
  edits: RowEdits | undefined,
  at: { parent: string | undefined; approve: boolean },
  planning: PlanContext,
): Promise<RowPlan> {
  const stored = children.find(({ id, kind, removed }) =>
    edits ? id === edits.photograph : kind === "photograph" && !removed,
  );
  let [own, photograph]: [Change, Change | undefined] = [record, stored];
  if (edits) {
    const itemLevel = record.kind === "item" ? itemLevelElements(record, stored) : [];
    const [before, after] = [
      splitItemAndPhotograph(edits.before, itemLevel),
      splitItemAndPhotograph(edits.after, itemLevel),
    ];
    own = await applyRowEdits(record, before[0], after[0], edits, planning);
    const blank = newImportedRecord({ kind: "photograph", document: {} }, record.id, `id:${record.id}`, planning.batch);
    const next = await applyRowEdits(
      stored ?? { ...blank, approved: record.approved },
      before[1],
      after[1],
      edits,
      planning,
    );
    photograph = stored || !isSameValue(next.document, {}) ? next : undefined;
  }
  if (at.parent && at.parent !== own.parent) own = { ...own, parent: at.parent };
  if (at.approve) {
    own = approveUnlessWithdrawn(own, false) ?? own;
    photograph &&= approveUnlessWithdrawn(photograph, false) ?? photograph;
  }
  const changes = [...(own === record ? [] : [own]), ...(photograph && photograph !== stored ? [photograph] : [])];
  return { record: own, photograph, changes, remarks: edits?.remarks ?? [] };
}
