/** The 21 core elements of SEPIADES chapter IV, in its order. */
export const coreElements = [
  "main reference code",
  "name of institute",
  "acquisition code",
  "location",
  "description",
  "title",
  "creator",
  "subjects",
  "names",
  "date",
  "geographical location",
  "access restrictions and copyright",
  "relationships",
  "status",
  "technical identification",
  "dimensions",
  "photographic type",
  "file format",
  "references",
  "origins",
  "contents",
] as const;

export type CoreElement = (typeof coreElements)[number];
