import type { VisitorSuggestion } from "../../api/suggestions.ts";
import type { View } from "../../model/gate/view.ts";
import { newId } from "../../model/records/id.ts";
import {
  clientIpsSince,
  countPendingSuggestions,
  deleteResolvedSuggestions,
  insertSuggestion,
} from "../../store/suggestions.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader } from "../records/read/reader.ts";
import { encodeRegion, wantsRegion } from "./regions.ts";

export const HOUR_MS = 3_600_000;

export const suggestionLimits = {
  /** In an hour. */
  fromOneAddress: 20,
  fromAll: 200,
  /** In one institute's queue. */
  waiting: 5000,
  /** After which a settled one is forgotten, with its e-mail address. */
  keptDays: 30,
};

export const acceptsSuggestions = ({ kind }: View) => kind === "item" || kind === "grouping" || kind === "collection";

export type SubmitSuggestion = (
  record: string,
  offer: VisitorSuggestion,
  address: string,
) => Promise<"queued" | "too many" | "not found">;

/** All that the public site may write. */
export const createSuggestionSubmitter =
  (catalogue: Catalogue, limits = suggestionLimits): SubmitSuggestion =>
  async (record, offer, address) => {
    const view = await publicReader(catalogue).view(record);
    const institute = view && acceptsSuggestions(view) ? view.ancestors[0]?.id : undefined;
    if (!institute) return "not found";
    const { field, value, note, credit, email } = offer;
    const region = view && wantsRegion(offer) ? await encodeRegion(catalogue.store.db, view, offer) : null;
    if (field === "inscription" && region === null) return "not found";
    const ago = (time: number) => new Date(catalogue.now().getTime() - time).toISOString();
    // Counted in the transaction that adds it, so that many sent at once cannot all slip through.
    return catalogue.store.write(async (db) => {
      const senders = await clientIpsSince(db, ago(HOUR_MS));
      const isOverLimit =
        senders.length >= limits.fromAll ||
        senders.filter((each) => each === address).length >= limits.fromOneAddress ||
        (await countPendingSuggestions(db, institute)) >= limits.waiting;
      if (isOverLimit) return "too many";
      await deleteResolvedSuggestions(db, ago(limits.keptDays * 24 * HOUR_MS));
      const row = { id: newId(), record, institute, field, value, note, credit, email, region };
      await insertSuggestion(db, { ...row, at: ago(0), settled_at: null, batch: null }, address);
      return "queued";
    });
  };
