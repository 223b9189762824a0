/** Turns a cell's number into text. It adds what the format adds (zeros, a unit) but never rounds digits away. */
export type NumberFormat = (value: number) => string;

/** "1899" is LibreOffice's count: the 1900 system without Excel's 29 February 1900. */
export type DateSystem = "1900" | "1904" | "1899";

/** The formats of ECMA-376 that a file names by number alone, as far as they matter here. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ["0.00", [2, 4, 39, 40]],
  ["0%", [9]],
  ["0.00%", [10]],
  ["ymd", [14, 15, 16, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]],
  ["ym", [17]],
  ["h:mm", [18, 20, 32]],
  ["h:mm:ss", [19, 21, 33, 45, 47]],
  ["[h]:mm:ss", [46]],
  ["ymd h:mm", [22]],
];

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm|./gis;
const DAYS_FROM_1900_TO_1904 = 1462;
const DAY_SECONDS = 86_400;

export function numberFormat(codeOrId: string | number, dates: DateSystem): NumberFormat {
  const code =
    typeof codeOrId === "string" ? codeOrId : (BUILT_IN.find(([, ids]) => ids.includes(codeOrId))?.[0] ?? "");
  const all: string[] = code.match(TOKEN) ?? [];
  const tokens = all.includes(";") ? all.slice(0, all.indexOf(";")) : all;
  const symbols = tokens
    .filter((token) => token.length === 1 || /^\[[hms]+\]$/i.test(token))
    .join("")
    .toLowerCase();
  if (/[ymdhs]/.test(symbols) && !/[#?]|(?<![.0])0/.test(symbols)) return dateFormat(symbols, dates);
  // Fractions and exponents only approximate the number.
  if (/\?\/|e[+-]/.test(symbols)) return plainNumber;
  return digitFormat(tokens);
}

/** Excel keeps 15 significant digits; whatever follows is noise from binary fractions. */
export function plainNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(15));
  const text = String(rounded);
  return text.includes("e") ? rounded.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 }) : text;
}

function literal(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  if (token.startsWith("[")) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? "";
  return /^[_*,.]/.test(token) ? "" : token;
}

function digitFormat(tokens: string[]): NumberFormat {
  const isDigit = (token: string) => /^([0#?@]|general)$/i.test(token);
  const first = tokens.findIndex(isDigit);
  if (first < 0) return plainNumber;
  const point = tokens.includes(".") ? tokens.indexOf(".") : tokens.findLastIndex(isDigit) + 1;
  const [start, end] = [Math.min(first, point), tokens.findLastIndex(isDigit) + 1];
  const [prefix, suffix] = [tokens.slice(0, start), tokens.slice(end)].map((part) => part.map(literal).join(""));
  const placeholders = tokens.slice(start, point).reverse();
  const decimals = tokens.slice(point, end).filter((token) => token === "0").length;
  const scale = tokens.includes("%") ? 100 : 1;

  return (value) => {
    const [whole = "", fraction = ""] = plainNumber(Math.abs(value) * scale).split(".");
    const digits = [...whole];
    let text = "";
    for (const placeholder of placeholders)
      text = (isDigit(placeholder) ? (digits.pop() ?? (placeholder === "0" ? "0" : "")) : literal(placeholder)) + text;
    const tail = fraction.padEnd(decimals, "0");
    return `${value < 0 ? "-" : ""}${prefix}${digits.join("")}${text}${tail && `.${tail}`}${suffix}`;
  };
}

/** How much of "1901-02-03" a format shows. */
function isoLengthFor(symbols: string): number {
  if (symbols.includes("d")) return "yyyy-mm-dd".length;
  if (symbols.includes("m")) return "yyyy-mm".length;
  return symbols.includes("y") ? "yyyy".length : 0;
}

/** ISO 8601, to the precision that the format shows. Only UTC arithmetic is used, so the time zone plays no part. */
function dateFormat(symbols: string, dates: DateSystem): NumberFormat {
  const hasTime = /[hs]/.test(symbols);
  const calendar = symbols.replace(/\[?h+\]?\W*m*|\[?m*\]?\W*s+/g, "");
  const length = isoLengthFor(calendar);
  const twoDigits = (count: number) => String(Math.floor(count)).padStart(2, "0");
  const clock = (seconds: number) =>
    `${twoDigits(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}${symbols.includes("s") ? `:${twoDigits(seconds % 60)}` : ""}`;

  return (serial) => {
    const seconds = Math.round(serial * DAY_SECONDS);
    if (length === 0)
      return serial < 0 ? plainNumber(serial) : clock(symbols.includes("[") ? seconds : seconds % DAY_SECONDS);
    const days = Math.floor(seconds / DAY_SECONDS);
    const date = isoDate(days, dates)?.slice(0, length);
    const time = seconds - days * DAY_SECONDS;
    if (!date) return plainNumber(serial);
    return hasTime && time > 0 ? `${date} ${clock(time)}` : date;
  };
}

function isoDate(days: number, dates: DateSystem): string | undefined {
  if (dates === "1900" && days === 0) return undefined;
  if (dates === "1900" && days === 60) return "1900-02-29";
  // Excel counts a 29 February 1900 that never was, so the days before it are one off.
  const leapDayShift = dates === "1900" && days > 0 && days < 60 ? 1 : 0;
  const shift = dates === "1904" ? DAYS_FROM_1900_TO_1904 : leapDayShift;
  const date = new Date(Date.UTC(1899, 11, 30 + days + shift));
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? date.toISOString().slice(0, 10) : undefined;
}
