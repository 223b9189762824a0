import type { Document } from "../../../model/elements/by-kind.ts";
import { isAuthorityKind, type Kind } from "../../../model/elements/kinds.ts";
import { isBuiltInProfile } from "../../../model/profiles/effective-profile.ts";
import { withParsedDates } from "../../../model/records/date-values.ts";
import { newId } from "../../../model/records/id.ts";
import { codeLookupKey } from "../../../model/records/lookup-keys.ts";
import type { CatalogueRecord, Change } from "../../../model/records/record.ts";
import { codeOf, labelOf } from "../../../model/records/summary.ts";
import { isSameJson, validateDocument } from "../../../model/records/validate.ts";
import { type Warning, warningsAbout } from "../../../model/records/warnings.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal, StaleRevision } from "../../../problems/refusal.ts";
import { linksTo, recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { Catalogue } from "../../catalogue.ts";
import { findUnmetObligations, requireObligations } from "../../profiles/obligations.ts";
import { loadPhysicalImages } from "../read/graph.ts";
import { loadProfileContext } from "../read/profile-context.ts";
import { requireRecords } from "../read/records.ts";
import { type AuthorOptions, Batch } from "./batch.ts";

export interface NewRecord<K extends Kind> {
  kind: K;
  parent?: string | null;
  /** Default: false. */
  approved?: boolean;
  document: Document<K>;
}

export interface Edit {
  id: string;
  /** The revision that the edit was made on. If it is no longer the last, the save is refused. */
  revision: number;
  /** The whole document, in place of the old one. */
  document?: Document;
  parent?: string;
  approved?: boolean;
}

export interface Saved<K extends Kind = Kind> {
  /** Null if nothing differed. */
  batch: string | null;
  record: CatalogueRecord<K>;
  warnings: Warning[];
}

/** A valid record that is not stored yet, with its dates read. */
export function buildRecord<K extends Kind>({
  kind,
  parent = null,
  approved = false,
  document,
}: NewRecord<K>): Change<K> {
  const read = withParsedDates(kind, validateDocument(kind, document));
  return { id: newId(), kind, parent, approved, removed: false, revision: 0, origin: null, document: read };
}

/** The record with another document: valid, and with new wordings of dates read. */
export function withDocument<Record extends CatalogueRecord>(record: Record, document: unknown): Record {
  return {
    ...record,
    document: withParsedDates(record.kind, validateDocument(record.kind, document), record.document),
  };
}

async function duplicateCodeWarnings({ store }: Catalogue, record: Change): Promise<Warning[]> {
  const code = codeOf(record);
  const others = (await recordsBy(store.db, "lookup", code ? [codeLookupKey(code)] : [])).filter(
    (other) => other.id !== record.id && other.kind === record.kind,
  );
  const [other] = others;
  return code && other ? [{ field: "Reference code", ...problem("code-in-use", { code, other: other.id }) }] : [];
}

async function profileWarnings(catalogue: Catalogue, record: Change): Promise<Warning[]> {
  const name = record.kind === "collection" ? record.document.profile : undefined;
  if (name && !isBuiltInProfile(name)) {
    const context = await loadProfileContext(catalogue.store.db, [record]);
    if (!context.ownProfile(record.parent, name))
      return [{ field: "Cataloguing form", ...problem("collection-profile-unknown", { name }) }];
  }
  return (await findUnmetObligations(catalogue, [record])).get(record.id) ?? [];
}

export const warningsOnSave = async (catalogue: Catalogue, change: Change): Promise<Warning[]> => [
  ...warningsAbout(change.kind, change.document),
  ...(await duplicateCodeWarnings(catalogue, change)),
  ...(await profileWarnings(catalogue, change)),
];

/** Unmet obligations block only a new approval: a record that is approved already must stay open to correction. */
async function save<K extends Kind>(
  catalogue: Catalogue,
  change: Change<K> & Change,
  { author }: AuthorOptions,
  wasApproved = false,
) {
  if (change.approved && !wasApproved) await requireObligations(catalogue, [change]);
  const label = `${change.revision === 0 ? "Added" : "Edited"} ${labelOf(change)}`;
  const batch = await new Batch(catalogue, { kind: "save", label, author }).finish([change]);
  const warnings = await warningsOnSave(catalogue, change);
  const saved: Saved<K> = { batch, record: { ...change, revision: change.revision + 1 }, warnings };
  return saved;
}

export async function createRecord<K extends Kind>(catalogue: Catalogue, record: NewRecord<K>, by: AuthorOptions = {}) {
  return save<K>(catalogue, buildRecord(record) as Change<K> & Change, by);
}

export async function updateRecord(catalogue: Catalogue, edit: Edit, by: AuthorOptions = {}): Promise<Saved> {
  const [current] = await requireRecords(catalogue, [edit.id]);
  if (current.revision !== edit.revision) throw new StaleRevision(edit.id, edit.revision, current.revision);
  const change = {
    ...withDocument(current, edit.document ?? current.document),
    parent: edit.parent ?? current.parent,
    approved: edit.approved ?? current.approved,
  };
  if (isSameJson(change, current)) return { batch: null, record: current, warnings: [] };
  return save<Kind>(catalogue, change, by, current.approved);
}

export const describeCount = (records: readonly Change[]) =>
  records.length === 1 && records[0] ? labelOf(records[0]) : `${records.length} records`;

/** Approving an item approves its physical images too. Withdrawing needs only the record itself. */
export async function setApproved(
  catalogue: Catalogue,
  ids: readonly string[],
  approved: boolean,
  by: AuthorOptions = {},
  imagesLeftOut: ReadonlySet<string> = new Set(),
) {
  const records = await requireRecords(catalogue, ids);
  const allImages = approved ? await loadPhysicalImages(catalogue.store.db, records) : [];
  const images = allImages.filter(({ id }) => !imagesLeftOut.has(id));
  const changes = [...new Map([...records, ...images].map((record) => [record.id, record])).values()]
    .filter((record) => record.approved !== approved)
    .map((record) => ({ ...record, approved }));
  if (approved) await requireObligations(catalogue, changes);
  const label = `${approved ? "Approved" : "Withdrew"} ${describeCount(records)}`;
  return new Batch(catalogue, { kind: "bulk edit", label, ...by }).finish(changes);
}

/** A name, term, work or acquisition cannot go into the bin while other records link to it. */
async function requireUnused(db: Db, records: StoredRecord[]): Promise<void> {
  const linkable = records.filter(({ kind }) => isAuthorityKind(kind) || kind === "acquisition");
  const numbers = linkable.map(({ n }) => n);
  const [link] = await linksTo(db, numbers);
  const used = linkable.find(({ n }) => n === link?.target);
  if (used) throw new Refusal(problem("record-still-used", { label: labelOf(used) }));
}

/** Puts records, and so everything below them, in the bin, or takes them out again. */
export async function setRemoved(
  catalogue: Catalogue,
  ids: readonly string[],
  removed: boolean,
  by: AuthorOptions = {},
) {
  const records = (await requireRecords(catalogue, ids)).filter((record) => record.removed !== removed);

  const label = `${removed ? "Removed" : "Restored"} ${describeCount(records)}`;
  const changes = records.map((record) => ({ ...record, removed }));
  const batch = new Batch(catalogue, { kind: "bulk edit", label, ...by });
  return batch.finish(changes, removed ? (db) => requireUnused(db, records) : undefined);
}
