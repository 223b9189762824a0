import type { Document } from "../elements/by-kind.ts";

export const FOR_GOOD = "9999-12-31";

export type Effect = "hide record" | "hide images" | "no download";

/** A restriction as the gate reads it. It holds on every day before `until`. */
export interface Bar {
  effect: Effect;
  until: string;
}

/** A restriction whose effect nobody has chosen yet hides the images. */
export const barsOf = (document: Document): Bar[] =>
  ("restrictions" in document ? (document.restrictions ?? []) : []).map(({ effect, until }) => ({
    effect: effect ?? "hide images",
    until: until ?? FOR_GOOD,
  }));

/** The first day on which none of the document's own restrictions with this effect holds; "" if it has none. */
export const liftsOn = (document: Document, effect: Effect) =>
  barsOf(document).reduce((last, bar) => (bar.effect === effect && bar.until > last ? bar.until : last), "");

/** Restrictions lift at midnight UTC. */
export const dayOf = (moment: Date) => moment.toISOString().slice(0, 10);
