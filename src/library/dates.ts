import { type DateOptions, readDate as read } from "../model/dates/read.ts";
import { checkChoice, checkOptions } from "./option-names.ts";

export const DATE_ORDERS = ["dmy", "mdy"];

/** Reads the wording of a date. `order` is another name for `dateOrder`. */
export function readDate(text: string, options: DateOptions & { dateOrder?: DateOptions["order"] } = {}) {
  const { dateOrder, order = dateOrder, ...rest } = checkOptions("readDate", options);
  checkChoice("dateOrder", order, DATE_ORDERS);
  return read(text, { ...rest, order });
}
