const FRACTION_CHARACTERS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
const DENOMINATORS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 16, 32, 64, 100];

/** A whole number with a fraction, a fraction, or a decimal. */
export const NUMBER = String.raw`(?:(?:\d+[ -])?\d+[/⁄]\d+|(?:\d+ ?)?[${FRACTION_CHARACTERS}]|\d+(?:[.,]\d+)*|\.\d+)`;

/** Full-width figures and letters as plain ones. NFKC would also run "4½" together as "41⁄2". */
export const toHalfWidth = (text: string) => text.replace(/[\uff01-\uff5e\u3000]+/g, (wide) => wide.normalize("NFKC"));

/** Reads a decimal with a comma or a point, or a fraction. "1,200" could be two things, and is not read. */
export function readNumber(text: string): number | undefined {
  const plain = toHalfWidth(text)
    .replace(new RegExp(`[${FRACTION_CHARACTERS}]`), (fraction) => ` ${fraction.normalize("NFKD")}`)
    .replace(/\s+/g, " ")
    .trim();
  if (/^\d(?:[.,]\d+)?e[+-]0?\d$/i.test(plain)) return Number(plain.replace(",", "."));
  const [, whole = "0", numerator, denominator] = /^(?:(\d{1,9})[ -])?(\d{1,3})[/⁄]([1-9]\d{0,2})$/.exec(plain) ?? [];
  // "13/18" is a plate size, not a fraction.
  const isFraction = Number(numerator) < Number(denominator) && DENOMINATORS.includes(Number(denominator));
  if (numerator) return isFraction ? Number(whole) + Number(numerator) / Number(denominator) : undefined;
  if (/^[1-9]\d{0,2}(?:(?:\.\d{3})+,|(?:,\d{3})+\.)\d+$/.test(plain)) {
    return Number(plain.replace(/[.,](?=.*[.,])/g, "").replace(",", "."));
  }
  // Eighths of an inch have three decimals: 7,125.
  if (/^[1-9]\d{0,2},\d\d0$/.test(plain)) return undefined;
  return /^(?:\d{1,9}(?:[.,]\d+)?|[.,]\d+)$/.test(plain) ? Number(plain.replace(",", ".")) : undefined;
}
