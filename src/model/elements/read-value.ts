import type { DateOptions } from "../dates/parsed-date.ts";
import { readDate } from "../dates/read.ts";
import { yesOrNo } from "../lists/description.ts";
import { readNumber } from "../measures/read.ts";
import { type Element, isWebAddress } from "./declare.ts";

/**
 * Reads text that was typed or imported as a value of an element, or gives undefined if it is none. Dates, links and
 * groups are left to the caller.
 */
export function readPlainValue(element: Element, text: string, dateOptions?: DateOptions): unknown {
  switch (element.type) {
    case "number":
      return readNumber(text);
    case "flag":
      return yesOrNo.match(text) && yesOrNo.match(text) === "yes";
    case "url":
      return isWebAddress(text) ? text : undefined;
    case "day": {
      const { earliest, latest } = readDate(text, dateOptions);
      return earliest && earliest === latest ? earliest : undefined;
    }
    case "choice":
      return element.list.match(text) ?? (element.open ? { other: text } : undefined);
    default:
      return element.type === "text" && element.code ? element.code.match(text) : text;
  }
}
