/** EDTF writes seasons as months from 21 up. */
const EXACT_DATE = /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-\d\d)?)?$/;

/** A year, month or day in ISO 8601, for formats that cannot say "about" or give a span. Undefined for any other date. */
export const exactDateOf = (date: { edtf?: string } | null | undefined) => EXACT_DATE.exec(date?.edtf ?? "")?.[0];
