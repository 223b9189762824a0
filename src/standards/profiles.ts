/** The profiles that a collection can be catalogued by. */
export const profileNames: readonly string[] = ["sepiades"];
