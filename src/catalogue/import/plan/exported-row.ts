// What a row of the catalogue's own export changes: its edited cells, and nothing else.

import {
  decodeAuthorityRef,
  type ExportedRowEdits,
  type FieldProblem,
  type RecordLevel,
  type ReimportedRow,
} from "../../../formats/import-source.ts";
import { type Document, elementsOf } from "../../../model/elements/by-kind.ts";
import type { View } from "../../../model/gate/view.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { problem } from "../../../problems/problem.ts";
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

/** Nothing for a row that was not edited. */
export async function diffExportedRow(
  catalogue: Catalogue,
  exported: ReimportedRow,
  overwrite = false,
): Promise<RowEdits | undefined> {
  if (!exported.edited) return undefined;
  const view = await staffReader(catalogue).view(exported.id);
  const shown = await publicReader(catalogue).view(exported.id);
  if (!view) throw new Refusal(problem("exported-record-in-bin"));
  return {
    ...exported.editsAgainst(view as View<RecordLevel>, shown as View<RecordLevel> | undefined, overwrite),
    view,
  };
}

/** The table shows an item's own code or creators in the columns of its photograph's. */
function itemLevelElements(item: Change, photograph: Change | undefined): string[] {
  const has = (record: Change | undefined, name: string) => record !== undefined && name in record.document;
  return [
    ...(has(item, "code") || !photograph ? ["code"] : []),
    ...(!has(photograph, "creators") && (has(item, "creators") || !photograph) ? ["creators"] : []),
  ];
}

function splitItemAndPhotograph(
  { document, photograph = {} }: ExportedRowEdits["before"],
  itemLevel: string[],
): { item: Fields; photograph: Fields } {
  const entries = Object.entries(photograph);
  const ofItem = entries.filter(([name]) => itemLevel.includes(name));
  const ofPhotograph = entries.filter(([name]) => !itemLevel.includes(name));
  return { item: { ...document, ...Object.fromEntries(ofItem) }, photograph: Object.fromEntries(ofPhotograph) };
}

async function applyRowEdits(
  record: Change,
  before: Fields,
  after: Fields,
  edits: RowEdits,
  { authorities, linkTargets }: PlanContext,
) {
  const patch = new DocumentPatcher((link) => {
    const named = decodeAuthorityRef(link);
    return named ? labelOf(named) : (edits.view.linked[link]?.label ?? "");
  });
  const draft: Document = patch.patchFields(elementsOf[record.kind], record.document, before, after);
  edits.remarks.push(
    ...patch.unapplied.map(({ label }): FieldProblem => ({ field: label, ...problem("table-edit-not-applied") })),
  );
  if (isSameValue(draft, record.document)) return record;
  await authorities.preloadLinksOf(record.kind, draft);
  const resolved = await linkTargets?.resolve(record, draft);
  const brokenLink = resolved?.brokenLinks[0];
  if (brokenLink) throw new Refusal(problem("edited-link-invalid", { ...brokenLink }));
  const document = validateDocument(record.kind, authorities.withIds(record.kind, resolved?.document ?? draft));
  return isSameValue(document, record.document) ? record : ({ ...record, document } as Change);
}

export async function planExportedRow(
  { record, children }: RecordMatch,
  edits: RowEdits | undefined,
  placement: { parent: string | undefined; approve: boolean },
  context: PlanContext,
): Promise<RowPlan> {
  const stored = children.find(({ id, kind, removed }) =>
    edits ? id === edits.photograph : kind === "photograph" && !removed,
  );
  let own: Change = record;
  let photograph: Change | undefined = stored;
  if (edits) {
    const itemLevel = record.kind === "item" ? itemLevelElements(record, stored) : [];
    const before = splitItemAndPhotograph(edits.before, itemLevel);
    const after = splitItemAndPhotograph(edits.after, itemLevel);
    own = await applyRowEdits(record, before.item, after.item, edits, context);
    const blank = newImportedRecord({ kind: "photograph", document: {} }, record.id, `id:${record.id}`, context.batch);
    const next = await applyRowEdits(
      stored ?? { ...blank, approved: record.approved },
      before.photograph,
      after.photograph,
      edits,
      context,
    );
    photograph = stored || !isSameValue(next.document, {}) ? next : undefined;
  }
  if (placement.parent && placement.parent !== own.parent) own = { ...own, parent: placement.parent };
  if (placement.approve) {
    own = approveUnlessWithdrawn(own, false) ?? own;
    photograph &&= approveUnlessWithdrawn(photograph, false) ?? photograph;
  }
  const changes = [...(own === record ? [] : [own]), ...(photograph && photograph !== stored ? [photograph] : [])];
  return { record: own, photograph, changes, remarks: edits?.remarks ?? [] };
}
