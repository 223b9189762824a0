import type { Document } from "../../model/elements/by-kind.ts";

export type Subdivision = NonNullable<Document<"concept">["subdivisions"]>[number];

/** The subfield that holds each kind of subdivision in a subject heading. */
export const subdivisionCodes: Record<Subdivision, string> = {
  general: "x",
  form: "v",
  chronological: "y",
  geographic: "z",
};

const kinds = Object.keys(subdivisionCodes) as Subdivision[];

export const subdivisionIn = (code: string) => kinds.find((kind) => subdivisionCodes[kind] === code);
