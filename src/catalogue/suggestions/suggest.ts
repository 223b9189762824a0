import type { Offer } from "../../model/api/suggestions.ts";
import type { View } from "../../model/gate/view.ts";
import { newId } from "../../model/records/id.ts";
import { countUnsettled, forgetSettledBefore, insertSuggestion, sendersSince } from "../../store/suggestions.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic } from "../read/reader.ts";

export const HOUR = 3_600_000;

export const suggestionLimits = {
  /** In an hour. */
  fromOneAddress: 20,
  fromAll: 200,
  /** In one institute's queue. */
  waiting: 5000,
  /** After which a settled one is forgotten, with its e-mail address. */
  keptDays: 30,
};

export const takesSuggestions = ({ kind }: View) => kind === "item" || kind === "grouping" || kind === "collection";

export type Suggest = (record: string, offer: Offer, address: string) => Promise<"queued" | "too many" | "not found">;

/** All that the public site may write. */
export const suggester =
  (catalogue: Catalogue, limits = suggestionLimits): Suggest =>
  async (record, offer, address) => {
    const view = await asPublic(catalogue).view(record);
    const institute = view && takesSuggestions(view) ? view.ancestors[0]?.id : undefined;
    if (!institute) return "not found";
    const ago = (time: number) => new Date(catalogue.now().getTime() - time).toISOString();
    // Counted in the transaction that adds it, so that many sent at once cannot all slip through.
    return catalogue.store.write(async (db) => {
      const senders = await sendersSince(db, ago(HOUR));
      const isFull =
        senders.length >= limits.fromAll ||
        senders.filter((each) => each === address).length >= limits.fromOneAddress ||
        (await countUnsettled(db, institute)) >= limits.waiting;
      if (isFull) return "too many";
      await forgetSettledBefore(db, ago(limits.keptDays * 24 * HOUR));
      const row = { ...offer, id: newId(), record, institute, at: ago(0), settled_at: null, batch: null };
      await insertSuggestion(db, row, address);
      return "queued";
    });
  };
