import type { VisitorSuggestion } from "../../api/suggestions.ts";
import type { View } from "../../model/gate/view.ts";
import { answeringInstituteOf } from "../../model/gate/view.ts";
import { newId } from "../../model/records/id.ts";
import {
  clientIpsSince,
  countPendingSuggestions,
  deleteResolvedSuggestions,
  insertSender,
  insertSuggestion,
} from "../../store/suggestions.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { queueMail } from "../mail/outbox.ts";
import { staffMail } from "../mail/staff-words.ts";
import { publicReader } from "../records/read/reader.ts";
import { encodeRegion, wantsRegion } from "./regions.ts";

export const HOUR_MS = 3_600_000;

export const suggestionLimits = {
  /** In an hour, together with requests for a copy. */
  fromOneAddress: 20,
  fromAll: 200,
  /** In one institute's queue. */
  waiting: 5000,
  /** After which a settled one is forgotten, with its e-mail address. */
  keptDays: 30,
};

/** Counts one more form from this address, if the limits allow it. In the transaction, so that many at once cannot slip through. */
export async function admitSender(db: Db, now: Date, address: string, limits = suggestionLimits): Promise<boolean> {
  const senders = await clientIpsSince(db, new Date(now.getTime() - HOUR_MS).toISOString());
  const fromThisAddress = senders.filter((each) => each === address);
  if (senders.length >= limits.fromAll || fromThisAddress.length >= limits.fromOneAddress) return false;
  await insertSender(db, address, now.toISOString());
  return true;
}

export const acceptsSuggestions = ({ kind }: View) => kind === "item" || kind === "grouping" || kind === "collection";

export type SubmitSuggestion = (
  record: string,
  offer: VisitorSuggestion & { language?: string },
  address: string,
) => Promise<"queued" | "too many" | "not found">;

export const createSuggestionSubmitter =
  (catalogue: Catalogue, limits = suggestionLimits): SubmitSuggestion =>
  async (record, offer, address) => {
    const view = await publicReader(catalogue).view(record);
    const institute = view && acceptsSuggestions(view) ? answeringInstituteOf(view) : undefined;
    if (!institute) return "not found";
    const { field, value, note, credit, email, language } = offer;
    const region = view && wantsRegion(offer) ? await encodeRegion(catalogue.store.db, view, offer) : null;
    if (field === "inscription" && region === null) return "not found";
    const ago = (time: number) => new Date(catalogue.now().getTime() - time).toISOString();
    return catalogue.store.write(async (db) => {
      if ((await countPendingSuggestions(db, institute)) >= limits.waiting) return "too many";
      if (!(await admitSender(db, catalogue.now(), address, limits))) return "too many";
      await deleteResolvedSuggestions(db, ago(limits.keptDays * 24 * HOUR_MS));
      const row = { id: newId(), record, institute, field, value, note, credit, email, region, language };
      await insertSuggestion(db, { ...row, at: ago(0), settled_at: null, batch: null });
      const link = "/staff/review/suggestions";
      const notice = { institute, about: row.id, link, write: staffMail.newSuggestion };
      await queueMail(db, catalogue.now(), { ...notice, kind: "new suggestion" });
      return "queued";
    });
  };
