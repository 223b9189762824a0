/** What a visitor can suggest for a record. */
export const suggestedFields = ["name", "place", "date", "inscription"] as const;
export type SuggestedField = (typeof suggestedFields)[number];
