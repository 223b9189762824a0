import { units } from "../lists/physical.ts";
import { chosen, type Other } from "../lists/value-list.ts";
import { toMillimetres } from "../measures/size.ts";

type Sides = Partial<Record<"height" | "width" | "depth", number>>;

/** A length in millimetres; undefined if the unit is none of length, or is not given. */
export function millimetres(value: number | undefined, unit: string | Other | undefined): number | undefined {
  const known = unit && units.match(chosen(unit));
  return known && value !== undefined ? toMillimetres(value, known) : undefined;
}

/** Any size of the model in millimetres. The record keeps the figures and the unit as they were entered. */
export const sizeInMillimetres = ({ height, width, depth, unit }: Sides & { unit?: string | Other }): Sides => ({
  height: millimetres(height, unit),
  width: millimetres(width, unit),
  depth: millimetres(depth, unit),
});
