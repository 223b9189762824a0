// Columns about rights, restrictions and acquisition. Where a cell is in doubt, less is shown, not more.

import { isIsoDay, yearOf } from "../../../model/dates/calendar.ts";
import { readDate } from "../../../model/dates/read.ts";
import { isWebAddress } from "../../../model/elements/declare.ts";
import { acquisitionMethods } from "../../../model/lists/description.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import { searchTokens } from "../../../model/search/fold.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { answerIn, saysNothingApplies } from "../../access/value.ts";
import { appendText, appendValues } from "../../common/append.ts";
import { withRights } from "../../common/licences.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { readDateCell } from "./date-targets.ts";
import { actorRefsIn, donorRefsIn } from "./name-cells.ts";
import { type Cell, type MappingTarget, type RowBuilder, unmappedTarget } from "./row-builder.ts";

const NO_RESTRICTION = new Set(
  (
    "none,no restriction,no restrictions,unrestricted,open,public,n a,keine,frei,offentlich," +
    "aucune,libre,communicable,librement communicable,geen,openbaar,vrij,ninguna,ninguno,publico"
  ).split(","),
);

const statesNoRestriction = (text: string) =>
  answerIn(text) === "no" || saysNothingApplies(text) || NO_RESTRICTION.has(searchTokens(text).join(" "));

const PRIVATE = new RegExp(
  "^(?:(?:is )?private?|prive|privado|confidential|confidentiel|confidencial|vertraulich|vertrouwelijk|internal|intern|" +
    "suppress(?:ed)?|hidden|staff only|do not publish|not for publication|not public|nicht (?:ver)?offentlich(?:en)?|" +
    "non communicable|ne pas publier|niet (?:openbaar|publiceren)|no publicar)$",
);

/** Whether the header or the cell says "private" or the like, which covers the whole record and not only its images. */
export const statesPrivate = ({ header, text }: Pick<Cell, "header" | "text">) =>
  !statesNoRestriction(text) && [header, text].some((words) => PRIVATE.test(searchTokens(words).join(" ")));

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);
}

/** The day on which an embargo lifts. A period, such as "2030", is covered to its end. */
function readEmbargoEnd(cell: Cell, row: RowBuilder): { until?: string; reason?: Problem } {
  // `readDate` takes a year that is centuries ahead for a typing error, but an embargo may mean it.
  const { earliest, latest, reason } = isIsoDay(cell.text)
    ? { earliest: cell.text, latest: cell.text, reason: undefined }
    : readDate(cell.text, row.dateOptionsFor(cell));
  if (!earliest || !latest) return { reason };
  // Databases write years such as 9999 for "never".
  const year = yearOf(latest);
  if (year < 0 || year >= 9000) return {};
  return { until: earliest === latest ? latest : dayAfter(latest) };
}

const isAddress = memoizeByText(isWebAddress);

function readRights({ text }: Cell, { item, isOwnExport }: RowBuilder): void {
  item.copyright =
    isOwnExport && !isAddress(text)
      ? { ...item.copyright, statement: appendText(item.copyright?.statement, text) }
      : withRights(item.copyright, text, isAddress(text));
}

const acquisitionSlots = ["item.acquisitions"];

export const rightsTargets = {
  rights: {
    label: "Rights statement or licence",
    fills: ["item.copyright.statement", "item.copyright.licence"],
    allowsManyColumns: true,
    read: readRights,
  },
  "copyright holder": {
    label: "Copyright holder",
    fills: ["item.copyright.holders"],
    read(cell, row) {
      const holders = actorRefsIn(cell, row).map(({ actor }) => ({ actor, function: "copyright holder" as const }));
      row.item.copyright = { ...row.item.copyright, holders };
    },
  },
  restriction: {
    label: "Restriction (hides the images)",
    fills: ["item.restrictions[]"],
    allowsManyColumns: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      row.item.restrictions = appendValues(row.item.restrictions, { note: cell.text });
      const code = statesPrivate(cell) ? "restriction-cell-blocks-approval" : "restriction-cell-hides-images";
      row.warn(cell, problem(code, { text: cell.text }));
    },
  },
  restricted: {
    label: "Restricted (yes hides the record)",
    fills: ["item.restrictions[hide record]"],
    allowsManyColumns: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      const note = `${cell.header}: ${cell.text}`;
      row.item.restrictions = appendValues(row.item.restrictions, { effect: "hide record", note });
    },
  },
  harmless: unmappedTarget("Harmless: keep as it is, and hold no row back (staff only)", { allowsManyColumns: true }),
  "embargo until": {
    label: "Embargo (hides the record)",
    fills: ["item.restrictions[hide record]"],
    isDate: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      const { text } = cell;
      const { until, reason } = readEmbargoEnd(cell, row);
      const note = until === text ? undefined : `Embargo until ${text}`;
      row.item.restrictions = appendValues(row.item.restrictions, { effect: "hide record", until, note });
      if (reason) row.warn(cell, problem("embargo-date-not-read", { text, cause: reason }));
      else if (!until) row.warn(cell, problem("embargo-without-last-day", { text }));
    },
  },
  donor: {
    label: "Donor (staff only)",
    fills: acquisitionSlots,
    read(cell, row) {
      const donors = donorRefsIn(cell, row);
      if (donors.some(({ note }) => note)) row.keepUnmapped(cell);
      row.acquisition.sources = donors.map(({ actor }) => ({ actor, function: "donor" }));
    },
  },
  "acquisition code": {
    label: "Acquisition code (staff only)",
    fills: acquisitionSlots,
    read({ text }, { acquisition }) {
      acquisition.code = text;
    },
  },
  "acquisition date": {
    label: "Acquisition date (staff only)",
    fills: acquisitionSlots,
    isDate: true,
    read(cell, row) {
      row.acquisition.date = toDateValue(readDateCell(cell, row));
    },
  },
  "acquisition method": {
    label: "Acquisition method (staff only)",
    fills: acquisitionSlots,
    read({ text }, { acquisition }) {
      acquisition.method = acquisitionMethods.match(text) ?? { other: text };
    },
  },
} satisfies Record<string, MappingTarget>;
