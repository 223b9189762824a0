import type { Document } from "../../../model/elements/by-kind.ts";
import { toMillimetres } from "../../../model/measures/size.ts";

type Measure = NonNullable<Document<"photograph">["dimensions"]>[number];

/** A conversion from inches is rounded. */
const TOLERANCE_MM = 2;

/** Whether columns for the height and width only repeat a measure that is given in words, with its part. */
export function repeatsMeasure(size: Measure, other: Measure): boolean {
  return (["height", "width", "depth"] as const).every((side) => {
    const [own, others] = [size[side], other[side]];
    if (own === undefined || others === undefined) return own === undefined;
    if (typeof size.unit !== "string" || typeof other.unit !== "string") return own === others && !size.unit;
    return Math.abs(toMillimetres(own, size.unit) - toMillimetres(others, other.unit)) <= TOLERANCE_MM;
  });
}
