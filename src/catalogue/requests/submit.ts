import type { VisitorRequest } from "../../api/requests.ts";
import { answeringInstituteOf } from "../../model/gate/view.ts";
import { newId } from "../../model/records/id.ts";
import { daysAfter } from "../../model/requests.ts";
import { hasMailedSince } from "../../store/mail.ts";
import { countRequests, insertRequest, type StoredRequest } from "../../store/requests.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { queueMail } from "../mail/outbox.ts";
import { staffMail } from "../mail/staff-words.ts";
import { visitorMail } from "../mail/visitor-words.ts";
import { publicReader } from "../records/read/reader.ts";
import { admitSender, suggestionLimits } from "../suggestions/submit.ts";

export type SubmitRequest = (
  items: readonly string[],
  request: VisitorRequest & { language: string },
  address: string,
) => Promise<"queued" | "too many" | "not found">;

const UNANSWERED = {
  answered_at: null,
  answered_by: null,
  granted_size: null,
  used_in: null,
  fee: null,
  expires_at: null,
  revoked_at: null,
};

function newRequest(institute: string, records: string[], asked: Parameters<SubmitRequest>[1], now: Date) {
  const { kind, use, size, ...details } = asked;
  const id = newId();
  return {
    ...{ id, institute, at: now.toISOString(), kind, use, size },
    ...UNANSWERED,
    items: records.map((record, position) => ({ request: id, position, record, granted: null, files: "[]" })),
    details: { ...details, request: id, reply: "", secret: null },
  } satisfies StoredRequest;
}

async function announce(db: Db, now: Date, { id, institute, items, details }: ReturnType<typeof newRequest>) {
  const about = { institute, about: id };
  const link = `/staff/requests/${id}`;
  await queueMail(db, now, { ...about, kind: "new request", link, write: () => staffMail.newRequest(items.length) });
  // Anyone can type a stranger's address, so an address gets one receipt a day.
  const yesterday = daysAfter(now, -1).toISOString();
  if (await hasMailedSince(db, details.email, "request received", yesterday)) return;
  await queueMail(db, now, {
    ...about,
    kind: "request received",
    to: details.email,
    write: (name) => visitorMail(details.language, name).received(),
  });
}

/** Only public items can be asked for. Each institute that holds some of them gets a request of its own. */
export const createRequestSubmitter =
  (catalogue: Catalogue, limits = suggestionLimits): SubmitRequest =>
  async (items, asked, address) => {
    const byInstitute = new Map<string, string[]>();
    for (const view of await publicReader(catalogue).views(items)) {
      const { id, kind } = view;
      const institute = answeringInstituteOf(view);
      if (kind === "item" && institute) byInstitute.set(institute, [...(byInstitute.get(institute) ?? []), id]);
    }
    if (byInstitute.size === 0) return "not found";
    const now = catalogue.now();
    return catalogue.store.write(async (db) => {
      for (const institute of byInstitute.keys())
        if ((await countRequests(db, institute, false)) >= limits.waiting) return "too many";
      if (!(await admitSender(db, now, address, limits))) return "too many";
      for (const [institute, records] of byInstitute) {
        const request = newRequest(institute, records, asked, now);
        await insertRequest(db, request);
        await announce(db, now, request);
      }
      return "queued";
    });
  };
