// What an editor does with a request: answer it, end its link, or erase it.

import type { StaffAnswer } from "../../api/requests.ts";
import { answeringInstituteOf } from "../../model/gate/view.ts";
import { waiversFor, withoutWaived } from "../../model/gate/waivers.ts";
import { daysAfter } from "../../model/requests.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { deleteMail } from "../../store/mail.ts";
import { eraseRequests, type StoredRequest, updateRequest } from "../../store/requests.ts";
import { bit } from "../../store/tables.ts";
import { newSecret } from "../access/secrets.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { instituteNameOf, queueMail } from "../mail/outbox.ts";
import { type Outcome, visitorMail } from "../mail/visitor-words.ts";
import { staffReader } from "../records/read/reader.ts";
import { currentItem, linkPathOf } from "./grants.ts";
import { getRequest, requireOwnRequest } from "./queue.ts";

type Grant = StaffAnswer["granted"][number];

/** Returns the grant with just the waivers that it needs, so that none lies in wait for a later restriction. */
async function checkGrant(
  { catalogue }: StaffContext,
  request: StoredRequest,
  { record, files }: Grant,
): Promise<Grant> {
  const reader = staffReader(catalogue);
  const isAskedFor = request.items.some((item) => item.record === record);
  const item = isAskedFor ? await currentItem(reader, record) : undefined;
  if (!item || answeringInstituteOf(item) !== request.institute)
    throw new Refusal(problem("request-lacks-record", { id: record }));
  const label = item.title ?? item.code ?? "Untitled";
  if (!item.access.record) throw new Refusal(problem("request-record-not-public", { label }));
  const checked: Grant["files"] = [];
  for (const { file, waivers } of files) {
    const scan = item.physicalImages.some(({ id }) => id === file) ? await reader.view(file) : undefined;
    if (!scan?.picture || !scan.access.record) throw new Refusal(problem("request-scan-not-public", { label }));
    if (withoutWaived(scan.obstacles, waivers).length > 0)
      throw new Refusal(problem("request-restriction-not-waived", { label }));
    checked.push({ file, waivers: waiversFor(scan.obstacles) });
  }
  return { record, files: checked };
}

function outcomeOf({ items }: Pick<StoredRequest, "items">): Outcome {
  if (items.every(({ granted }) => granted)) return "granted";
  return items.some(({ granted }) => granted) ? "partly granted" : "declined";
}

export async function answerRequest(staff: StaffContext, answer: StaffAnswer) {
  const { catalogue, user } = staff;
  const { id, fee, reply } = answer;
  const asked = await requireOwnRequest(catalogue.store.db, staff, id);
  const grants = new Map<string, Grant>();
  for (const grant of answer.granted) grants.set(grant.record, await checkGrant(staff, asked, grant));
  const items = asked.items.map((item) => {
    const grant = grants.get(item.record);
    return { ...item, granted: bit(grant !== undefined), files: JSON.stringify(grant?.files ?? []) };
  });
  const now = catalogue.now();
  const expires = daysAfter(now, answer.days);
  const secret = newSecret();

  await catalogue.store.write(async (db) => {
    const { details, ...request } = await requireOwnRequest(db, staff, id);
    if (!details) throw new Refusal(problem("request-details-erased"));
    if (request.answered_at !== answer.basedOn)
      throw new Refusal(problem("request-answered-meanwhile", { name: request.answered_by ?? "Someone" }));
    await updateRequest(db, {
      ...request,
      answered_at: now.toISOString(),
      answered_by: user.name,
      granted_size: answer.size ?? request.size,
      used_in: grants.size > 0 ? answer.usedIn : "",
      fee,
      expires_at: expires.toISOString(),
      revoked_at: null,
      items,
      details: { ...details, reply, secret },
    });
    await deleteMail(db, { about: id, kind: "request answered" });
    await queueMail(db, now, {
      institute: request.institute,
      kind: "request answered",
      about: id,
      to: details.email,
      link: linkPathOf(secret, details.language),
      write: (name) =>
        visitorMail(details.language, name).answered({ outcome: outcomeOf({ items }), reply, fee, expires }),
    });
  });
  return getRequest(staff, { id });
}

/** The message that a mail server would have sent. There is none before the answer, or once the details are erased. */
export async function draftAnswerMail(staff: StaffContext, { id }: { id: string }) {
  const { db } = staff.catalogue.store;
  const request = await requireOwnRequest(db, staff, id);
  const { details, expires_at, institute } = request;
  if (!details || !expires_at) return { draft: null };
  const mail = visitorMail(details.language, await instituteNameOf(db, institute));
  const words = { reply: details.reply ?? "", fee: request.fee ?? "" };
  return { draft: mail.answered({ outcome: outcomeOf(request), ...words, expires: new Date(expires_at) }) };
}

/** The use stays on record, since the files may have been fetched already. */
export async function revokeLink(staff: StaffContext, { id }: { id: string }) {
  const { store, now } = staff.catalogue;
  await store.write(async (db) => {
    const request = await requireOwnRequest(db, staff, id);
    if (request.answered_at === null) return;
    await updateRequest(db, { ...request, revoked_at: now().toISOString() });
    await deleteMail(db, { about: id, kind: "request answered" });
  });
  return {};
}

export async function eraseRequest(staff: StaffContext, { id }: { id: string }) {
  await staff.catalogue.store.write(async (db) => {
    await requireOwnRequest(db, staff, id);
    await eraseRequests(db, [id]);
  });
  return {};
}
