// What a row of the catalogue's own export changes: its edited cells, and nothing else.
import { type Edits, type Exported, type Level, mentioned, type Remark } from "../../formats/incoming.ts";
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import { linksOf, rewrite } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic, asStaff } from "../read/reader.ts";
import type { Match } from "./matches.ts";
import { isSame } from "./merge.ts";
import { approvedOnce, imported } from "./origin.ts";
import { Patch } from "./patch.ts";
import type { Planning, RowPlan } from "./row-plan.ts";

export type Compared = Edits & { view: View };
type Fields = Record<string, unknown>;

const UNPLACED = "holds more than the table showed, and the edit could not be fitted in; not changed";

/** Nothing for a row that was not edited. */
export async function compare(
  catalogue: Catalogue,
  exported: Exported,
  overwrite = false,
): Promise<Compared | undefined> {
  if (!exported.edited) return undefined;
  const [view, shown] = [await asStaff(catalogue).view(exported.id), await asPublic(catalogue).view(exported.id)];
  if (!view) throw new Refusal("its record is in the bin");
  return { ...exported.editsTo(view as View<Level>, shown as View<Level> | undefined, overwrite), view };
}

/** The table shows an item's own code or creators in the columns of its photograph's. */
function ownParts(item: Change, photograph: Change | undefined): string[] {
  const holds = (record: Change | undefined, name: string) => record !== undefined && name in record.document;
  return [
    ...(holds(item, "code") || !photograph ? ["code"] : []),
    ...(!holds(photograph, "creators") && (holds(item, "creators") || !photograph) ? ["creators"] : []),
  ];
}

function shared({ document, photograph = {} }: Edits["before"], own: string[]): [item: Fields, photograph: Fields] {
  const parts = Object.entries(photograph);
  const lifted = parts.filter(([name]) => own.includes(name));
  return [
    { ...document, ...Object.fromEntries(lifted) },
    Object.fromEntries(parts.filter((part) => !lifted.includes(part))),
  ];
}

async function patched(
  record: Change,
  before: Fields,
  after: Fields,
  edits: Compared,
  { authorities, ties }: Planning,
) {
  const patch = new Patch((link) => {
    const named = mentioned(link);
    return named ? labelOf(named) : (edits.view.linked[link]?.label ?? "");
  });
  const draft: Document = patch.fields(elementsOf[record.kind], record.document, before, after);
  edits.remarks.push(...patch.refused.map(({ label }): Remark => ({ field: label, message: UNPLACED })));
  if (isSame(draft, record.document)) return record;
  await authorities.learn(linksOf(record.kind, draft).map((link) => link.value));
  const { document: found = draft, faults = [] } = (await ties?.targets.resolve(record, draft)) ?? {};
  if (faults[0]) throw new Refusal(`${faults[0].field}: ${faults[0].message}`);
  const linked = rewrite(record.kind, found, (value, element) =>
    element.type === "link" && typeof value === "string" ? authorities.idFor(value, true) : value,
  );
  const document = validDocument(record.kind, linked);
  return isSame(document, record.document) ? record : ({ ...record, document } as Change);
}

export async function planEdits(
  { record, children }: Match,
  edits: Compared | undefined,
  at: { parent: string | undefined; approve: boolean },
  planning: Planning,
): Promise<RowPlan> {
  const stored = children.find(({ id, kind, removed }) =>
    edits ? id === edits.photograph : kind === "photograph" && !removed,
  );
  let [own, photograph]: [Change, Change | undefined] = [record, stored];
  if (edits) {
    const lifted = record.kind === "item" ? ownParts(record, stored) : [];
    const [before, after] = [shared(edits.before, lifted), shared(edits.after, lifted)];
    own = await patched(record, before[0], after[0], edits, planning);
    const blank = imported({ kind: "photograph", document: {} }, record.id, `id:${record.id}`, planning.batch);
    const next = await patched(stored ?? { ...blank, approved: record.approved }, before[1], after[1], edits, planning);
    photograph = stored || !isSame(next.document, {}) ? next : undefined;
  }
  if (at.parent && at.parent !== own.parent) own = { ...own, parent: at.parent };
  if (at.approve) {
    own = approvedOnce(own, false) ?? own;
    photograph &&= approvedOnce(photograph, false) ?? photograph;
  }
  const changes = [...(own === record ? [] : [own]), ...(photograph && photograph !== stored ? [photograph] : [])];
  return { record: own, photograph, changes, remarks: edits?.remarks ?? [] };
}
