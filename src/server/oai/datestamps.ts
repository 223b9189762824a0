import { isIsoDay } from "../../model/dates/calendar.ts";

export const GRANULARITY = "YYYY-MM-DDThh:mm:ssZ";

export const formatDatestamp = (moment: Date) => `${moment.toISOString().slice(0, 19)}Z`;

/** A day, or a second in UTC. XML Schema has no year 0000. */
export const isDatestamp = (text: string) =>
  /^(?!0000).{10}(T([01]\d|2[0-3]):[0-5]\d:[0-5]\dZ)?$/.test(text) && isIsoDay(text.slice(0, 10));

export const firstSecond = (stamp: string) => new Date(isIsoDay(stamp) ? `${stamp}T00:00:00Z` : stamp);

export const lastSecond = (stamp: string) => new Date(isIsoDay(stamp) ? `${stamp}T23:59:59Z` : stamp);
