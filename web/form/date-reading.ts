import { formatDay } from "../design/format.ts";
import { t } from "../language/words.ts";

interface Reading {
  edtf?: string | null;
  earliest?: string | null;
  latest?: string | null;
}

/** A bound at the edge of a year is given as the year. */
const formatBound = (day: string, yearEdge: string) =>
  day.endsWith(yearEdge) ? day.slice(0, -yearEdge.length) : formatDay(day);

function formatBounds({ earliest, latest }: Reading): string | undefined {
  if (earliest && earliest === latest) return formatDay(earliest);
  const [from, to] = [earliest && formatBound(earliest, "-01-01"), latest && formatBound(latest, "-12-31")];
  if (from && to) return from === to ? from : t("{from} to {to}", { from, to });
  if (from) return t("{from} or later", { from });
  return to ? t("{to} or earlier", { to }) : undefined;
}

/** How a date was read, in words: "about 1890", "perhaps 1920 to 1929". Undefined if it has no bounds. */
export function describeReading(reading: Reading): string | undefined {
  const bounds = formatBounds(reading);
  // EDTF marks doubt with "?", an estimate with "~", and both with "%".
  const isDoubted = /[?%]/.test(reading.edtf ?? "");
  const isEstimate = /[~%]/.test(reading.edtf ?? "");
  if (!bounds) return undefined;
  if (isDoubted)
    return isEstimate ? t("perhaps about {date}", { date: bounds }) : t("perhaps {date}", { date: bounds });
  return isEstimate ? t("about {date}", { date: bounds }) : bounds;
}
