import { NUMBER, readNumber } from "./number.ts";
import { type LengthUnit, SIDE, type Side, sideNamed, UNIT, unitNamed } from "./words.ts";

export interface PhysicalSize {
  height?: number;
  width?: number;
  depth?: number;
  unit?: LengthUnit;
}

interface Length {
  value: number | undefined;
  unit: LengthUnit | undefined;
  side: Side | undefined;
}

const MILLIMETRES: Record<LengthUnit, number> = { mm: 1, cm: 10, in: 25.4, m: 1000 };

export const toMillimetres = (value: number, unit: LengthUnit): number =>
  Number((value * MILLIMETRES[unit]).toPrecision(12));

const DEFAULT_SIDE_ORDER: Side[] = ["height", "width", "depth"];
const START = String.raw`(?<![\p{L}\d.,/])`;
const WORD_END = String.raw`(?=x ?\d|\P{L}|$)`;
const LEADING_SIDE = String.raw`(?:(${SIDE})\.? ?[:=]? ?(?:ca?\. ?)?)?`;
// The "in" of "13 x 18 in Mappe" is no unit.
const AMOUNT = String.raw`(${NUMBER})(?: ?(?!in (?!x |by |${SIDE}\b)\p{L})(${UNIT})${WORD_END}\.?)?`;
const TRAILING_SIDE = String.raw`(?: ?\(?(${SIDE})${WORD_END}(?!\.? ?[:=]? ?\d)\.?\)?)?`;
const LENGTH = new RegExp(LEADING_SIDE + AMOUNT + TRAILING_SIDE, "iuy");
const FIRST_LENGTH = new RegExp(START + LEADING_SIDE + NUMBER, "giu");
const TIMES = / ?(?:[x×✕*]|by|par|bij|por) ?/iy;
const LIST_SEPARATOR = / ?[,;/]? ?/y;

/** A key to the order of the numbers: "(B x H)". */
const SIDE_ORDER_LEGEND = new RegExp(
  String.raw`\(?(?<!\p{L})(${SIDE}) ?[x×/] ?(${SIDE})(?: ?[x×/] ?(${SIDE}))?(?!\p{L})\)?`,
  "iu",
);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The lengths that follow one another from here, joined by "x", or by a comma or space where each is labelled. */
function lengthsAt(text: string, start: number): { lengths: Length[]; end: number } {
  const lengths: Length[] = [];
  let end = start;
  for (;;) {
    const isFirst = lengths.length === 0;
    const times = isFirst ? null : matchAt(TIMES, text, end);
    const separator = isFirst ? null : (times ?? matchAt(LIST_SEPARATOR, text, end));
    const gap = separator?.[0].length ?? 0;
    const match = matchAt(LENGTH, text, end + gap);
    if (!match) break;
    const [all, leading, number = "", unit, trailing] = match;
    const side = sideNamed(leading ?? trailing);
    const newSide = side && lengths.every((length) => length.side && length.side !== side);
    if (!isFirst && !times && !newSide) break;
    lengths.push({ value: readNumber(number), unit: unitNamed(unit), side });
    end += gap + all.length;
  }
  return { lengths, end };
}

function sizeOf(lengths: Length[], order: Side[]): PhysicalSize | undefined {
  const unit = lengths.findLast((length) => length.unit)?.unit;
  const unlabelledSides = order.filter((side) => lengths.every((length) => length.side !== side));
  const size: PhysicalSize = unit ? { unit } : {};
  for (const length of lengths) {
    const side = length.side ?? unlabelledSides.shift();
    if (!side || !length.value || side in size) return undefined;
    const converts = unit && length.unit && length.unit !== unit;
    size[side] =
      converts && length.unit
        ? Number((toMillimetres(length.value, length.unit) / MILLIMETRES[unit]).toPrecision(12))
        : length.value;
  }
  return size;
}

/** Finds the first size in a text. One length alone is a size only where it is labelled: "35 mm" may be anything. */
export function findSize(wording: string): { size: PhysicalSize; before: string; after: string } | undefined {
  const legend = SIDE_ORDER_LEGEND.exec(wording);
  const order = legend ? legend.slice(1).flatMap((word) => sideNamed(word) ?? []) : DEFAULT_SIDE_ORDER;
  const text = legend ? wording.replace(SIDE_ORDER_LEGEND, "") : wording;
  for (const { index } of text.matchAll(FIRST_LENGTH)) {
    const { lengths, end } = lengthsAt(text, index);
    const before = text.slice(0, index);
    const after = text.slice(end);
    if (lengths.length < 2 && !(lengths[0]?.side && lengths[0].unit)) continue;
    // Part of a range or of a longer figure, as in "20-25 x 30", or in a unit that the model lacks.
    if (/\d ?[-–,x×'] ?$/.test(before) || /^(?:[-–/]\d|\d| ?(?:px|pixels?|ft|feet|foot|dpi)\b|')/i.test(after))
      return undefined;
    const figures = text.slice(index, end);
    // Thousands set apart, as in "1 200" or "1.200 x 900 mm".
    if ((/\d $/.test(before) && /^\d{3}/.test(figures)) || /[.,]\d{3}\b.*mm/i.test(figures)) return undefined;
    const size = sizeOf(lengths, order);
    return size && { size, before, after };
  }
  return undefined;
}
