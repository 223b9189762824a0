// What a visitor can ask of an institute, and for how long an answer and the visitor's details last.

/** A copy comes with permission to use it. Permission alone is for a visitor who has the picture already. */
export const requestKinds = ["copy", "permission"] as const;
export type RequestKind = (typeof requestKinds)[number];

export const requestUses = ["private", "research", "publication", "online", "exhibition", "commercial"] as const;
export type RequestUse = (typeof requestUses)[number];

export const copySizes = ["screen", "print", "full"] as const;
export type CopySize = (typeof copySizes)[number];

/** The longest side. No picture is enlarged. */
export const copyPixels: Record<CopySize, number> = { screen: 1600, print: 3600, full: Number.POSITIVE_INFINITY };

export const MAX_REQUESTED_ITEMS = 100;

/** For how many days a visitor's details are kept: after the last answer, and where none was given. */
export const detailsKeptDays = { answered: 90, unanswered: 365 };

/** A link ends no later than the details do. */
export const linkDays = { usual: 14, most: detailsKeptDays.answered };
