// What a visitor can ask of an institute, and for how long an answer and the visitor's details last.
import type { PictureSize } from "./picture-sizes.ts";

/** A copy comes with permission to use it. Permission alone is for a visitor who has the picture already. */
export const requestKinds = ["copy", "permission"] as const;
export type RequestKind = (typeof requestKinds)[number];

export const requestUses = ["private", "research", "publication", "online", "exhibition", "commercial"] as const;
export type RequestUse = (typeof requestUses)[number];

/** Never the original file, which may hold a GPS position or what was cropped away. */
export const copySizes = ["medium", "large", "full"] as const satisfies PictureSize[];
export type CopySize = (typeof copySizes)[number];

/** For how many days a visitor's details are kept: after the last answer, and where none was given. */
export const detailsKeptDays = { answered: 90, unanswered: 365 };

/** A link ends no later than the details do. */
export const linkDays = { usual: 14, most: detailsKeptDays.answered };

export const daysAfter = (time: Date | string, days: number) => new Date(new Date(time).getTime() + days * 86_400_000);
