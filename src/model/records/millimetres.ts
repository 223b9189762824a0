import { units } from "../lists/physical.ts";
import { choiceText, type OtherValue } from "../lists/value-list.ts";
import { toMillimetres } from "../measures/size.ts";

type Sides = Partial<Record<"height" | "width" | "depth", number>>;

/** A length in millimetres; undefined if the unit is none of length, or is not given. */
export function lengthInMillimetres(
  value: number | undefined,
  unit: string | OtherValue | undefined,
): number | undefined {
  const known = unit && units.match(choiceText(unit));
  return known && value !== undefined ? toMillimetres(value, known) : undefined;
}

/** Any size of the model in millimetres. The record keeps the figures and the unit as they were entered. */
export const sizeInMillimetres = ({ height, width, depth, unit }: Sides & { unit?: string | OtherValue }): Sides => ({
  height: lengthInMillimetres(height, unit),
  width: lengthInMillimetres(width, unit),
  depth: lengthInMillimetres(depth, unit),
});
