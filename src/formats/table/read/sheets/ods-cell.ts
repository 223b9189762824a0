// An OpenDocument cell holds both its value and the text that it shows. The text tells what the format adds.

import { childElements, type XmlNode } from "../../../xml/read-node.ts";

import { plainNumber } from "../xlsx/number-format.ts";

/** One small element can stand for any number of spaces. */
const MAX_SPACES = 100;

function inlineText(node: XmlNode | string): string {
  if (typeof node === "string") return node;
  if (node.name === "s") return " ".repeat(Math.min(Math.abs(Number(node.attributes.c)) || 1, MAX_SPACES));
  if (node.name === "tab") return "\t";
  if (node.name === "line-break") return "\n";
  return node.name === "annotation" ? "" : node.children.map(inlineText).join("");
}

/** ISO 8601, to the precision that is shown. */
function dateText(value: string, shown: string): string {
  const [day = "", time = ""] = value.split("T");
  const [year = 0, , dayOfMonth] = day.split("-").map(Number);
  const parts = shown.replace(/\d+:\d.*/, "").match(/\d+|\p{L}{3,}/gu) ?? [];
  const showsYear = parts.some((part) => Number(part) === year || Number(part) === year % 100);
  const showsDayAndMonth =
    parts.length === 2 && parts.every((part) => part.length < 4) && Number(parts[0]) === dayOfMonth;
  if (showsYear && parts.length === 1) return day.slice(0, "yyyy".length);
  if (showsYear && parts.length === 2 && !showsDayAndMonth) return day.slice(0, "yyyy-mm".length);
  return shown.includes(":") && /[1-9]/.test(time) ? `${day} ${time.replace(/:00$/, "")}` : day;
}

const significantDigits = (text: string) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");

/** With the zeros, prefix or unit that the format adds, but never rounded, and with a decimal point. */
function numberText(value: number, shown: string): string {
  const plain = plainNumber(value);
  if (significantDigits(shown) !== significantDigits(plain) || /\dE[+-]?\d/.test(shown)) return plain;
  if (/^0\d|[^\d\s.,'’-]|\d-\d/.test(shown)) return shown;
  const padded = shown.replace(",", ".");
  return Number(padded) === value ? padded : plain;
}

export function odsCellText(cell: XmlNode): string {
  const paragraphs = childElements(cell).filter(({ name }) => name === "p" || name === "h");
  const shown = paragraphs.map(inlineText).join("\n");
  const { value, "value-type": type, "date-value": date, "boolean-value": truth } = cell.attributes;
  if (type === "error") return shown;
  if (date) return dateText(date, shown);
  if (truth) return /^(true|1)$/i.test(truth) ? "TRUE" : "FALSE";
  if (type !== "string" && value && Number.isFinite(Number(value))) return numberText(Number(value), shown);
  return shown || (cell.attributes["string-value"] ?? "");
}
