/**
 * One term: English, Dutch, German, French and Spanish. Alternative labels follow the preferred one after ";". Each
 * leading ">" puts it one level below the nearest term above it.
 */
export type StarterTermLine = `${string}|${string}|${string}|${string}|${string}`;
