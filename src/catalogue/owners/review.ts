// The editors' side: what owners have submitted is published, or sent back with a note.
import type { FieldTexts, Submission } from "../../api/owners.ts";
import { SUBMISSION_FACET } from "../../model/elements/owners.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { ownerFields } from "../../standards/daguerreobase/owner-form.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { childrenOfKind, recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { requireRole } from "../access/authorise.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { loadCardPlanner } from "../cards/plan.ts";
import { TypedNameResolver } from "../cards/typed-names.ts";
import { queueMail } from "../mail/outbox.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { staffReader } from "../records/read/reader.ts";
import { Batch } from "../records/write/batch.ts";
import { withDocument } from "../records/write/edit.ts";
import { accountMailFor } from "./mail-words.ts";
import { loadObjectForms, sideOf } from "./object-form.ts";
import { pageDifferencesOf, withProposedPage } from "./page.ts";
import { withCropAndRestrictionsOf } from "./replacement.ts";
import type { Institute } from "./service.ts";
import { proposedTextsOf, submissionOf, withSubmission } from "./submission.ts";

async function ownerOf(db: Db, record: StoredRecord) {
  const institute = ancestorsOf(record, await loadAncestry(db, [record]))[0] ?? record;
  const accounts = await usersBy(db, { institute: institute.id });
  return { institute, account: accounts.find(({ role }) => role === "contributor") };
}

async function describe(db: Db, record: StoredRecord): Promise<Submission> {
  const { institute, account } = await ownerOf(db, record);
  const person = { person: account?.name ?? "", email: account?.login ?? "" };
  const owner = { publicName: labelOf(institute), ...person, isNew: !institute.approved };
  const about = { id: record.id, revision: record.revision, owner };
  if (record.kind === "institute") return { ...about, object: null, differences: pageDifferencesOf(record) };
  const forms = await loadObjectForms(db, [record]);
  const stored = forms.storedTextsOf(record);
  const proposed = proposedTextsOf(record);
  const differences = ownerFields.flatMap(({ name, label }) => {
    const after = proposed[name];
    return after === undefined ? [] : [{ label, before: stored[name] ?? "", after }];
  });
  return { ...about, object: forms.formOf(record), differences };
}

export async function listSubmissions(staff: StaffContext, { offset, limit }: { offset: number; limit: number }) {
  const { db } = staff.catalogue.store;
  const query = { kinds: ["item", "institute"], filters: { [SUBMISSION_FACET]: ["submitted"] } } as const;
  const submitted = await recordsBy(db, "n", await staffReader(staff.catalogue).recordNumbers(query));
  const queue = (await filterReadable(staff, submitted)).sort((a, b) => a.n - b.n);
  const submissions = await Promise.all(queue.slice(offset, offset + limit).map((record) => describe(db, record)));
  return { total: queue.length, submissions };
}

interface Reviewed {
  id: string;
  revision: number;
}

/** Every change by the owner, a new photograph too, gives the record a new revision. So nothing passes unseen. */
async function requireSubmitted(staff: StaffContext, { id, revision }: Reviewed): Promise<StoredRecord> {
  const [record] = await requireReadable(staff, [id]);
  if (record.removed) throw new NotFound(problem("no-such-record", { id }));
  if (record.revision !== revision || submissionOf(record)?.state !== "submitted")
    throw new Refusal(problem("submission-changed"));
  return record;
}

/** An owner's institute is among the changes, which by the usual rule only an administrator could write. */
const newReviewBatch = (staff: StaffContext, label: string) =>
  new Batch(writingAs(staff, requireRole("editor")), { kind: "save", label });

async function answer(
  staff: StaffContext,
  batch: Batch,
  record: StoredRecord,
  changes: Change[],
  outcome: "published" | "returned",
) {
  const { account } = await ownerOf(staff.catalogue.store.db, record);
  const mail = account && {
    institute: staff.user.institute,
    kind: "submission answered" as const,
    about: record.id,
    to: account.login,
    link: record.kind === "item" ? `/staff/own/${record.id}` : "/staff/own/page",
    write: (await accountMailFor(staff.catalogue.store.db, account))[outcome],
  };
  const written = await batch.finish(changes, async (db) => mail && queueMail(db, staff.catalogue.now(), mail));
  return { batch: written, count: 1 };
}

/** The collection that was made at registration bears the owner's name, and so follows a change of it. */
async function planPage(db: Db, institute: Institute): Promise<Change[]> {
  const changed = withProposedPage(institute);
  const { name } = changed.document;
  if (name === institute.document.name) return [changed];
  const collections = await childrenOfKind(db, institute.id, "collection");
  const namesakes = collections.filter((each) => labelOf(each) === institute.document.name);
  return [changed, ...namesakes.map((each) => withDocument(each, { ...each.document, title: name }))];
}

/** A new owner's page and collection are published along. One that an editor has withdrawn must not come back unseen. */
async function requireNoneWithdrawn(db: Db, ancestors: readonly CatalogueRecord[]): Promise<void> {
  for (const draft of ancestors.filter(({ approved }) => !approved)) {
    for (const kind of ["collection", "grouping", "item", "story"] as const) {
      const children = await childrenOfKind(db, draft.id, kind);
      if (children.some(({ approved, removed }) => approved && !removed))
        throw new Refusal(problem("submission-under-withdrawn", { label: labelOf(draft) }));
    }
  }
}

async function planObject(staff: StaffContext, item: StoredRecord, corrections: FieldTexts, batch: string) {
  const { db } = staff.catalogue.store;
  // As the owner's institute, so that a typed name never leads to one of the service's private names.
  const names = new TypedNameResolver(staff.catalogue, (await ownerOf(db, item)).institute.id, batch);
  const cleared = withSubmission(item, undefined);
  const planner = await loadCardPlanner(staff, [cleared], names);
  const described = await planner.plan(cleared, { fields: { ...proposedTextsOf(item), ...corrections } });
  const forms = await loadObjectForms(db, [item]);
  await requireNoneWithdrawn(db, forms.ancestorsOf(item));
  const images = forms.imagesOf(item);
  const drafts = [...forms.ancestorsOf(item), ...images].filter(({ approved }) => !approved);
  const byId = new Map([...drafts, cleared, ...described].map((record) => [record.id, record]));
  const newSides = drafts.flatMap((image) => sideOf(image) ?? []);
  const replaced = images.filter((image) => image.approved && newSides.some((side) => side === sideOf(image)));
  const published = [...byId.values()].map((record) => ({
    ...withCropAndRestrictionsOf(replaced, record),
    approved: true,
  }));
  const changes = [...names.made, ...published, ...replaced.map((image) => ({ ...image, removed: true }))];
  await requireObligations(staff.catalogue, published, changes);
  return changes;
}

export async function publishSubmission(staff: StaffContext, input: Reviewed & { corrections: FieldTexts }) {
  const record = await requireSubmitted(staff, input);
  const batch = newReviewBatch(staff, "Published an owner’s submission");
  const changes =
    record.kind === "institute"
      ? await planPage(staff.catalogue.store.db, record)
      : await planObject(staff, record, input.corrections, batch.id);
  return answer(staff, batch, record, changes, "published");
}

export async function sendSubmissionBack(staff: StaffContext, input: Reviewed & { note: string }) {
  const record = await requireSubmitted(staff, input);
  const returned = withSubmission(record, { ...submissionOf(record), state: "returned", note: input.note });
  return answer(staff, newReviewBatch(staff, "Sent back an owner’s submission"), record, [returned], "returned");
}
