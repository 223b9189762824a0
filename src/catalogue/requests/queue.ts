// What staff read of their institute's requests.

import type { RequestDetail, RequestedItem, RequestSummary } from "../../api/requests.ts";
import { utcDayOf } from "../../model/gate/restrictions.ts";
import type { StaffView } from "../../model/gate/view.ts";
import { answeringInstituteOf } from "../../model/gate/view.ts";
import { daysAfter, detailsKeptDays } from "../../model/requests.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { mailAbout, mailServerOf, type OutboxRow } from "../../store/mail.ts";
import { binnedRecordsLinkingTo, recordsBy } from "../../store/records.ts";
import {
  countRequests,
  pageOfRequests,
  type RequestItemRow,
  requestById,
  requestsGranting,
  type StoredRequest,
} from "../../store/requests.ts";
import type { Db } from "../../store/tables.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import type { Catalogue } from "../catalogue.ts";
import { mailStatusOf } from "../mail/outbox.ts";
import { staffReader } from "../records/read/reader.ts";
import { redactFor } from "../records/staff/views.ts";
import { answeredItem, currentItem, grantedFilesOf, linkPathOf, linkStateOf } from "./grants.ts";

export async function requireOwnRequest(db: Db, { user }: StaffContext, id: string): Promise<StoredRequest> {
  const request = await requestById(db, id);
  if (request?.institute !== user.institute) throw new NotFound(problem("no-such-request", { id }));
  return request;
}

function visitorOf({ details, at, answered_at }: StoredRequest): RequestSummary["visitor"] {
  if (!details) return null;
  const { name, email, organisation, purpose, message, language } = details;
  const erased = answered_at
    ? daysAfter(answered_at, detailsKeptDays.answered)
    : daysAfter(at, detailsKeptDays.unanswered);
  return { name, email, organisation, purpose, message, language, erasedOn: utcDayOf(erased) };
}

function answerOf(request: StoredRequest, answerMails: OutboxRow[], now: Date): RequestSummary["answer"] {
  const { answered_at, details } = request;
  if (answered_at === null) return null;
  const linkState = linkStateOf(request, now);
  const mail = answerMails.findLast(({ about }) => about === request.id);
  return {
    at: answered_at,
    by: request.answered_by ?? "",
    size: request.granted_size ?? request.size,
    usedIn: request.used_in ?? "",
    fee: request.fee ?? "",
    reply: details?.reply ?? "",
    expiresAt: request.expires_at ?? answered_at,
    linkState,
    link: linkState === "open" && details?.secret ? linkPathOf(details.secret, details.language) : null,
    mail: mail ? mailStatusOf(mail) : null,
  };
}

function summaryOf(request: StoredRequest, answerMails: OutboxRow[], now: Date): RequestSummary {
  const { id, at, kind, use, size, items } = request;
  return {
    ...{ id, at, kind, use, size },
    visitor: visitorOf(request),
    asked: items.length,
    granted: items.filter(({ granted }) => granted === 1).length,
    answer: answerOf(request, answerMails, now),
  };
}

const isOwn = (view: StaffView | undefined, { user }: StaffContext) => answeringInstituteOf(view) === user.institute;

export async function listRequests(staff: StaffContext, page: { answered: boolean; offset: number; limit: number }) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const stored = await pageOfRequests(db, user.institute, page);
  const mails = await mailAbout(
    db,
    stored.map(({ id }) => id),
    "request answered",
  );
  const firstItems = await staffReader(catalogue).views(stored.flatMap(({ items }) => items[0]?.record ?? []));
  const requests = stored.map((request) => {
    const first = firstItems.find((view) => view.id === request.items[0]?.record && isOwn(view, staff));
    const { file: cover = null, version: coverVersion } = first?.picture ?? {};
    return { ...summaryOf(request, mails, catalogue.now()), cover, coverVersion };
  });
  return { total: await countRequests(db, user.institute, page.answered), requests };
}

async function restrictionNotesOn(catalogue: Catalogue, views: StaffView[]): Promise<string[]> {
  const sources = views.flatMap(({ obstacles }) => obstacles.filter(({ cause }) => cause === "restriction"));
  const records = await recordsBy(catalogue.store.db, "id", [...new Set(sources.map(({ on }) => on.id))]);
  const restrictions = records.flatMap(({ document }) => ("restrictions" in document && document.restrictions) || []);
  const inForce = restrictions.filter(({ until }) => !until || catalogue.today() < until);
  return [...new Set(inForce.flatMap(({ note }) => note ?? []))];
}

async function describeItem(staff: StaffContext, item: RequestItemRow): Promise<RequestedItem> {
  const { catalogue } = staff;
  const reader = staffReader(catalogue);
  const found = await currentItem(reader, item.record);
  const view = found && isOwn(found, staff) ? found : undefined;
  const pictures = [view, ...(view?.physicalImages ?? [])].flatMap((each) => each?.picture?.file ?? []);
  const scans = await reader.views([...new Set(pictures)]);
  const [shownView = null, ...shownScans] = await redactFor(staff, view ? [view, ...scans] : []);
  return {
    record: item.record,
    view: shownView,
    scans: shownScans,
    restrictionNotes: view ? await restrictionNotesOn(catalogue, [view, ...scans]) : [],
    granted: item.granted === null ? null : item.granted === 1,
    files: grantedFilesOf(item).map(({ file }) => file),
    withheldSince: item.granted === 1 && (await answeredItem(catalogue, item)).withheldSince,
  };
}

export async function getRequest(staff: StaffContext, { id }: { id: string }): Promise<RequestDetail> {
  const { store, now } = staff.catalogue;
  const request = await requireOwnRequest(store.db, staff, id);
  const items: RequestedItem[] = [];
  for (const item of request.items) items.push(await describeItem(staff, item));
  return {
    ...summaryOf(request, await mailAbout(store.db, [id], "request answered"), now()),
    items,
    canMail: (await mailServerOf(store.db, request.institute)) !== undefined,
  };
}

/** The item's id, and those of all that have been merged into it. */
async function withMergedItems(db: Db, id: string): Promise<string[]> {
  const ids = new Set([id]);
  // The loop also reaches the ids that it adds.
  for (const target of ids) {
    for (const { id: source, document } of await binnedRecordsLinkingTo(db, [target]))
      if ("mergedInto" in document && document.mergedInto === target) ids.add(source);
  }
  return [...ids];
}

export async function listGrantedUses(staff: StaffContext, { id }: { id: string }) {
  const { db } = staff.catalogue.store;
  const { institute } = staff.user;
  await requireReadable(staff, [id]);
  // Finding merged items reads the whole bin, which an institute that has granted nothing is spared.
  if ((await countRequests(db, institute, true)) === 0) return [];
  const requests = await requestsGranting(db, institute, await withMergedItems(db, id));
  return requests.map(({ id: request, at, answered_at, use, used_in }) => ({
    request,
    at: answered_at ?? at,
    use,
    usedIn: used_in ?? "",
  }));
}
